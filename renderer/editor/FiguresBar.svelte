<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { countErrors } from '../../shared/findings/finding.ts';
  import { WAGON_KINDS } from '../../shared/plan/vocabulary.ts';
  import { t } from '../app/language.svelte.ts';
  import DwellWorking from '../indicators/DwellWorking.svelte';
  import NeedWorking from '../indicators/NeedWorking.svelte';
  import { SHOW_FINDINGS } from './commands/navigation.ts';
  import type { Editor } from './editor.svelte.ts';
  import Figure from './Figure.svelte';

  let { editor }: { editor: Editor } = $props();
  const { dwell, locomotives, findings } = $derived(editor.shown);
  const errors = $derived(countErrors(findings));
  const warnings = $derived(findings.length - errors);
  const settledCounts = $derived(`${countErrors(editor.settled.findings)} ${editor.settled.findings.length}`);
</script>

<footer class="row">
  {#each WAGON_KINDS as kind (kind)}
    <Figure
      label={t(`figure.${kind}`)}
      value={dwell.station[kind].meanHours}
      settled={editor.settled.dwell.station[kind].meanHours}
      digits={2}
      unit={t('unit.hours')}
    >
      <DwellWorking {dwell} kinds={[kind]} />
    </Figure>
  {/each}
  <Figure
    label={t('figure.locomotives')}
    value={locomotives.required}
    settled={editor.settled.locomotives.required}
    digits={3}
    unit="→ {locomotives.whole}"
  >
    <NeedWorking need={locomotives} />
  </Figure>
  <button class="quiet headline findings" onclick={() => SHOW_FINDINGS.run(editor)}>
    <span class="caption">{t('panel.findings')}</span>
    {#key settledCounts}
      <strong class="flash {errors ? 'error' : warnings ? 'warning' : 'good'}">
        {findings.length > 0 ? t('findings.counts', { errors, warnings }) : t('figure.noFindings')}
      </strong>
    {/key}
  </button>
  <span class="grow"></span>
  <span class="row muted save" data-save={editor.saver.status}>
    {#if editor.saver.status === 'saved'}<Check />{/if}{t(`save.${editor.saver.status}`)}
  </span>
</footer>

<style>
  footer {
    flex: none;
    gap: 0;
    height: 48px;
    padding: 0 14px 0 4px;
    border-top: 1px solid var(--rule);
    background: var(--paper);
  }

  footer :global(button.headline) {
    flex-shrink: 1;
  }

  button.findings {
    width: 270px;
  }

  strong {
    border-radius: 4px;
    font-weight: 600;
    line-height: 20px;
  }

  strong::first-letter {
    text-transform: uppercase;
  }

  .error {
    color: var(--error);
  }

  .warning {
    color: var(--warning);
  }

  .good {
    color: var(--good);
  }

  .save {
    gap: 4px;
    white-space: nowrap;
  }
</style>
