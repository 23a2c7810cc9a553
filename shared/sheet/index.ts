import type { Analysis } from '../analysis.ts';
import { NONE, pushTo } from '../collections.ts';
import { noteKey, type RowKey, rowOfNote } from '../plan/item.ts';
import { drawGrid, drawTracks } from './frame/grid.ts';
import { buildFrame, type Frame } from './frame/index.ts';
import { COLUMNS } from './geometry.ts';
import { type Layout, layOutRows } from './layout.ts';
import { drawRuns, drawTies, labelRuns } from './links.ts';
import type { AddMark, Mark } from './marks/mark.ts';
import { addOperationMarks } from './marks/operations.ts';
import { addTrainMarks } from './marks/trains.ts';
import { addWagonMarks } from './marks/wagons.ts';
import { listGroups, unplacedRows } from './rows.ts';
import { block, type Block, lowered, type Shape } from './shapes.ts';

/** The drawn plan. `blocks` are in the order in which they are painted. */
export interface Sheet extends Frame {
  layout: Layout;
  grid: Block;
  /** The rows alone, without what surrounds the day: all that the editor shows. */
  dayBlocks: Block[];
}

export interface SheetOptions {
  /** The sheet before an edit, whose unchanged parts are used again. */
  previous?: Sheet | undefined;
  /** Keeps the rows where `previous` has them, for the length of a drag. */
  keepRows?: boolean;
  /** The keys of the groups that the window shows as one thin band. */
  folded?: ReadonlySet<string>;
}

export function buildSheet(analysis: Analysis, { previous, keepRows = false, folded }: SheetOptions = {}): Sheet {
  const { plan, timeline } = analysis;
  const marks = new Map<RowKey, Mark[]>();
  const add: AddMark = (row, mark) => pushTo(marks, row, mark);
  const unplaced = unplacedRows(plan);
  addTrainMarks(timeline, unplaced, add);
  addWagonMarks(timeline, add);
  addOperationMarks(timeline, add);
  for (const note of plan.notes ?? NONE) {
    add(rowOfNote(note), { type: 'note', at: note.at, text: note.text, item: noteKey(note), part: undefined });
  }

  const unplacedCount =
    keepRows && previous
      ? previous.layout.rows.filter((row) => row.type === 'unplaced').length
      : new Set(unplaced.values()).size;
  const layout = layOutRows(listGroups(plan, unplacedCount), marks, previous?.layout, keepRows, folded);
  const { height, rows } = layout;
  const day = { ...COLUMNS.day, top: -2, bottom: height + 2 };
  const grid = previous?.layout.height === height ? previous.grid : block(day, () => drawGrid(height));
  const runs = drawRuns(timeline, layout);
  const rowBlocks = (layer: 'backdrop' | 'shapes'): Block[] =>
    rows.map(({ base, drawing }) =>
      block(
        { ...COLUMNS.day, top: base - Math.max(drawing.above, 5), bottom: base + drawing.below + 1 },
        () => drawing[layer],
        base,
      ),
    );

  const frame = buildFrame(analysis, layout);
  const dayBlocks = [
    grid,
    ...rowBlocks('backdrop'),
    block({ ...day, left: COLUMNS.element.left, right: COLUMNS.closing.right }, () => drawTracks(layout)),
    block(day, () => [...drawTies(timeline, layout), ...runs.map((run) => run.stroke)]),
    ...rowBlocks('shapes'),
    // With one locomotive there is nothing to tell apart (art. 14(9)).
    block(day, () => (plan.station.locomotives.length > 1 ? labelRuns(runs, layout) : [])),
  ];
  return { ...frame, blocks: [...dayBlocks, ...frame.blocks], dayBlocks, layout, grid };
}

/** Every shape, in the sheet's own coordinates and in the order of painting. */
export function allShapes(sheet: Sheet): Shape[] {
  return sheet.blocks.flatMap(({ origin, shapes }) =>
    shapes().map((shape) => (origin === 0 ? shape : lowered(shape, origin))),
  );
}
