<!-- Hangs from a cell, outside the table's scrolling box, and turns upwards near the window's lower edge. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();

  function place(popup: HTMLElement): () => void {
    const follow = (): void => {
      const cell = popup.parentElement?.getBoundingClientRect();
      if (!cell) return;
      const fitsBelow = cell.bottom + popup.offsetHeight < innerHeight - 8;
      popup.style.minWidth = `${cell.width}px`;
      popup.style.left = `${Math.min(cell.left, innerWidth - popup.offsetWidth - 8)}px`;
      popup.style.top = `${fitsBelow ? cell.bottom + 2 : Math.max(8, cell.top - popup.offsetHeight - 2)}px`;
    };
    const observer = new ResizeObserver(follow);
    observer.observe(popup);
    addEventListener('scroll', follow, true);
    follow();
    return () => {
      observer.disconnect();
      removeEventListener('scroll', follow, true);
    };
  }
</script>

<div class="floating" {@attach place}>{@render children()}</div>

<style>
  div {
    position: fixed;
    max-width: 380px;
    text-align: left;
    white-space: normal;
  }
</style>
