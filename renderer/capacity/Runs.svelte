<script lang="ts">
  import type { Run } from '../../shared/describe/capacity.ts';

  let { runs }: { runs: readonly Run[] } = $props();
</script>

{#each runs as [text, subscript], n (n)}{text}{#if subscript}<sub>{subscript}</sub>{/if}{/each}

<style>
  sub {
    font-size: 0.8em;
    line-height: 0;
    white-space: nowrap;
  }
</style>
