import type { Analysis } from '../analysis.ts';
import { drawGrid, drawTracks } from './frame/grid.ts';
import { buildFrame, type Frame } from './frame/index.ts';
import { COLUMNS } from './geometry.ts';
import { type Layout, layOutRows, type Row } from './layout.ts';
import { drawRuns, drawTies, KnownLinks, labelRuns, type Run } from './links.ts';
import { marksByRow } from './marks/index.ts';
import type { Mark } from './marks/mark.ts';
import { listGroups, type RowSpec, unplacedRows } from './rows.ts';
import { block, type Block, type Box } from './shapes.ts';

/** The drawn plan. `blocks` are in the order in which they are painted. */
export interface Sheet extends Frame {
  layout: Layout;
  grid: Block;
  runLabels: Block;
  links: KnownLinks;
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

/** How far the signs of a row that keeps its height are taken to reach over its neighbours. */
const OVERFLOW = 15;

function areaOf(row: Row, keepsHeight: boolean): Box {
  const { left, right } = COLUMNS.day;
  if (keepsHeight) return { left, right, top: row.top - OVERFLOW, bottom: row.bottom + OVERFLOW };
  return { left, right, top: row.base - Math.max(row.extent.above, 5), bottom: row.base + row.extent.below + 1 };
}

export function buildSheet(analysis: Analysis, { previous, keepRows = false, folded }: SheetOptions = {}): Sheet {
  const { plan, timeline } = analysis;
  const unplaced = unplacedRows(plan);
  // Rows that keep their heights need not be drawn to be stacked, so each finds its marks when it comes into view.
  const all = keepRows ? undefined : marksByRow(timeline, unplaced);
  const marks = (row: RowSpec): Mark[] | undefined =>
    (all && row.type !== 'switch' ? all : marksByRow(timeline, unplaced, row)).get(row.key);
  const unplacedCount =
    keepRows && previous
      ? previous.layout.rows.filter((row) => row.type === 'unplaced').length
      : new Set(unplaced.values()).size;
  const layout = layOutRows(listGroups(plan, unplacedCount), marks, previous?.layout, keepRows, folded);
  const { height, rows } = layout;
  const day = { ...COLUMNS.day, top: -2, bottom: height + 2 };
  const grid = previous?.layout.height === height ? previous.grid : block(day, () => drawGrid(height));
  const isInPlace =
    keepRows && previous && rows.every(({ key, base }) => previous.layout.byKey.get(key)?.base === base);
  const links = isInPlace ? previous.links : new KnownLinks();
  let drawnRuns: Run[] | undefined;
  const runs = (): Run[] => (drawnRuns ??= drawRuns(timeline, layout, links));
  const rowBlocks = (layer: 'backdrop' | 'shapes'): Block[] =>
    rows.map((row) => block(areaOf(row, keepRows), () => row.drawing[layer], row.base));

  const frame = buildFrame(analysis, layout);
  // With one locomotive there is nothing to tell apart (art. 14(9)).
  const runLabels = block(day, () => (plan.station.locomotives.length > 1 ? labelRuns(runs(), layout, links) : []));
  const dayBlocks = [
    grid,
    ...rowBlocks('backdrop'),
    block({ ...day, left: COLUMNS.element.left, right: COLUMNS.closing.right }, () => drawTracks(layout)),
    block(day, () => [...drawTies(timeline, layout, links), ...runs().map((run) => run.stroke)]),
    ...rowBlocks('shapes'),
    runLabels,
  ];
  return { ...frame, blocks: [...dayBlocks, ...frame.blocks], dayBlocks, layout, grid, runLabels, links };
}
