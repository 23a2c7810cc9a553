<!-- The table of art. 11(2), with each load charted against 0.8 and 1. -->
<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import { CHART_END, loadColour } from '../../shared/capacity/colours.ts';
  import { type Element, ratedIn } from '../../shared/capacity/element.ts';
  import { t } from '../app/language.svelte.ts';
  import { words } from './words.ts';

  let { elements, open }: { elements: readonly Element[]; open: (element: Element) => void } = $props();
  const x = scaleLinear([0, CHART_END], [0, 100]).clamp(true);
  const MARKS = [0, 0.8, 1];
</script>

<table class="figures">
  <thead>
    <tr>
      <th>{t('capacity.column.number')}</th>
      <th class="text">{t('capacity.column.name')}</th>
      <th>{t('capacity.column.load')}</th>
      <td class="plot">
        <div>
          {#each MARKS as mark (mark)}<span class="caption" style:left="{x(mark)}%">{words().number(mark)}</span>{/each}
        </div>
      </td>
      {#each ['theoretical', 'practical', 'demand'] as const as name (name)}<th>
          {t(`capacity.column.${name}`)}
        </th>{/each}
      <th class="text">{t('capacity.column.unit')}</th>
      <th class="text">{t('capacity.column.band')}</th>
    </tr>
  </thead>
  <tbody>
    {#each ratedIn(elements) as [element, rating], n (n)}
      {@const { load, practical } = rating}
      <tr>
        <td class="muted">{n + 1}</td>
        <th scope="row">
          <button class="link" onclick={() => open(element)}>{words().rated(element, rating)}</button>
        </th>
        <td><b>{words().load(load.value)}</b></td>
        <td class="plot">
          <div>
            {#if load.value}<i style:width="{x(load.value)}%" style:background={loadColour(load.value)}></i>{/if}
            {#each MARKS as mark (mark)}<u class:firm={mark === 1} style:left="{x(mark)}%"></u>{/each}
          </div>
        </td>
        {#each words().figures(rating) as value, m (m)}<td>{value}</td>{/each}
        <td class="text muted">{words().unit(practical.key)}</td>
        <td class="text band" class:lack={load.value === undefined}>{words().standing(rating)}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table.figures :is(td, th) {
    padding-block: 1px;
  }

  thead th:not(.text, :first-child) {
    width: 96px;
    min-width: 96px;
  }

  tbody th {
    width: 30%;
    overflow-wrap: anywhere;
  }

  b {
    font-weight: 650;
  }

  .plot {
    position: relative;
    width: 17%;
  }

  .plot div {
    position: absolute;
    inset: 0 8px;
  }

  .plot :is(i, u, span) {
    position: absolute;
  }

  span {
    bottom: 2px;
    translate: -50%;
  }

  i {
    top: calc(50% - 6px);
    left: 0;
    height: 12px;
  }

  u {
    inset-block: 0 -1px;
    border-left: 1px solid var(--edge);
  }

  .firm {
    border-color: var(--ink);
  }

  .band {
    white-space: nowrap;
  }

  .lack {
    color: var(--warning);
  }
</style>
