<!-- Wagon-hours by compartment, split by what the wagons are doing. -->
<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import { sumOf } from '../../shared/collections.ts';
  import { HOUR_USES, hoursByCompartment, type HourUse } from '../../shared/indicators/hours.ts';
  import { INKS } from '../../shared/sheet/inks.ts';
  import type { Timeline } from '../../shared/timeline/index.ts';
  import { num, t } from '../app/language.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import Key from './Key.svelte';

  const COLOURS: Record<HourUse, string> = {
    work: INKS.process.fill,
    stand: '#8fb4dd',
    gathering: '#b5c48f',
    waiting: INKS.waiting.fill,
  };

  let { timeline }: { timeline: Timeline } = $props();
  const totalOf = (hours: Record<HourUse, number>): number => sumOf(HOUR_USES, (use) => hours[use]);
  const rows = $derived.by(() => {
    const hours = hoursByCompartment(timeline);
    return timeline.plan.station.compartments.flatMap(({ id, name }) => {
      const own = hours.get(id);
      return own && totalOf(own) > 0 ? { id, name: name || id, hours: own } : [];
    });
  });
  const sums = $derived(HOUR_USES.map((use) => sumOf(rows, ({ hours }) => hours[use])));
  const total = $derived(sumOf(sums, (sum) => sum));
  const share = $derived(scaleLinear([0, Math.max(...rows.map(({ hours }) => totalOf(hours)))], [0, 100]));
</script>

{#if rows.length === 0}
  <Empty title={t('indicators.noWagons')} text={t('indicators.noWagons.hint')} />
{:else}
  <Key entries={HOUR_USES.map((use) => ({ colour: COLOURS[use], label: t(`hours.${use}`) }))} />
  <table class="figures">
    <thead>
      <tr>
        <th class="text" colspan="2">{t('field.compartment')}</th>
        {#each HOUR_USES as use (use)}<th>{t(`hours.${use}`)}</th>{/each}
        <th>{t('word.total')}</th>
      </tr>
    </thead>
    <tbody>
      {#each rows as { id, name, hours } (id)}
        <tr>
          <th scope="row">{name}</th>
          <td class="plot">
            <div>
              {#each HOUR_USES as use (use)}<i
                  style:width="{Math.max(0, share(hours[use]))}%"
                  style:background={COLOURS[use]}
                ></i>{/each}
            </div>
          </td>
          {#each HOUR_USES as use (use)}<td>{num(hours[use] || null, 1)}</td>{/each}
          <td>{num(totalOf(hours), 1)}</td>
        </tr>
      {/each}
      <tr class="total">
        <th scope="row" colspan="2">{t('dwell.station')}</th>
        {#each sums as sum, n (n)}<td>
            {num(sum, 1)} <span class="caption">({num((100 * sum) / total, 0)}%)</span>
          </td>{/each}
        <td>{num(total, 1)}</td>
      </tr>
    </tbody>
  </table>
{/if}

<style>
  .plot {
    width: 42%;
  }

  .plot div {
    display: flex;
    height: 16px;
  }

  .total {
    font-weight: 650;
  }
</style>
