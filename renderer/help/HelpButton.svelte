<!-- Help on the pages that have no plan open for editing. -->
<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import { t } from '../app/language.svelte.ts';
  import HelpDialog from './HelpDialog.svelte';

  let isOpen = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'F1' || document.querySelector('[role=dialog]')) return;
    event.preventDefault();
    isOpen = true;
  }
</script>

<svelte:window {onkeydown} />
<button class="quiet" title="F1" onclick={() => (isOpen = true)}><CircleHelp />{t('command.help')}</button>
{#if isOpen}<HelpDialog onclose={() => (isOpen = false)} />{/if}
