<script lang="ts">
  import type { Point } from '../../shared/plan/layout-data.ts';

  let { places, colour = 'var(--error)' }: { places: readonly Point[]; colour?: string } = $props();
</script>

{#each places as { x, y }, n (n)}<circle data-ring cx={x} cy={y} r="1.3" stroke={colour} fill={colour} />{/each}

<style>
  circle {
    fill-opacity: 0.12;
    stroke-opacity: 0.6;
    stroke-width: 0.28;
  }
</style>
