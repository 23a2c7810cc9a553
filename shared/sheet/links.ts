// What is drawn from one row to another: runs, and the uprights that tie sorting work to its wagons.
import { NONE } from '../collections.ts';
import { linesOf, spanOf } from '../plan/facts.ts';
import { operationKey, rowKey } from '../plan/item.ts';
import type { Operation } from '../plan/schema.ts';
import { isRun } from '../plan/vocabulary.ts';
import { endOf } from '../time/span.ts';
import type { Timeline } from '../timeline/index.ts';
import { COLUMNS, toMm } from './geometry.ts';
import { INKS } from './inks.ts';
import { type Layout, rowAt } from './layout.ts';
import { remembered } from '../remembered.ts';
import { figure, type Figure, type Text } from './shapes.ts';
import { runSign } from './signs/run.ts';
import { Space } from './space.ts';
import { text, widthOf } from './text.ts';

export interface Run {
  stroke: Figure;
  locomotive: string | undefined;
}

/** Millimetres of a run's line between its labels: "din loc în loc" (art. 14(9)). */
const LABEL_PITCH = 90;

const baseOf = (layout: Layout, line: string | undefined): number => layout.byKey.get(rowKey('line', line))?.base ?? 0;

/** What is already drawn for each operation. It holds only while the rows keep their places. */
export class KnownLinks {
  readonly runs = new WeakMap<Operation, Run[]>();
  readonly ties = new WeakMap<Operation, Figure[]>();
  readonly labels = new WeakMap<Run, Text[]>();
}

/** `flatMap`, for items whose parts may be known already. */
function partsOf<T extends object, P>(items: readonly T[], known: WeakMap<T, P[]>, draw: (item: T) => P[]): P[] {
  const parts: P[] = [];
  for (const item of items) for (const part of remembered(known, item, draw)) parts.push(part);
  return parts;
}

export function drawRuns({ lookup }: Timeline, layout: Layout, known = new KnownLinks()): Run[] {
  return partsOf(
    lookup.operations.filter(({ kind }) => isRun(kind)),
    known.runs,
    (operation) => {
      const { kind, from, to, locomotive } = operation;
      const owner = { item: operationKey(operation), part: 'run' } as const;
      const strokes = runSign(spanOf(operation), baseOf(layout, from), baseOf(layout, to), kind === 'shunt', owner);
      return strokes.map((stroke) => ({ stroke, locomotive }));
    },
  );
}

export function drawTies({ lookup }: Timeline, layout: Layout, known = new KnownLinks()): Figure[] {
  return partsOf(
    lookup.operations.filter(({ moves }) => moves),
    known.ties,
    (operation) => {
      const { moves, line, kind } = operation;
      if (isRun(kind) || line === undefined || !moves || linesOf(operation).length < 2) return [];
      const tie = (time: number, end: 'from' | 'to'): Figure => {
        const ys = [line, ...moves.map((move) => move[end])].map((id) => baseOf(layout, id));
        return figure([toMm(time), Math.min(...ys), toMm(time), Math.max(...ys)], INKS.tie);
      };
      return [tie(operation.at, 'from'), tie(endOf(spanOf(operation)), 'to')];
    },
  );
}

/** Writes M1, M2… on each run, at the free place nearest to the middle of each stretch of its line. */
export function labelRuns(runs: readonly Run[], layout: Layout, known = new KnownLinks()): Text[] {
  const own = new Space();
  for (const run of runs) for (const label of known.labels.get(run) ?? NONE) own.take(label);
  const isFree = (left: number, right: number, y: number): boolean => {
    const row = rowAt(layout, y);
    if (!row || y - 1.4 < row.top || y + 1.4 > row.bottom || left < COLUMNS.day.left || right > COLUMNS.day.right)
      return false;
    const area = { left, right, top: y - 1.4, bottom: y + 1.4 };
    return (
      own.isFree(area) &&
      row.drawing.used.isFree({ left, right, top: area.top - row.base, bottom: area.bottom - row.base })
    );
  };

  return partsOf(runs, known.labels, ({ stroke, locomotive }) => {
    const labels: Text[] = [];
    if (locomotive === undefined) return labels;
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = stroke.points;
    const length = Math.max(1, Math.hypot(x2 - x1, y2 - y1));
    const count = Math.ceil(length / LABEL_PITCH);
    const half = widthOf(locomotive) / 2 + 0.3;
    for (let n = 0; n < count; n++) {
      // On the line if possible, and only then beside it.
      search: for (const aside of [0, half + 0.3, -half - 0.3, 2 * half, -2 * half]) {
        for (let step = 0; step <= length / count + 2; step++) {
          const share = (n + 0.5) / count + ((step % 2 ? -1 : 1) * Math.ceil(step / 2)) / length;
          const x = x1 + (x2 - x1) * share + aside;
          const y = y1 + (y2 - y1) * share - (y1 === y2 ? 1.8 : 0);
          if (!isFree(x - half, x + half, y)) continue;
          const label = text(locomotive, x, y + 0.9, {
            align: 'middle',
            colour: INKS.shunt.stroke,
            patch: true,
            owner: stroke.owner,
          });
          own.take(label);
          labels.push(label);
          break search;
        }
      }
    }
    return labels;
  });
}
