<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, text, children }: { title: string; text: string; children?: Snippet } = $props();
</script>

<div class="empty">
  <strong>{title}</strong>
  <p class="muted">{text}</p>
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    align-content: center;
    justify-items: center;
    gap: 6px;
    padding: 28px 20px;
    text-align: center;
  }

  strong {
    font-size: 14px;
    font-weight: 600;
  }

  p {
    max-width: 460px;
  }

  .row {
    margin-top: 8px;
  }
</style>
