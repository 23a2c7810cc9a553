<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import MenuItems from './MenuItems.svelte';
  import type { MenuItem } from './types.ts';

  interface Props {
    items: MenuItem[];
    label?: string;
    look?: string;
    children: Snippet;
  }

  let { items, label, look = '', children }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger class={look} aria-label={label}>{@render children()}</DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="floating menu" align="start" sideOffset={4} collisionPadding={8}>
      <MenuItems {items} />
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
