<!-- A table that is typed in as a spreadsheet is. -->
<script lang="ts" generics="T">
  import { flushSync } from 'svelte';
  import { clamp } from '../../../shared/collections.ts';
  import { reasonOf, tell } from '../../app/questions.svelte.ts';
  import CellInput from './CellInput.svelte';
  import CellPanel from './CellPanel.svelte';
  import type { Column, Sorting } from './columns.ts';
  import GridHead from './GridHead.svelte';
  import { pasteCells } from './paste.ts';

  interface Props {
    label: string;
    rows: readonly T[];
    columns: Column<T>[];
    /** The index of the current row. */
    active: number;
    sorting?: Sorting | undefined;
    onsort?: (sorting: Sorting) => void;
    onadd: () => void;
    /** Adds a last row for a paste that needs it. Without it, such a paste is refused. */
    grow?: () => void;
    onremove: () => void;
    onmove?: (step: 1 | -1) => void;
    /** Runs the edits of a paste as one. */
    together: (edits: () => void) => void;
    markOf?: (row: T) => string | undefined;
  }

  let {
    label,
    rows,
    columns,
    active = $bindable(),
    sorting,
    onsort,
    onadd,
    grow,
    onremove,
    onmove,
    together,
    markOf,
  }: Props = $props();
  let body: HTMLTableSectionElement | undefined = $state();
  let column = $state(0);
  let editing: { typed: string | undefined } | undefined = $state();
  /** After Esc, Tab leaves the table instead of going to the next cell. */
  let isLeaving = false;
  const current = $derived(clamp(active, 0, rows.length - 1));

  export function focusCell(toRow: number, toColumn = column): void {
    flushSync();
    active = clamp(toRow, 0, rows.length - 1);
    column = clamp(toColumn, 0, columns.length - 1);
    editing = undefined;
    flushSync();
    body?.rows[active]?.cells[column]?.focus();
  }

  function edit(row: T, typed?: string): void {
    if (columns[column]?.isClosed?.(row)) return;
    editing = { typed };
    flushSync();
  }

  /** Returns false for a key that moves nowhere. */
  function navigate({ key, shiftKey, ctrlKey }: KeyboardEvent): boolean {
    const next = current * columns.length + column + (shiftKey ? -1 : 1);
    const isInside = next >= 0 && next < rows.length * columns.length;
    const far = ctrlKey ? Infinity : 1;
    const targets: Record<string, [number, number] | false> = {
      ArrowUp: [current - far, column],
      ArrowDown: [current + far, column],
      ArrowLeft: [current, column - far],
      ArrowRight: [current, column + far],
      PageUp: [current - 15, column],
      PageDown: [current + 15, column],
      Home: [ctrlKey ? 0 : current, 0],
      End: [ctrlKey ? Infinity : current, Infinity],
      Enter: [current + (shiftKey ? -1 : 1), column],
      Tab: isInside && !isLeaving && [Math.floor(next / columns.length), next % columns.length],
    };
    const target = targets[key];
    if (target) focusCell(...target);
    return Boolean(target);
  }

  function end(event?: KeyboardEvent): void {
    const hasFocus = body?.contains(document.activeElement);
    editing = undefined;
    if (event?.ctrlKey && event.key === 'Enter') onadd();
    else if (!(event && navigate(event)) && hasFocus) focusCell(current);
  }

  function clear(row: T): void {
    try {
      if (!columns[column]?.isClosed?.(row)) columns[column]?.set?.(row, '');
    } catch (error) {
      tell(reasonOf(error));
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, ctrlKey, altKey } = event;
    const row = rows[current];
    if (row === undefined || editing) return;
    let isHandled = true;
    if (key === 'Insert' || (key === 'Enter' && ctrlKey)) onadd();
    else if (key === 'Delete' && ctrlKey) onremove();
    else if (altKey && (key === 'ArrowUp' || key === 'ArrowDown')) onmove?.(key === 'ArrowUp' ? -1 : 1);
    else if (key === 'Delete' || key === 'Backspace') clear(row);
    else if (key === 'F2' || key === 'Enter' || key === ' ') edit(row);
    // AltGr, with which ș and ț are typed, comes as Ctrl and Alt together.
    else if (key.length === 1 && ctrlKey === altKey && !event.metaKey) edit(row, key);
    else isHandled = navigate(event);
    if (key !== 'Shift') isLeaving = key === 'Escape';
    if (isHandled) event.preventDefault();
  }

  function onclipboard(event: ClipboardEvent): void {
    const [row, data] = [rows[current], event.clipboardData];
    if (row === undefined || !data || editing || !body?.contains(document.activeElement)) return;
    event.preventDefault();
    if (event.type === 'copy') return data.setData('text/plain', columns[column]?.text(row) ?? '');
    try {
      together(() => pasteCells(data.getData('text/plain'), () => rows, columns, current, column, grow));
    } catch (error) {
      tell(reasonOf(error));
    }
  }

  function press(event: MouseEvent, row: T, n: number, m: number): void {
    const isCurrent = n === current && m === column;
    if (event.button !== 0 || (isCurrent && editing)) return;
    event.preventDefault();
    const wasFocused = isCurrent && document.activeElement === event.currentTarget;
    // Taking the focus ends an edit in another cell, which must happen before the current cell changes.
    (event.currentTarget as HTMLElement).focus();
    focusCell(n, m);
    if (wasFocused || columns[m]?.choices || columns[m]?.editor) edit(row);
  }
</script>

<svelte:document oncopy={onclipboard} onpaste={onclipboard} />

<table role="grid" aria-label={label} {onkeydown}>
  <GridHead {columns} {sorting} {onsort} />
  <tbody bind:this={body}>
    {#each rows as row, n (n)}
      <tr aria-selected={n === current} data-mark={markOf?.(row)}>
        {#each columns as spec, m (m)}
          {@const isCurrent = n === current && m === column}
          {@const text = spec.text(row)}
          <td
            role="gridcell"
            tabindex={isCurrent ? 0 : -1}
            class={{ number: spec.isNumber, choice: spec.choices, closed: spec.isClosed?.(row) }}
            title={text.length > 16 ? text : undefined}
            onmousedown={(event) => press(event, row, n, m)}
          >
            {text}
            {#if isCurrent && editing && spec.editor && editing.typed === undefined}
              <CellPanel label={spec.label} onend={end}>{@render spec.editor(row)}</CellPanel>
            {:else if isCurrent && editing}
              <CellInput
                label={spec.label}
                value={text}
                typed={editing.typed}
                choices={spec.choices?.(row)}
                set={(value) => spec.set?.(row, value)}
                onend={end}
              />
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-spacing: 0;
    background: var(--paper);
    table-layout: fixed;
  }

  td {
    position: relative;
    overflow: hidden;
    height: 29px;
    padding: 0 8px;
    border: solid var(--rule);
    border-width: 0 1px 1px 0;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: cell;
    scroll-margin-top: 64px;
  }

  td:focus {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  tr[aria-selected='true'] {
    background: #f2f7fd;
  }

  tr[data-mark='error'] td:first-child {
    box-shadow: inset 3px 0 var(--error);
  }

  tr[data-mark='warning'] td:first-child {
    box-shadow: inset 3px 0 #e0a100;
  }

  .number {
    text-align: right;
  }

  .closed {
    background: var(--page);
    cursor: default;
  }

  .choice:not(.closed):is(:hover, :focus)::after {
    position: absolute;
    top: 12px;
    right: 6px;
    border: 4px solid transparent;
    border-top-color: var(--muted);
    content: '';
  }
</style>
