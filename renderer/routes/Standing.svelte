<!-- What stands on each line at one moment. The label lies on the line, where the train is. -->
<script lang="ts">
  import { mainTracks, middleOf } from '../../shared/layout/draw/index.ts';
  import type { Network } from '../../shared/layout/network.ts';
  import { trainName } from '../../shared/plan/facts.ts';
  import { widthOf } from '../../shared/sheet/text.ts';
  import type { Moment, Standing } from '../../shared/timeline/moment.ts';
  import { t } from '../app/language.svelte.ts';
  import { LIGHTS } from './lights.ts';

  const SIZE = 1.35;

  let { network, moment, layer }: { network: Network; moment: Moment; layer: 'tracks' | 'labels' } = $props();
  const tracks = $derived(mainTracks(network));
  const labelOf = ({ trains, wagons, locomotives }: Standing): string =>
    [...trains.map(trainName), wagons && t('count.wagons', { count: wagons }), ...locomotives]
      .filter(Boolean)
      .join(' · ');
</script>

{#each moment.lines as [id, standing] (id)}
  {@const step = tracks.get(id)}
  {#if step && layer === 'tracks'}
    <path
      d="M{step.from.node.x} {step.from.node.y}L{step.to.node.x} {step.to.node.y}"
      stroke={LIGHTS.standing}
      stroke-width="0.6"
    />
  {:else if step}
    {@const { x, y } = middleOf(step)}
    {@const label = `${id}: ${labelOf(standing)}`}
    {@const width = Math.max(widthOf(label, SIZE, true) + 1, Math.abs(step.to.node.x - step.from.node.x) - 6)}
    <g data-standing={id} class:train={standing.trains.length > 0}>
      <rect x={x - width / 2} y={y - 1.5} {width} height="1.6" rx="0.3" />
      <text {x} y={y - 0.22} font-size={SIZE}>{label}</text>
    </g>
  {/if}
{/each}

<style>
  rect {
    fill: #dfe5ec;
  }

  text {
    fill: var(--ink);
    font-weight: 700;
    text-anchor: middle;
  }

  .train rect {
    fill: var(--navy);
  }

  .train text {
    fill: #fff;
  }
</style>
