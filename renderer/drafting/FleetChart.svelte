<!-- Dwell against the count of locomotives: a bar for each count, with formula 56 beside it. A row chooses its draft. -->
<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import { fleetVerdict, wagonHoursText } from '../../shared/describe/draft.ts';
  import type { FleetRow } from '../../shared/drafting/fleet.ts';
  import { obstaclesOf } from '../../shared/drafting/index.ts';
  import { formatNumber } from '../../shared/messages/index.ts';
  import { language, t } from '../app/language.svelte.ts';

  let { rows, chosen = $bindable() }: { rows: FleetRow[]; chosen: FleetRow | undefined } = $props();
  const isEnough = ({ draft }: FleetRow): boolean => obstaclesOf(draft).length === 0;
  const bound = $derived(rows[0]?.draft.bound);
  const longest = $derived(Math.max(1, bound ?? 0, ...rows.filter(isEnough).map(({ draft }) => draft.wagonHours)));
  const width = $derived(scaleLinear([0, longest], [0, 100]));
</script>

<p class="notice">{fleetVerdict(language(), rows)}</p>
<table>
  <thead class="caption">
    <tr>
      <th>{t('fleet.count')}</th>
      <th class="chart">
        <span class="row">
          <span class="grow">{t('fleet.chart')}</span>
          {#if bound}<i class="key"></i>{t('draft.bound')}<i class="key above"></i>{t('draft.gap')}{/if}
        </span>
      </th>
      {#each ['hours', 'used', 'required'] as const as column (column)}<th class="number">
          {t(`fleet.${column}`)}
        </th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row (row.count)}
      {@const { count, draft } = row}
      <tr class:chosen={row === chosen} onclick={() => (chosen = row)}>
        <td>
          <label class="row">
            <input
              type="radio"
              name="fleet"
              checked={row === chosen}
              aria-label={t('fleet.choose', { count })}
              onchange={() => (chosen = row)}
            />
            {count}
          </label>
        </td>
        {#if isEnough(row)}
          {@const base = Math.min(bound ?? Infinity, draft.wagonHours)}
          <td>
            <span class="bar">
              <i style:width="{width(base)}%"></i><i class="above" style:width="{width(draft.wagonHours - base)}%"></i>
            </span>
          </td>
          <td class="number">{wagonHoursText(language(), draft.wagonHours)}</td>
          <td class="number">{draft.locomotives}</td>
          <td class="number">{formatNumber(language(), draft.required, 2)}</td>
        {:else}
          <td colspan="4" class="short">{t('draft.obstacles', { count: obstaclesOf(draft).length })}</td>
        {/if}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-collapse: collapse;
    white-space: nowrap;
  }

  th,
  td {
    padding: 6px 8px;
    border-bottom: 1px solid var(--rule);
    font-weight: inherit;
    text-align: left;
  }

  tbody tr {
    cursor: pointer;
  }

  .chosen {
    background: var(--accent-soft);
  }

  .chart {
    width: 100%;
  }

  .number {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }

  .bar {
    display: flex;
    height: 16px;
  }

  i {
    background: var(--accent);
  }

  .above {
    background: #e08a1e;
  }

  .key {
    width: 10px;
    height: 10px;
  }

  .short {
    color: var(--error);
  }
</style>
