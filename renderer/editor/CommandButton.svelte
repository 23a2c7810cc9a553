<script lang="ts">
  import IconButton from '../ui/IconButton.svelte';
  import type { Command } from './commands/command.ts';
  import { menuItemOf } from './commands/index.ts';
  import type { Editor } from './editor.svelte.ts';

  let { editor, command }: { editor: Editor; command: Command } = $props();
  const { icon, label, keys, isDisabled, run } = $derived(menuItemOf(editor, command));
</script>

{#if icon}<IconButton {icon} {label} hint={keys} disabled={isDisabled} onclick={run} />{/if}
