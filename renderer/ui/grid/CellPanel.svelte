<!-- A small form that hangs from a cell. Its fields take effect by themselves; Enter, Esc or a click elsewhere closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../app/language.svelte.ts';
  import CellPopup from './CellPopup.svelte';

  let { label, onend, children }: { label: string; onend: () => void; children: Snippet } = $props();
  let panel: HTMLElement | undefined = $state();

  function close(): void {
    // A field takes effect when it is left, which must happen while it still exists.
    panel?.focus();
    onend();
  }

  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Escape' || (event.key === 'Enter' && event.target instanceof HTMLInputElement)) close();
  }

  $effect(() => panel?.querySelector<HTMLElement>('input, button')?.focus());
</script>

<svelte:window onmousedowncapture={(event) => !panel?.contains(event.target as Node) && close()} />

<CellPopup>
  <div class="stack" role="dialog" aria-label={label} tabindex="-1" bind:this={panel} {onkeydown}>
    {@render children()}
    <button onclick={close}>{t('dialog.done')}</button>
  </div>
</CellPopup>

<style>
  div {
    width: 340px;
    padding: 12px;
    outline: none;
  }

  button {
    justify-self: end;
  }
</style>
