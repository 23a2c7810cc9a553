<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { MenuItem } from './types.ts';

  let { items }: { items: MenuItem[] } = $props();
</script>

{#each items as item (item.label)}
  <!-- Run once the menu has closed, so that a dialog can take the focus from it. -->
  <DropdownMenu.Item disabled={item.isDisabled} onSelect={() => setTimeout(item.run)}>
    {#if item.icon}<item.icon />{/if}
    <span class="grow">{item.label}</span>
    {#if item.keys}<kbd>{item.keys}</kbd>{/if}
  </DropdownMenu.Item>
{/each}
