<script lang="ts">
  import { verdictOf } from '../../shared/drafting/fleet.ts';
  import { DEFAULT_SECONDS, obstaclesOf } from '../../shared/drafting/index.ts';
  import { itemsOf } from '../../shared/edits/items.ts';
  import { required } from '../../shared/edits/typed.ts';
  import { writePlan } from '../../shared/plan/write.ts';
  import { t } from '../app/language.svelte.ts';
  import { tell } from '../app/questions.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import DraftReport from './DraftReport.svelte';
  import FleetChart from './FleetChart.svelte';
  import { DraftJob } from './job.svelte.ts';

  const SCOPES = ['all', 'missing', 'selection'] as const;
  const TABS = ['plan', 'fleet'] as const;

  let { editor, onclose }: { editor: Editor; onclose: () => void } = $props();
  let scope: (typeof SCOPES)[number] = $state('all');
  let tab: (typeof TABS)[number] = $state('plan');
  let seconds = $state(DEFAULT_SECONDS);
  let seed = $state(1);
  const job = new DraftJob();

  const selected = $derived.by(() => {
    const { trains, operations } = itemsOf(editor.plan, editor.selection);
    return [...new Set([...trains.map(({ id }) => id), ...operations.flatMap(({ train }) => train ?? [])])];
  });
  let chosen = $derived(job.rows && (verdictOf(job.rows)?.best ?? job.rows.at(-1)));
  const result = $derived(chosen?.draft);

  $effect(() => {
    const options = { scope: scope === 'selection' ? { trains: selected } : scope, seconds, seed };
    job.start({ plan: editor.plan, options, isFleet: tab === 'fleet' });
    return () => job.cancel();
  });

  function apply(): void {
    if (!result) return;
    const { plan } = result;
    const isChanged = writePlan(plan) !== writePlan(editor.plan);
    onclose();
    tell(t(isChanged ? 'draft.done' : 'draft.unchanged'));
    if (isChanged) editor.replace(plan);
    editor.view = 'sheet';
  }
</script>

<Dialog
  title={t('draft.title')}
  width={1120}
  action={t(result && obstaclesOf(result).length > 0 ? 'draft.applyPartial' : 'draft.apply')}
  isReady={result !== undefined}
  onsubmit={apply}
  {onclose}
>
  <div class="halves">
    <div class="stack">
      <fieldset class="stack">
        <legend class="caption">{t('draft.scope')}</legend>
        {#each SCOPES as value (value)}
          <label class="choice">
            <input
              type="radio"
              name="scope"
              {value}
              bind:group={scope}
              disabled={value === 'selection' && selected.length === 0}
            />
            <b>{t(`draft.scope.${value}`)}</b>
            <span class="muted">{t(`draft.scope.${value}.hint`, { count: selected.length })}</span>
          </label>
        {/each}
      </fieldset>
      <p class="notice">{t('draft.promise')}</p>
      <!-- Enter in these fields starts another search; it must not also put the last one on the sheet. -->
      <div class="columns" role="presentation" onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}>
        <NumberField
          label={t('draft.seconds')}
          value={seconds}
          limits={{ least: 1, most: 600 }}
          commit={(value) => (seconds = required(value))}
        />
        <NumberField
          label={t('draft.seed')}
          value={seed}
          limits={{ least: 1, most: 9999, isWhole: true }}
          commit={(value) => (seed = required(value))}
        />
      </div>
    </div>
    <div class="side">
      <nav class="tabs" aria-label={t('draft.title')}>
        {#each TABS as name (name)}
          <button type="button" aria-current={tab === name ? 'page' : undefined} onclick={() => (tab = name)}>
            {t(`draft.tab.${name}`)}
          </button>
        {/each}
      </nav>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
      <section class="stack result" tabindex="0" aria-label={t(`draft.tab.${tab}`)}>
        {#if job.failure}
          <p class="notice error" role="alert">{t(job.failure)}</p>
        {:else if job.rows && result}
          {#if tab === 'fleet'}<FleetChart rows={job.rows} bind:chosen />{/if}
          <DraftReport {result} before={editor.settled} />
        {:else}
          <label class="stack waiting">
            {t(tab === 'fleet' ? 'fleet.running' : 'draft.running')}
            <progress value={job.share}></progress>
          </label>
        {/if}
      </section>
    </div>
  </div>
</Dialog>

<style>
  .halves {
    display: grid;
    grid-template: minmax(0, 1fr) / 260px minmax(0, 1fr);
    gap: 24px;
    height: min(560px, 100vh - 170px);
  }

  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    margin-bottom: 8px;
    padding: 0;
  }

  .choice {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 1px 8px;
    align-items: center;
  }

  .choice b {
    font-weight: 550;
  }

  .choice span {
    grid-column: 2;
  }

  .side {
    display: grid;
    grid-template: 36px minmax(0, 1fr) / minmax(0, 1fr);
  }

  nav {
    border-bottom: 1px solid var(--rule);
  }

  .result {
    overflow: auto;
    padding: 14px 4px 4px 0;
  }

  .waiting {
    width: 420px;
    margin: 160px auto 0;
    text-align: center;
  }

  progress {
    width: 100%;
  }
</style>
