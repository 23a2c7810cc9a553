// Each tool's picture is the sign that it draws.
import type { Side, TrainType } from '../../shared/plan/vocabulary.ts';
import { fromMm } from '../../shared/sheet/geometry.ts';
import { INKS, TRAIN_INKS } from '../../shared/sheet/inks.ts';
import { OPERATION_INKS } from '../../shared/sheet/marks/operations.ts';
import { box, figure, rectangle, type Shape } from '../../shared/sheet/shapes.ts';
import { barSign } from '../../shared/sheet/signs/bar.ts';
import { passageSign } from '../../shared/sheet/signs/passage.ts';
import { runSign } from '../../shared/sheet/signs/run.ts';
import { wagonsSign } from '../../shared/sheet/signs/wagons.ts';
import { span, type Span } from '../../shared/time/span.ts';
import type { DrawingTool } from './tools.ts';

export const TOOL_SIGN_WIDTH = 9;

const time = (from: number, to: number): Span => span(fromMm(from), fromMm(to - from));

function passage(side: Side, from: number, to: number, trainType: TrainType = 'freight'): Shape[] {
  return passageSign({ ...time(from, to), side, trainType, prepare: 0, isHostile: false });
}

function through(type: TrainType, stand: number): Shape[] {
  const [arrives, leaves] = [4.5 - stand / 2, 4.5 + stand / 2];
  const bar = barSign(time(arrives, leaves), TRAIN_INKS[type].transit, 0);
  return [...bar, ...passage('arrival', 0, arrives, type), ...passage('departure', leaves, 9, type)];
}

export function signOf(tool: DrawingTool): Shape[] {
  switch (tool) {
    case 'passenger':
    case 'parcel':
      return through(tool, 2);
    case 'transit':
      return through('freight', 4);
    case 'to-break-up':
      return passage('arrival', 2, 7);
    case 'formed':
      return passage('departure', 2, 7);
    case 'breakup':
      return [wagonsSign(7, 0, 1)[0]];
    case 'makeup':
      return [wagonsSign(2, 0, -1)[0]];
    case 'shunt':
    case 'light-run':
      return runSign(time(1, 8), -5, 0, tool === 'shunt');
    case 'note':
      return [rectangle(box(0, -5, 9, 5), INKS.note), ...[-3.3, -1.7].map((y) => figure([1.5, y, 7.5, y], INKS.rule))];
    default:
      return barSign(time(0, 9), OPERATION_INKS[tool], -1);
  }
}
