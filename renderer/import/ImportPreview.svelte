<!-- What the import would do, and all that can be put right before it does. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { Tabs } from 'bits-ui';
  import { changeCounts } from '../../shared/describe/import.ts';
  import { attentionFor, changesBetween } from '../../shared/import/report.ts';
  import { undraftedNote } from '../../shared/findings/unchecked.ts';
  import { buildTimeline } from '../../shared/timeline/index.ts';
  import { language, t } from '../app/language.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import ColumnsTable from './ColumnsTable.svelte';
  import DirectionsTable from './DirectionsTable.svelte';
  import type { ImportJob } from './job.svelte.ts';
  import { downloadTemplate } from './table-files.ts';
  import TrainChanges from './TrainChanges.svelte';

  let { job }: { job: ImportJob } = $props();
  const { outcome, refusal, material } = $derived(job);
  const changes = $derived(outcome ? changesBetween(outcome.before, outcome.plan) : []);
  const attention = $derived(outcome ? attentionFor(outcome.before, outcome.plan, changes) : []);
  const hasTables = $derived(!!material?.tables.length);
  let chosen = $state('trains');
  const tab = $derived(!outcome ? 'columns' : chosen === 'columns' && !hasTables ? 'trains' : chosen);
</script>

<div class="preview">
  {#if refusal}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
    <div class="notice error told" role="alert" tabindex="0">
      {#each [refusal.summary, ...refusal.details] as message, n (n)}<p>{t(message)}</p>{/each}
    </div>
  {:else if outcome}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
    <div class="notice told" role="status" tabindex="0">
      <p><b>{t('cli.changes', { counts: changeCounts(language(), changes) })}</b></p>
      {#each outcome.notes as note, n (n)}<p>{t(note)}</p>{/each}
    </div>
  {/if}
  {#if job.progress !== undefined}
    <div class="stack middle">
      <label for="import-progress">{t('import.progress', { percent: Math.floor(job.progress * 100) })}</label>
      <progress id="import-progress" value={job.progress}></progress>
      <button type="button" onclick={() => job.clear()}>{t('import.stop')}</button>
    </div>
  {:else if outcome || (hasTables && refusal)}
    <Tabs.Root class="pages" bind:value={() => tab, (value) => (chosen = value)}>
      <Tabs.List class="tabs">
        <Tabs.Trigger value="trains" disabled={!outcome}>{t('list.trains')}</Tabs.Trigger>
        {#if hasTables}<Tabs.Trigger value="columns">{t('import.columns')}</Tabs.Trigger>{/if}
        <Tabs.Trigger value="directions" disabled={!outcome}>
          {t('list.directions')} ({new Set(outcome?.mappings.map(({ direction }) => direction)).size})
        </Tabs.Trigger>
        <Tabs.Trigger value="attention" disabled={!outcome}>{t('import.attention')} ({attention.length})</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value={tab}>
        {#if tab === 'columns' || !outcome}
          {#each material?.tables ?? [] as table (table)}<ColumnsTable
              {job}
              {table}
              onchoose={() => (chosen = 'columns')}
            />{/each}
        {:else if tab === 'trains'}
          <TrainChanges {outcome} {changes} />
        {:else if tab === 'directions'}
          <DirectionsTable {job} {outcome} />
        {:else if attention.length > 0}
          {@const undrafted = undraftedNote(buildTimeline(outcome.plan))}
          {#if undrafted}<p class="notice">{t(undrafted)}</p>{/if}
          <ul>
            {#each attention as message, n (n)}<li>{t(message)}</li>{/each}
          </ul>
        {:else}
          <Empty title={t('import.attention.none')} text={t('import.attention.none.hint')} />
        {/if}
      </Tabs.Content>
    </Tabs.Root>
  {:else if material?.timetable}
    {#if !refusal}<div class="middle">
        <Empty title={t('import.pickStation')} text={t('import.pickStation.hint')} />
      </div>{/if}
  {:else}
    <div class="middle">
      <Empty title={t('import.empty')} text={t('import.hint')}>
        <button type="button" onclick={downloadTemplate}><Download />{t('import.template')}</button>
      </Empty>
    </div>
  {/if}
</div>

<style>
  .preview {
    display: flex;
    flex-direction: column;
    gap: 4px;
    min-height: 0;
    padding-left: 18px;
    border-left: 1px solid var(--rule);
  }

  .told {
    flex: none;
    overflow: auto;
    max-height: 35%;
  }

  .middle {
    justify-items: center;
    margin: auto;
  }

  progress {
    width: 320px;
  }

  .preview :global(.pages) {
    display: grid;
    flex: 1;
    grid-template: 34px minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }

  .preview :global([role='tabpanel']) {
    position: relative;
    overflow: auto;
    border-top: 1px solid var(--rule);
    outline-offset: -2px;
  }

  .preview :global(table.figures) {
    table-layout: fixed;
  }

  .preview :global(table.figures :is(th, td)) {
    text-align: left;
  }

  .preview :global(thead th) {
    position: sticky;
    top: 0;
    background: var(--paper);
  }

  .preview :global(caption),
  li {
    padding: 7px 8px;
    text-align: left;
  }

  li {
    border-bottom: 1px solid var(--rule);
  }
</style>
