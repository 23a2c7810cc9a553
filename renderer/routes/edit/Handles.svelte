<!-- Over the layout while it is edited: the nodes, what is selected, and what the gesture under way would do. -->
<script lang="ts">
  import { nodesMoving } from '../../../shared/edits/layout/move.ts';
  import { segmentsOf } from '../../../shared/layout/draw/hit.ts';
  import { along, boxOfFeature } from '../../../shared/layout/draw/symbols.ts';
  import { type Heading, opposite, type Step } from '../../../shared/layout/graph.ts';
  import type { Network } from '../../../shared/layout/network.ts';
  import { type PartKey, partsOf } from '../../../shared/layout/parts.ts';
  import type { LayoutNode } from '../../../shared/plan/layout-data.ts';
  import { t } from '../../app/language.svelte.ts';
  import { areaOf, type LayoutInput, shiftOf } from './input.svelte.ts';

  let { network, parts, input }: { network: Network; parts: readonly PartKey[]; input: LayoutInput } = $props();
  const { layout, graph } = $derived(network);
  const { gesture, cursor } = $derived(input);
  const chosen = $derived(partsOf(layout, parts));
  const segments = $derived(segmentsOf(layout));
  const moving = $derived(nodesMoving(layout, parts));
  const by = $derived(gesture?.type === 'move' ? shiftOf(gesture) : { x: 0, y: 0 });
  const at = (node: LayoutNode): string =>
    moving.has(node) ? `${node.x + by.x} ${node.y + by.y}` : `${node.x} ${node.y}`;
  const lit = $derived(
    segments.filter(
      ({ track, from, to }) =>
        chosen.tracks.includes(track) || ((by.x || by.y) && (moving.has(from) || moving.has(to))),
    ),
  );
  const ends = $derived(
    graph.switches
      .filter(({ node }) => parts.length === 1 && chosen.nodes.includes(node))
      .flatMap(({ out, legs }) => {
        const [[plus, minus], [toe]] = [out[legs as Heading], out[opposite(legs as Heading)]];
        const named: [Step | undefined, string][] = [
          [plus, '+'],
          [minus, '−'],
          [toe, t('layout.toe')],
        ];
        return named.flatMap(([step, text]) => (step?.track ? { ...along(step, 2.6), text } : []));
      }),
  );
</script>

<path class="nodes" d={layout.nodes.map(({ x, y }) => `M${x} ${y}h0`).join('')} />
<path class="lit" d={lit.map(({ from, to }) => `M${at(from)}L${at(to)}`).join('')} />
{#each chosen.nodes as { x, y }, n (n)}<circle cx={x + by.x} cy={y + by.y} r="0.8" />{/each}
{#each chosen.features.map(boxOfFeature) as { left, top, right, bottom }, n (n)}
  <rect x={left + by.x} y={top + by.y} width={right - left} height={bottom - top} />
{/each}
{#each gesture ? [] : ends as { x, y, text }, n (n)}<text {x} y={y + 0.45}>{text}</text>{/each}
{#if gesture?.type === 'draw'}
  <path class="lit" d="M{gesture.from.x} {gesture.from.y}L{gesture.to.x} {gesture.to.y}" />
{:else if gesture?.type === 'box'}
  {@const { left, top, right, bottom } = areaOf(gesture)}
  <rect x={left} y={top} width={right - left} height={bottom - top} />
{/if}
{#if cursor}<circle cx={cursor.x} cy={cursor.y} r="0.45" />{/if}

<style>
  path {
    stroke: var(--accent);
    stroke-linecap: round;
  }

  .nodes {
    stroke-width: 0.36;
  }

  .lit {
    opacity: 0.55;
    stroke-width: 0.6;
  }

  circle,
  rect {
    fill: rgb(23 99 173 / 0.15);
    stroke: var(--accent);
    stroke-width: 0.18;
  }

  text {
    fill: var(--accent);
    stroke: #fff;
    stroke-width: 0.5;
    font-size: 1.4px;
    font-weight: 700;
    text-anchor: middle;
    paint-order: stroke;
  }
</style>
