<script lang="ts">
  import { itemsOf } from '../../shared/edits/items.ts';
  import { lockStateOf } from '../../shared/edits/locks.ts';
  import { formOf } from '../../shared/edits/propose/train.ts';
  import { t } from '../app/language.svelte.ts';
  import CommandButton from '../editor/CommandButton.svelte';
  import { CHAIN, DELETE, DUPLICATE, LOCK, REPEAT } from '../editor/commands/edit.ts';
  import { menuItemOf } from '../editor/commands/index.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import NoteForm from './NoteForm.svelte';
  import OperationForm from './OperationForm.svelte';
  import TrainForm from './TrainForm.svelte';

  let { editor }: { editor: Editor } = $props();
  const { trains, operations, notes } = $derived(itemsOf(editor.plan, editor.selection));
  const only = $derived(editor.selection.length === 1 ? editor.selection[0] : undefined);
  const chain = $derived(menuItemOf(editor, CHAIN));
  const lock = $derived(lockStateOf(editor.plan, editor.selection));
  const title = $derived.by(() => {
    if (!only) return t('panel.several', { count: editor.selection.length });
    return t(`tool.${trains[0] ? formOf(trains[0]) : (operations[0]?.kind ?? 'note')}`);
  });
</script>

{#if editor.selection.length === 0}
  <Empty title={t('panel.nothing')} text={t('panel.nothing.hint')} />
{:else}
  <div class="stack">
    <div class="row head">
      <h2 class="grow">{title}</h2>
      {#each [DUPLICATE, REPEAT, DELETE] as command (command)}<CommandButton {editor} {command} />{/each}
    </div>
    {#if !chain.isDisabled}<button onclick={chain.run}><chain.icon />{chain.label}<kbd>{chain.keys}</kbd></button>{/if}
    {#if lock}
      <label class="row" title={LOCK.keys?.[0]}>
        <input
          type="checkbox"
          checked={lock === 'locked'}
          indeterminate={lock === 'mixed'}
          onchange={() => LOCK.run(editor)}
        />
        {t('lock.label')}
      </label>
    {/if}
    {#key only}
      {#if !only}
        <p>{t('count.trains', { count: trains.length })}, {t('count.operations', { count: operations.length })}</p>
        <p class="muted">{t('panel.several.hint')}</p>
      {:else}
        {#each trains as train (train.id)}<TrainForm {editor} {train} />{/each}
        {#each operations as operation (operation.id)}<OperationForm {editor} {operation} />{/each}
        {#each notes as note (note.id)}<NoteForm {editor} {note} />{/each}
      {/if}
    {/key}
  </div>
{/if}

<style>
  .stack {
    gap: 8px;
    padding: 6px 12px 16px;
  }

  .head {
    gap: 0;
    margin-right: -6px;
  }

  h2 {
    font-size: 14px;
    line-height: 1.2;
  }
</style>
