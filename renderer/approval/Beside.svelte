<!-- A page with a column at its right, as both the Approval view and a received PDF have. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children, column }: { children: Snippet; column: Snippet } = $props();
</script>

<div class="view">
  {@render children()}
  <div class="stack column">{@render column()}</div>
</div>

<style>
  .view {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 380px;
  }

  .column {
    overflow: auto;
    grid-auto-rows: max-content;
    gap: 14px;
    padding: 14px 16px;
    border-left: 1px solid var(--edge);
    background: var(--paper);
  }

  .column :global(h2) {
    font-size: 14px;
  }
</style>
