<script lang="ts">
  import { findingsOfLayout } from '../../shared/findings/layout.ts';
  import { placesOf } from '../../shared/layout/draw/hit.ts';
  import type { Network } from '../../shared/layout/network.ts';
  import type { Point } from '../../shared/plan/layout-data.ts';
  import Rings from './Rings.svelte';

  let { network }: { network: Network } = $props();
  const places = $derived(placesOf(network.layout));
  const placesFor = (isBroken: boolean): Point[] =>
    findingsOfLayout(network).flatMap(
      ({ code, part }) => (part && (code === 'layout-broken') === isBroken && places.get(part)) || [],
    );
</script>

<Rings places={placesFor(false)} colour="var(--warning)" />
<g data-faults><Rings places={placesFor(true)} /></g>
