<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { addEntries, moveEntry } from '../../shared/edits/station.ts';
  import type { StationList } from '../../shared/plan/references.ts';
  import { t } from '../app/language.svelte.ts';
  import { attempt } from '../editor/commands/index.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import Grid from '../ui/grid/Grid.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { type AnyEntry, columnsOf, newEntries } from './lists.ts';
  import { removeWithCare } from './remove-entry.ts';

  let { editor, list }: { editor: Editor; list: StationList } = $props();
  let active = $state(0);
  let names = $state('');
  let chosen: string | undefined = $state();
  let grid: Grid<AnyEntry> | undefined = $state();
  const { station } = $derived(editor.plan);
  const rows: readonly AnyEntry[] = $derived(station[list]);
  const index = $derived(Math.min(active, rows.length - 1));
  const current = $derived(rows[index]);
  const compartment = $derived((station.compartments.find(({ id }) => id === chosen) ?? station.compartments[0])?.id);
  const takesNames = $derived(list !== 'directions' && list !== 'compartments');
  const compartmentOfRow = $derived(current && 'compartment' in current ? String(current.compartment) : compartment);

  function append(typed: string, into: string | undefined): void {
    editor.commit(addEntries(editor.plan, list, newEntries(editor.plan, list, typed, into)));
  }

  function add(typed: string, into: string | undefined): void {
    attempt(() => {
      append(typed, into);
      names = '';
      // With the first entry the table has yet to appear.
      if (!typed) queueMicrotask(() => grid?.focusCell(Infinity, 0));
    });
  }

  function move(step: number): void {
    const [other, to] = [rows[index + step], index + step];
    if (!current || !other) return;
    editor.commit(moveEntry(editor.plan, list, current.id, other.id));
    grid?.focusCell(to);
  }

  async function remove(): Promise<void> {
    if (current) await removeWithCare(editor, list, current.id, 'name' in current ? String(current.name) : current.id);
    grid?.focusCell(active);
  }
</script>

<form class="row" onsubmit={(event) => (event.preventDefault(), add(names, compartment))}>
  {#if takesNames}
    <input aria-label={t('station.names')} placeholder={t(`station.${list as 'lines'}.example`)} bind:value={names} />
  {/if}
  {#if list === 'lines'}
    <select aria-label={t('field.compartment')} bind:value={() => compartment, (id) => (chosen = id)}>
      {#each station.compartments as { id, name } (id)}<option value={id}>{name || id}</option>{/each}
    </select>
  {/if}
  <button class="primary"><Plus />{t(`station.${list}.add`)}</button>
  <span class="grow"></span>
  <IconButton icon={ArrowUp} label={t('station.up')} hint="Alt+↑" disabled={index < 1} onclick={() => move(-1)} />
  <IconButton
    icon={ArrowDown}
    label={t('station.down')}
    hint="Alt+↓"
    disabled={index >= rows.length - 1}
    onclick={() => move(1)}
  />
  <IconButton icon={Trash} label={t('station.removeRow')} hint="Ctrl+Del" disabled={!current} onclick={remove} />
</form>
<div class="table">
  {#if rows.length > 0}
    <Grid
      bind:this={grid}
      bind:active
      label={t(`list.${list}`)}
      {rows}
      columns={columnsOf(editor, list)}
      onadd={() => add('', compartmentOfRow)}
      grow={() => append('', compartmentOfRow)}
      onremove={remove}
      onmove={move}
      together={(edits) => editor.together(edits)}
    />
  {:else}
    <Empty title={t('station.emptyList')} text={t('station.emptyList.hint', { button: t(`station.${list}.add`) })} />
  {/if}
</div>

<style>
  form input {
    width: 230px;
  }

  form select {
    width: 250px;
  }

  .table {
    overflow: auto;
    min-height: 0;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper);
  }
</style>
