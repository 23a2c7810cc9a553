<script lang="ts">
  import type { Analysis } from '../../shared/analysis.ts';
  import type { DwellRow } from '../../shared/indicators/dwell.ts';
  import { WAGON_KINDS } from '../../shared/plan/vocabulary.ts';
  import { DWELL_FIGURES, dwellFigures } from '../../shared/sheet/frame/dwell-table.ts';
  import { num, t } from '../app/language.svelte.ts';

  let { analysis }: { analysis: Analysis } = $props();
  const { plan, dwell } = $derived(analysis);
</script>

{#snippet figures(name: string, row: DwellRow | undefined, look: string)}
  <tr class={look}>
    <th scope="row">{name}</th>
    {#each WAGON_KINDS as kind (kind)}
      {#each row ? dwellFigures(row[kind], num) : [] as value, n (n)}<td class:first={n === 0}>{value}</td>{/each}
    {/each}
  </tr>
{/snippet}

<table class="figures">
  <thead>
    <tr>
      <th class="text" rowspan="2">{t('indicators.place')}</th>
      {#each WAGON_KINDS as kind (kind)}<th class="first kind" scope="colgroup" colspan="5">
          {t(`dwell.${kind}`)}
        </th>{/each}
    </tr>
    <tr>
      {#each WAGON_KINDS as kind (kind)}
        {#each DWELL_FIGURES as figure, n (figure)}<th class:first={n === 0} scope="col">
            {t(`dwell.${figure}`)}
          </th>{/each}
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each plan.station.compartments as { id, name } (id)}
      {@render figures(name || id, dwell.compartments.get(id), 'compartment')}
      {#each plan.station.lines.filter((line) => line.compartment === id) as line (line.id)}
        {@render figures(line.id, dwell.lines.get(line.id), 'line')}
      {/each}
    {/each}
    {@render figures(t('dwell.columnTotals'), dwell.columnTotals, 'compartment')}
    {@render figures(t('dwell.station'), dwell.station, 'station')}
  </tbody>
</table>

<style>
  table {
    font-size: 12.5px;
  }

  table :is(th, td) {
    padding: 3px 6px;
  }

  thead {
    position: sticky;
    top: -14px;
    background: var(--paper);
  }

  table .kind {
    color: var(--ink);
    text-align: center;
  }

  .first {
    border-left: 1px solid var(--edge);
  }

  .line th {
    padding-left: 22px;
    font-weight: 400;
  }

  .compartment {
    background: var(--page);
    font-weight: 550;
  }

  .station {
    background: var(--accent-soft);
    font-weight: 650;
  }
</style>
