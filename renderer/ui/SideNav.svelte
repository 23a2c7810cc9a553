<!-- The list of a view's pages, at its left. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, isDense = false, children }: { label: string; isDense?: boolean; children: Snippet } = $props();
</script>

<nav aria-label={label} class:dense={isDense}>{@render children()}</nav>

<style>
  nav {
    display: grid;
    overflow: auto;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: max-content;
    gap: 2px;
    width: 220px;
    padding: 12px 8px;
    border-right: 1px solid var(--rule);
    background: var(--paper);
  }

  nav :global(button) {
    min-height: 34px;
    text-align: left;
  }

  .dense {
    gap: 0;
    width: 264px;
  }

  .dense :global(button) {
    min-height: 26px;
  }

  nav :global(button[aria-current]),
  nav :global(button[aria-current]:hover) {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
