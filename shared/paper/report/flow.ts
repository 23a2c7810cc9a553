// Rows of any height, laid one below another on A4 pages.
import { sumOf } from '../../collections.ts';
import type { Run } from '../../describe/capacity.ts';
import { INKS } from '../../sheet/inks.ts';
import { box, type Box, figure, type Shape } from '../../sheet/shapes.ts';
import { type Align, cell, text, type TextStyle, widthOf, wrapText } from '../../sheet/text.ts';

export const PAGE = { width: 210, height: 297, left: 22, top: 16, bottom: 280 };
/** That of the title block. */
export const WIDTH = 176;
export const SIZE = 3.1;
const LEADING = 1.22;

export interface Row {
  height: number;
  draw(top: number): Shape[];
  /** A heading, which must not end a page. */
  isTied?: boolean;
  /** Its table's head, which is repeated above it where it begins a page. */
  head?: Row | undefined;
}

export const space = (height: number): Row => ({ height, draw: () => [] });

export function paragraph(content: string, style: TextStyle = {}, above = 1): Row {
  const { size = SIZE, bold } = style;
  const lines = wrapText(content, WIDTH, size, bold);
  return {
    height: above + lines.length * size * LEADING + 1,
    draw: (top) =>
      lines.map((line, n) => text(line, PAGE.left, top + above + (n * LEADING + 0.9) * size, { ...style, size })),
  };
}

export const heading = (content: string, size: number): Row => ({
  ...paragraph(content, { size, bold: true }, size),
  isTied: true,
});

const SUBSCRIPT = 0.82;
const widthOfRun = ([main, sub = '']: Run, size: number): number =>
  widthOf(main, size) + widthOf(sub, size * SUBSCRIPT);

export function drawRuns(runs: readonly Run[], left: number, baseline: number, style: TextStyle = {}): Shape[] {
  const { size = SIZE } = style;
  let x = left;
  return runs.flatMap((run) => {
    const [[main, sub], start] = [run, x];
    x += widthOfRun(run, size);
    // Spaces only set the place: a canvas and a PDF treat them differently at a text's ends.
    const own = text(main.trim(), start + widthOf(/^ */.exec(main)?.[0] ?? '', size), baseline, { ...style, size });
    return sub ? [own, text(sub, own.right, baseline + size * 0.22, { ...style, size: size * SUBSCRIPT })] : [own];
  });
}

/** A formula, broken before a sign where it is too long. */
export function formulaRow(runs: readonly Run[], indent: number, style: TextStyle = {}): Row {
  const words: Run[][] = [];
  for (const run of runs) {
    if (words.length === 0 || run[0].startsWith(' ')) words.push([]);
    words.at(-1)?.push(run);
  }
  const lines: Run[][] = [[]];
  for (const word of words) {
    const line = lines.at(-1) ?? [];
    if (sumOf([...line, ...word], (run) => widthOfRun(run, SIZE)) > WIDTH - indent - 6) lines.push(word);
    else line.push(...word);
  }
  return {
    height: lines.length * 4.4,
    draw: (top) =>
      lines.flatMap((line, n) => drawRuns(line, PAGE.left + indent + (n > 0 ? 5 : 0), top + n * 4.4 + 3.1, style)),
  };
}

export type Column = [width: number, align?: Align];
export type Cell = string | ((area: Box) => Shape[]);

export function tableRow(columns: readonly Column[], cells: readonly Cell[], style: TextStyle = {}): Row {
  const size = style.size ?? 2.9;
  const lines = cells.map((it, n) =>
    typeof it === 'string' ? wrapText(it, (columns[n]?.[0] ?? 0) - 1.6, size, style.bold).length : 1,
  );
  const height = Math.max(1, ...lines) * size * LEADING + 1.3;
  return {
    height,
    draw: (top) => [
      ...columns.flatMap(([width, align], n) => {
        const area = box(PAGE.left + sumOf(columns.slice(0, n), ([before]) => before), top, width, height);
        const content = cells[n] ?? '';
        return typeof content === 'string' ? cell(content, area, { ...style, size, align }) : content(area);
      }),
      figure([PAGE.left, top + height, PAGE.left + WIDTH, top + height], INKS.gridTen),
    ],
  };
}

export type Placed = [row: Row, top: number];

export function flow(rows: readonly Row[]): Placed[][] {
  const pages: Placed[][] = [[]];
  let top = PAGE.top;
  const put = (row: Row): void => {
    pages.at(-1)?.push([row, top]);
    top += row.height;
  };
  rows.forEach((row, n) => {
    let needed = row.height;
    for (let m = n; rows[m]?.isTied; m++) needed += rows[m + 1]?.height ?? 0;
    if (top + needed > PAGE.bottom && top > PAGE.top) {
      pages.push([]);
      top = PAGE.top;
      if (row.head) put(row.head);
    }
    put(row);
  });
  return pages;
}
