import { NONE } from '../../collections.ts';
import { spanOf } from '../../plan/facts.ts';
import { operationKey, rowKey } from '../../plan/item.ts';
import { isRun, isServicing, type OperationKind } from '../../plan/vocabulary.ts';
import { idleSpans } from '../../timeline/duties.ts';
import type { Timeline } from '../../timeline/index.ts';
import { type Ink, INKS } from '../inks.ts';
import { type AddMark, bar } from './mark.ts';

export const OPERATION_INKS: Record<OperationKind, Ink> = {
  process: INKS.process,
  breakup: INKS.process,
  makeup: INKS.process,
  shunt: INKS.shunt,
  'light-run': INKS.lightRun,
  hostile: INKS.blocked,
  water: INKS.water,
  service: INKS.service,
  'crew-change': INKS.crewChange,
  closure: INKS.closure,
};

export function addOperationMarks({ lookup, ledgers }: Timeline, add: AddMark): void {
  // Where wagons or trains stand on the line, locomotives keep below it.
  const placeOn = (line: string): 'free' | 'below' => (ledgers.get(line)?.entries.length ? 'below' : 'free');

  for (const operation of lookup.operations) {
    const { kind, line, locomotive, crew } = operation;
    const time = spanOf(operation);
    const item = operationKey(operation);
    const ink = OPERATION_INKS[kind];
    const number = ink === INKS.process ? lookup.trains.get(operation.train ?? '')?.number : undefined;
    if (line !== undefined && !isRun(kind)) {
      // A process is under its train's number already; on a hump or a lead nothing else names the train.
      const label = isServicing(kind) ? locomotive : kind === 'process' ? (crew ?? locomotive) : number;
      add(rowKey('line', line), bar(time, ink, isServicing(kind) ? placeOn(line) : 'free', item, label));
    }
    if (locomotive !== undefined) add(rowKey('locomotive', locomotive), bar(time, ink, 'free', item, number));
    if (crew !== undefined) add(rowKey('crew', crew), bar(time, ink, 'free', item, number));
    for (const id of operation.via ?? NONE) add(rowKey('switch', id), bar(time, INKS.switchShunting, 'line', item));
    for (const id of operation.hostile ?? NONE) add(rowKey('switch', id), bar(time, INKS.switchHostile, 'line', item));
  }

  for (const [id, duty] of lookup.byLocomotive) {
    for (const idle of idleSpans(duty)) {
      add(rowKey('locomotive', id), bar(idle, INKS.blocked, 'free', undefined, id));
      if (idle.line !== undefined)
        add(rowKey('line', idle.line), bar(idle, INKS.blocked, placeOn(idle.line), undefined, id));
    }
  }
}
