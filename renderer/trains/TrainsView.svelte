<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Import from '@lucide/svelte/icons/import';
  import Locate from '@lucide/svelte/icons/locate-fixed';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import { addTrain, formOf, TRAIN_FORMS, type TrainForm } from '../../shared/edits/propose/train.ts';
  import { removeItems } from '../../shared/edits/remove.ts';
  import { firstTimeOf, trainName } from '../../shared/plan/facts.ts';
  import { trainKey } from '../../shared/plan/item.ts';
  import type { Train } from '../../shared/plan/schema.ts';
  import { TRAIN_TYPES, type TrainType } from '../../shared/plan/vocabulary.ts';
  import { findHeading } from '../../shared/table/heading-row.ts';
  import { fold } from '../../shared/text.ts';
  import { t } from '../app/language.svelte.ts';
  import { tell } from '../app/questions.svelte.ts';
  import { attempt, menuOf } from '../editor/commands/index.ts';
  import { TABLE_COMMANDS } from '../editor/commands/plan.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { importing } from '../import/importing.svelte.ts';
  import WagonsEditor from '../panel/WagonsEditor.svelte';
  import Empty from '../ui/Empty.svelte';
  import { sorted, type Sorting } from '../ui/grid/columns.ts';
  import Grid from '../ui/grid/Grid.svelte';
  import Menu from '../ui/Menu.svelte';
  import { trainColumns } from './columns.ts';

  let { editor }: { editor: Editor } = $props();
  let query = $state('');
  let type: TrainType | '' = $state('');
  let sorting: Sorting | undefined = $state();
  let grid: Grid<Train> | undefined = $state();
  const columns = $derived(trainColumns(editor, { arrival: arrivalWagons, departure: departureWagons }));

  // As in a spreadsheet, sorting and filtering happen when asked for: a row must not jump or vanish while it is typed in.
  const arrangement = $derived.by(() => {
    const [words, wanted, by] = [fold(query).split(' '), type, sorting];
    return untrack(() => {
      const byTime = editor.plan.trains.toSorted((a, b) => firstTimeOf(a) - firstTimeOf(b));
      const column = by && columns[by.column];
      const matches = (train: Train): boolean => {
        const text = fold(columns.map((spec) => spec.text(train)).join(' '));
        return (!wanted || train.type === wanted) && words.every((word) => text.includes(word));
      };
      const ordered = column ? sorted(byTime, column, by.isDescending) : byTime;
      return new Map(ordered.map((train, n) => [train.id, matches(train) ? n : undefined]));
    });
  });
  const rows = $derived(
    editor.plan.trains
      .filter(({ id }) => !arrangement.has(id) || arrangement.get(id) !== undefined)
      .sort((a, b) => (arrangement.get(a.id) ?? arrangement.size) - (arrangement.get(b.id) ?? arrangement.size)),
  );
  let active = $state(
    untrack(() =>
      Math.max(
        0,
        rows.findIndex((train) => editor.selection.includes(trainKey(train))),
      ),
    ),
  );
  const current = $derived(rows[Math.min(active, rows.length - 1)]);
  const marks = $derived(
    new Map(
      editor.settled.findings
        .toReversed()
        .flatMap(({ items, severity }) => items.map((key) => [key, severity] as const)),
    ),
  );
  const forms = $derived(TRAIN_FORMS.map((form) => ({ label: t(`tool.${form}`), run: () => add(form) })));

  function add(form: TrainForm): void {
    attempt(() => {
      editor.add(addTrain(editor.plan, form, undefined, 0));
      // With the first train the table has yet to appear.
      queueMicrotask(() => grid?.focusCell(Infinity, 0));
    });
  }

  function remove(): void {
    if (!current) return;
    const count = editor.settled.timeline.lookup.byTrain.get(current.id)?.length ?? 0;
    tell(t('trains.removed', { number: trainName(current), count }));
    editor.commit(removeItems(editor.plan, [trainKey(current)]));
    grid?.focusCell(active);
  }

  function showOnSheet(): void {
    editor.select(current ? [trainKey(current)] : []);
    editor.view = 'sheet';
    editor.board.showBeginning();
    editor.board.revealSelection();
  }

  /** Cells that come with their headings, or into an empty plan, are trains to import. Others go over the table's own. */
  function importPasted(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (importing.job || !text.includes('\t')) return;
    const cells = text.split(/\r?\n/, 50).map((line) => line.split('\t'));
    if (editor.plan.trains.length > 0 && findHeading(cells).known < 2) return;
    event.preventDefault();
    event.stopPropagation();
    importing.start().paste(text);
  }
</script>

<svelte:window onpastecapture={importPasted} />

{#snippet arrivalWagons(train: Train)}<WagonsEditor {editor} {train} side="arrival" />{/snippet}
{#snippet departureWagons(train: Train)}<WagonsEditor {editor} {train} side="departure" />{/snippet}

<div class="view">
  <div class="row bar">
    <Menu look="primary" items={forms}><Plus />{t('trains.add')}<ChevronDown /></Menu>
    <button disabled={!current} onclick={showOnSheet}><Locate />{t('trains.show')}</button>
    <button disabled={!current} onclick={remove}><Trash />{t('action.delete')}</button>
    <button onclick={() => importing.start()}><Import />{t('import.trains')}</button>
    <Menu items={menuOf(editor, TABLE_COMMANDS)}>{t('import.menu')}<ChevronDown /></Menu>
    <span class="grow muted count" role="status">
      {t('trains.count', { shown: rows.length, all: editor.plan.trains.length })}
    </span>
    <select aria-label={t('trains.typeFilter')} bind:value={type}>
      <option value="">{t('trains.allTypes')}</option>
      {#each TRAIN_TYPES as value (value)}<option {value}>{t(`type.${value}`)}</option>{/each}
    </select>
    <input type="search" aria-label={t('trains.filter')} placeholder={t('trains.filter.hint')} bind:value={query} />
  </div>
  {#if rows.length > 0}
    <div class="table">
      <Grid
        bind:this={grid}
        bind:active
        label={t('view.trains')}
        {rows}
        {columns}
        {sorting}
        onsort={(next) => (sorting = next)}
        onadd={() => add(current ? formOf(current) : 'passenger')}
        onremove={remove}
        together={(edits) => editor.together(edits)}
        markOf={(train) => marks.get(trainKey(train))}
      />
    </div>
    <p class="caption">{t('trains.hint')}</p>
  {:else if editor.plan.trains.length > 0}
    <Empty title={t('trains.noMatch')} text={t('trains.noMatch.hint')} />
  {:else}
    <Empty title={t('trains.empty')} text={t('trains.empty.hint')} />
  {/if}
</div>

<style>
  .view {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: 8px;
    padding: 10px 14px 6px;
  }

  .count {
    text-align: right;
  }

  .bar select {
    width: 140px;
  }

  .bar input {
    width: 240px;
  }

  .table {
    overflow: auto;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper);
  }

  .table :global(table) {
    min-width: 1280px;
  }
</style>
