// What a click of the current tool would draw, before it is made.
import { proposeOperation } from '../../../shared/edits/propose/operation.ts';
import { addTrain } from '../../../shared/edits/propose/train.ts';
import { spanOf } from '../../../shared/plan/facts.ts';
import { rowKey } from '../../../shared/plan/item.ts';
import { isRun, SIDES } from '../../../shared/plan/vocabulary.ts';
import { toMm } from '../../../shared/sheet/geometry.ts';
import { INKS, TRAIN_INKS } from '../../../shared/sheet/inks.ts';
import type { Layout } from '../../../shared/sheet/layout.ts';
import { OPERATION_INKS } from '../../../shared/sheet/marks/operations.ts';
import { box, lowered, rectangle, type Shape } from '../../../shared/sheet/shapes.ts';
import { barSign } from '../../../shared/sheet/signs/bar.ts';
import { passageSign } from '../../../shared/sheet/signs/passage.ts';
import { runSign } from '../../../shared/sheet/signs/run.ts';
import { wagonsSign } from '../../../shared/sheet/signs/wagons.ts';
import { until } from '../../../shared/time/clock.ts';
import { endOf, span } from '../../../shared/time/span.ts';
import type { Timeline } from '../../../shared/timeline/index.ts';
import { passageOf } from '../../../shared/timeline/passages.ts';
import type { Cursor } from '../board.svelte.ts';
import { type DrawingTool, isTrainTool, worksOn } from '../tools.ts';

export function ghostOf(timeline: Timeline, layout: Layout, tool: DrawingTool, { at, row }: Cursor): Shape[] {
  const { plan } = timeline;
  const base = layout.byKey.get(row)?.base;
  if (base === undefined || !worksOn(tool, row)) return [];
  if (tool === 'note') return [rectangle(box(toMm(at), base - 5, 16, 4), INKS.note)];
  if (isTrainTool(tool)) {
    const train = plan.station.directions.length > 0 && addTrain(plan, tool, undefined, at).plan.trains.at(-1);
    if (!train) return [];
    const stand = barSign(span(at, until(at, train.departure?.at ?? at)), TRAIN_INKS[train.type].transit, 0);
    const passages = SIDES.flatMap((side) =>
      train[side]
        ? passageSign({ ...passageOf(plan.station, train, side, train[side]), trainType: train.type, isHostile: false })
        : [],
    );
    return [...stand, ...passages].map((shape) => lowered(shape, base));
  }

  const operation = { id: '', ...proposeOperation(timeline, tool, { row, at }) };
  const time = spanOf(operation);
  const baseOf = (line: string | undefined): number => layout.byKey.get(rowKey('line', line))?.base ?? base;
  // Where a shunt goes is not known until it is dragged.
  if (tool === 'shunt') return barSign(time, INKS.shunt, base);
  if (isRun(tool)) return runSign(time, baseOf(operation.from), baseOf(operation.to), false);
  const wagons = (operation.moves ?? []).flatMap(({ from, to, count }) =>
    tool === 'breakup' ? wagonsSign(toMm(endOf(time)), baseOf(to), count) : wagonsSign(toMm(at), baseOf(from), -count),
  );
  return [...barSign(time, OPERATION_INKS[tool], baseOf(operation.line)), ...wagons];
}
