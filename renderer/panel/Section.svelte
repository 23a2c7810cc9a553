<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } = $props();
</script>

<div class="stack" role="group" aria-label={title}>
  <div class="row">
    <h3 class="grow">{title}</h3>
    {@render actions?.()}
  </div>
  {@render children()}
</div>

<style>
  .stack {
    gap: 6px;
    margin-top: 4px;
    padding-top: 6px;
    border-top: 1px solid var(--rule);
  }

  .row {
    min-height: 24px;
  }
</style>
