import { asInputError, InputError, msg } from '../../../shared/messages/index.ts';
import { type Column, matching } from './columns.ts';

function setCell<T>(column: Column<T>, row: T, text: string): void {
  if (column.isClosed?.(row) || text === column.text(row)) return;
  if (!column.choices || text === '') return column.set?.(row, text);
  const [choice] = matching(column.choices(row), text);
  if (!choice) throw new InputError(msg('grid.noChoice', { text }));
  column.set?.(row, choice.value);
}

/** Cells as a spreadsheet copies them, from `top` and `left` on. `rows` is asked afresh, since each cell changes them. */
export function pasteCells<T>(
  text: string,
  rows: () => readonly T[],
  columns: Column<T>[],
  top: number,
  left: number,
  addRow?: () => void,
): void {
  const lines = text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  const [height, width] = [lines.length, Math.max(...lines.map(({ length }) => length))];
  if ((top + height > rows().length && !addRow) || left + width > columns.length) {
    throw new InputError(msg('grid.noRoom', { height, width }));
  }
  lines.forEach((cells, n) => {
    // One at a time, since a new row takes the next free name, which a later pasted row may want.
    if (top + n === rows().length) addRow?.();
    cells.forEach((cell, m) => {
      const column = columns[left + m] as Column<T>;
      try {
        setCell(column, rows()[top + n] as T, cell.trim());
      } catch (error) {
        throw new InputError(msg('grid.pasteFailed', { row: n + 1, column: column.label }), [
          asInputError(error).summary,
        ]);
      }
    });
  });
}
