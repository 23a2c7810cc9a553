<script lang="ts">
  import { Tabs } from 'bits-ui';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import FindingsList from './FindingsList.svelte';
  import SelectionForm from './SelectionForm.svelte';

  let { editor }: { editor: Editor } = $props();

  /** Enter and Esc hand the keys back to the sheet, so that drawing goes on without the mouse. */
  function onkeydown({ key, target, shiftKey }: KeyboardEvent): void {
    const isField = target instanceof HTMLInputElement || (target instanceof HTMLTextAreaElement && !shiftKey);
    if (key === 'Escape' || (key === 'Enter' && isField)) editor.board.element?.focus();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (it only listens to its own fields) -->
<aside aria-label={t('command.panel')} {onkeydown}>
  <Tabs.Root class="panel" bind:value={() => editor.panel ?? '', (value) => (editor.panel = value as Editor['panel'])}>
    <Tabs.List class="tabs">
      <Tabs.Trigger value="selection">{t('panel.selection')}</Tabs.Trigger>
      <Tabs.Trigger value="findings">{t('panel.findings')} ({editor.settled.findings.length})</Tabs.Trigger>
    </Tabs.List>
    <Tabs.Content value="selection">
      {#if editor.panel === 'selection'}<SelectionForm {editor} />{/if}
    </Tabs.Content>
    <Tabs.Content value="findings">
      {#if editor.panel === 'findings'}<FindingsList {editor} />{/if}
    </Tabs.Content>
  </Tabs.Root>
</aside>

<style>
  aside {
    flex: none;
    width: 316px;
    border-left: 1px solid var(--edge);
    background: var(--paper);
    contain: strict;
  }

  aside :global(.panel) {
    display: grid;
    grid-template: 31px minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }

  aside :global(.tabs) {
    border-bottom: 1px solid var(--rule);
  }

  aside :global([role='tabpanel']) {
    position: relative;
    overflow: hidden auto;
    outline-offset: -2px;
  }
</style>
