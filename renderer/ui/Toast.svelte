<script lang="ts">
  import { pending } from '../app/questions.svelte.ts';

  const SHOWN_MS = 6000;

  $effect(() => {
    if (!pending.toast) return;
    const timer = setTimeout(() => (pending.toast = undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  });
</script>

<div role="status">
  {#if pending.toast}<p>{pending.toast.text}</p>{/if}
</div>

<style>
  p {
    position: fixed;
    z-index: 60;
    bottom: 110px;
    left: 50%;
    max-width: 620px;
    padding: 9px 16px;
    border-radius: 8px;
    background: var(--ink);
    box-shadow: var(--lift);
    color: #fff;
    pointer-events: none;
    translate: -50%;
  }
</style>
