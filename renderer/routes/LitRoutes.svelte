<!-- Routes on the schematic: their tracks and overlaps, and the switches that they lock, each with the leg that it is set to. -->
<script lang="ts">
  import { along } from '../../shared/layout/draw/symbols.ts';
  import { legOf, nextOf, plainFrom, type Step } from '../../shared/layout/graph.ts';
  import type { Network } from '../../shared/layout/network.ts';
  import type { Route } from '../../shared/layout/route.ts';
  import { blockedBy } from '../../shared/layout/ways.ts';
  import { LIGHTS } from './lights.ts';

  interface Props {
    network: Network;
    routes: readonly Route[];
    colour?: string;
  }

  let { network, routes, colour = LIGHTS.route }: Props = $props();
  const pathOf = (steps: readonly Step[]): string =>
    steps.map(({ from: { node: a }, to: { node: b } }) => `M${a.x} ${a.y}L${b.x} ${b.y}`).join('');
  const locks = $derived(routes.flatMap((route) => route.locks));
  const ahead = $derived(
    routes.flatMap((it) => blockedBy(network, it)).filter((spot) => !locks.some((it) => it.spot === spot)),
  );
  const arrows = $derived(
    routes.flatMap(({ steps, heading }) => steps.slice(-1).map(({ to }) => [to.node, heading] as const)),
  );

  function overlapSteps({ overlap, steps }: Route): Step[] {
    if (overlap?.type !== 'physical') return overlap?.chosen?.steps ?? [];
    const plain = plainFrom(nextOf(steps.at(-1) as Step)[0]);
    return plain.slice(0, plain.findIndex(({ to }) => to === overlap.limit) + 1 || undefined);
  }
</script>

<g fill="none" stroke-linecap="round">
  <path data-lit="overlap" d={pathOf(routes.flatMap(overlapSteps))} stroke={LIGHTS.overlap} />
  <path data-lit="route" d={pathOf(routes.flatMap(({ steps }) => steps))} stroke={colour} />
</g>
{#each arrows as [{ x, y }, heading], n (n)}
  <path d="M{x} {y}m{heading === 'Y' ? 0.7 : -0.7} 0l{heading === 'Y' ? -1.5 : 1.5} -0.8v1.6Z" fill={colour} />
{/each}
{#each ahead as { node, name }, n (n)}
  <circle data-blocked={name} cx={node.x} cy={node.y} r="0.75" stroke={LIGHTS.overlap} fill={LIGHTS.overlap} />
{/each}
{#each locks as { spot, position }, n (n)}
  {@const { x = 0, y = 0 } = spot?.node ?? {}}
  <circle data-flank={spot?.name} cx={x} cy={y} r="0.75" stroke={LIGHTS.flank} fill={LIGHTS.flank} />
  {#if spot && position}
    {@const leg = along(legOf({ spot, position }), 2)}
    <path d="M{x} {y}L{leg.x} {leg.y}" stroke={LIGHTS.flank} stroke-linecap="round" />
  {/if}
{/each}

<style>
  g path {
    stroke-width: 0.66;
  }

  path {
    stroke-width: 0.55;
  }

  circle {
    fill-opacity: 0.22;
    stroke-width: 0.18;
  }
</style>
