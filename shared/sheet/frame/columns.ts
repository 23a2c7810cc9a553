// The columns on both sides of the day: names, use and stock (art. 13(3)).
import type { MessageKey } from '../../messages/index.ts';
import type { Ledger } from '../../timeline/ledger.ts';
import { type Column, COLUMNS, HEAD_HEIGHT } from '../geometry.ts';
import { INKS } from '../inks.ts';
import type { Layout } from '../layout.ts';
import { figure, rectangle, type Shape } from '../shapes.ts';
import { cell, ro, type TextStyle } from '../text.ts';

function heading(column: Column, key: MessageKey): Shape[] {
  const area = { ...column, top: -HEAD_HEIGHT, bottom: 0 };
  return [
    rectangle(area, INKS.shade),
    rectangle(area, INKS.rule),
    ...cell(ro(key), area, { bold: true, align: 'middle' }),
  ];
}

function ruledCell(
  content: string,
  column: Column,
  { top, bottom }: { top: number; bottom: number },
  style?: TextStyle,
): Shape[] {
  const area = { ...column, top, bottom };
  return [rectangle(area, INKS.rule), ...cell(content, area, style)];
}

export function drawStockColumn(layout: Layout, ledgers: Map<string, Ledger>, which: 'opening' | 'closing'): Shape[] {
  const column = COLUMNS[which];
  const cells = layout.rows.flatMap((row) => {
    const ledger = row.line && ledgers.get(row.id);
    return ledger
      ? ruledCell(String(ledger[which]), column, row, { size: 3, bold: ledger[which] !== 0, align: 'middle' })
      : [];
  });
  const edges = which === 'opening' ? [column.right] : [column.left, column.right];
  return [
    ...heading(column, `sheet.${which}`),
    ...cells,
    ...edges.map((x) => figure([x, -HEAD_HEIGHT, x, layout.height], INKS.frame)),
  ];
}

export function drawNameColumns({ groups, rows, height }: Layout): Shape[] {
  const { element, line, use, opening } = COLUMNS;
  const shapes = [...heading(element, 'sheet.element'), ...heading(line, 'sheet.line'), ...heading(use, 'sheet.use')];
  for (const group of groups) shapes.push(...ruledCell(group.title, element, group, { size: 3, bold: true }));
  for (const row of rows) {
    if (!row.line)
      shapes.push(...ruledCell(row.name, { left: line.left, right: opening.right }, row, { size: 3, bold: true }));
    else
      shapes.push(
        ...ruledCell(row.name, line, row, { size: 3.4, bold: true, align: 'middle' }),
        ...ruledCell(row.use, use, row),
      );
  }
  return [...shapes, figure([element.left, -HEAD_HEIGHT, element.left, height], INKS.frame)];
}
