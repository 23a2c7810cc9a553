<!-- A headline figure. It shows its change during a gesture and for a while after an edit, and opens to its working. -->
<script lang="ts">
  import { Popover } from 'bits-ui';
  import { type Snippet, untrack } from 'svelte';
  import { num } from '../app/language.svelte.ts';
  import { signedChange } from '../ui/signed-change.ts';

  const FLASH_MS = 5000;

  interface Props {
    label: string;
    value: number | null;
    /** The value before the gesture under way. */
    settled: number | null;
    digits: number;
    unit: string;
    children: Snippet;
  }

  let { label, value, settled, digits, unit, children }: Props = $props();
  let earlier = untrack(() => settled);
  let flash = $state('');
  const stable = $derived(settled);
  const change = $derived(value === settled ? flash : signedChange(settled ?? 0, value ?? 0, digits));

  $effect(() => {
    flash = signedChange(earlier ?? 0, stable ?? 0, digits);
    earlier = stable;
    const timer = setTimeout(() => (flash = ''), FLASH_MS);
    return () => clearTimeout(timer);
  });
</script>

<Popover.Root>
  <Popover.Trigger class="quiet headline">
    <span class="caption">{label}</span>
    <span class="row">
      <span><output aria-live="off">{num(value, digits)}</output> {value === null ? '' : unit}</span>
      {#if change}
        <span class="change" class:flash={value === settled} class:less={change.startsWith('−')}>{change}</span>
      {/if}
    </span>
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content
      class="floating working"
      side="top"
      align="start"
      sideOffset={8}
      collisionPadding={8}
      aria-label={label}
    >
      {@render children()}
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  :global(button.headline) {
    flex: none;
    flex-direction: column;
    align-items: start;
    gap: 0;
    width: 196px;
    height: 44px;
    font-weight: 400;
    line-height: 1.25;
    contain: strict;
  }

  :global(.working) {
    width: 440px;
    padding: 14px 16px;
  }

  output {
    font-size: 16px;
    font-weight: 650;
  }

  .change {
    padding: 1px 6px;
    border-radius: 9px;
    background: var(--warning-soft);
    color: var(--warning);
    font-size: 12px;
    font-weight: 600;
  }

  .less {
    background: var(--good-soft);
    color: var(--good);
  }
</style>
