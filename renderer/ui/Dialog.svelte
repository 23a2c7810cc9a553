<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { t } from '../app/language.svelte.ts';

  interface Props {
    title: string;
    width?: number;
    onclose: () => void;
    /** The main button's text. Enter presses it. */
    action?: string | undefined;
    /** The action cannot be undone, so the button that declines is the main one. */
    isFinal?: boolean | undefined;
    isReady?: boolean;
    onsubmit?: () => unknown;
    children: Snippet;
  }

  let { title, width = 460, onclose, action, isFinal, isReady = true, onsubmit, children }: Props = $props();
  let form: HTMLFormElement | undefined = $state();

  function focusFirst(event: Event): void {
    event.preventDefault();
    const first = form?.querySelector<HTMLElement>('[data-first], input, select') ?? form?.querySelector('.primary');
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (!action) onclose();
    else if (isReady) onsubmit?.();
  }
</script>

<Dialog.Root bind:open={() => true, () => onclose()}>
  <Dialog.Portal>
    <Dialog.Overlay class="dialog-backdrop" />
    <Dialog.Content
      class="floating dialog"
      style="width: {width}px"
      interactOutsideBehavior="ignore"
      onOpenAutoFocus={focusFirst}
    >
      <form bind:this={form} onsubmit={submit}>
        <div class="row head">
          <Dialog.Title class="grow dialog-title">{title}</Dialog.Title>
          <Dialog.Close type="button" class="icon" aria-label={t('dialog.dismiss')}><X /></Dialog.Close>
        </div>
        <div class="stack body">{@render children()}</div>
        <div class="row foot">
          {#if action}<button type="button" class:primary={isFinal} onclick={onclose}>{t('dialog.cancel')}</button>{/if}
          <button class:primary={!isFinal} disabled={!isReady}>{action ?? t('dialog.close')}</button>
        </div>
      </form>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global(.dialog-backdrop) {
    position: fixed;
    z-index: 40;
    inset: 0;
    background: rgb(23 37 54 / 0.4);
  }

  :global(.floating.dialog) {
    position: fixed;
    top: 50%;
    left: 50%;
    max-width: calc(100vw - 32px);
    border-radius: 12px;
    translate: -50% -50%;
  }

  :global(.dialog-title) {
    font-size: 16px;
    font-weight: 650;
    overflow-wrap: anywhere;
  }

  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 40px);
  }

  .head {
    padding: 14px 12px 6px 20px;
  }

  .body {
    overflow: auto;
    padding: 4px 20px 6px;
  }

  .foot {
    justify-content: end;
    padding: 12px 20px 16px;
  }
</style>
