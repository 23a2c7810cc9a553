<script lang="ts">
  import { WAGON_KINDS } from '../../shared/plan/vocabulary.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import DwellTable from './DwellTable.svelte';
  import DwellWorking from './DwellWorking.svelte';
  import HoursChart from './HoursChart.svelte';
  import LocomotiveDays from './LocomotiveDays.svelte';
  import NeedWorking from './NeedWorking.svelte';

  let { editor }: { editor: Pick<Editor, 'settled'> } = $props();
  const { dwell, locomotives, timeline } = $derived(editor.settled);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a page that scrolls must take the focus) -->
<div class="stack view" tabindex="0" role="region" aria-label={t('view.indicators')}>
  <div class="columns">
    <section class="card"><DwellWorking {dwell} kinds={[...WAGON_KINDS, 'all']} /></section>
    <section class="card"><NeedWorking need={locomotives} /></section>
  </div>
  <section class="card stack">
    <h2>{t('indicators.hours')}</h2>
    <HoursChart {timeline} />
  </section>
  <section class="card stack">
    <h2>{t('indicators.locomotives')}</h2>
    <LocomotiveDays {timeline} />
  </section>
  <section class="card stack">
    <h2>{t('indicators.table')}</h2>
    <DwellTable analysis={editor.settled} />
  </section>
</div>

<style>
  .view {
    overflow: auto;
    grid-auto-rows: max-content;
    gap: 14px;
    padding: 14px max(14px, 50% - 700px);
    outline-offset: -2px;
  }

  .columns {
    grid-template-columns: minmax(0, 2.2fr) minmax(0, 1fr);
    align-items: stretch;
    gap: 14px;
  }

  h2 {
    font-size: 14px;
  }
</style>
