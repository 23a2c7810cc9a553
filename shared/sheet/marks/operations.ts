import { NONE } from '../../collections.ts';
import { spanOf } from '../../plan/facts.ts';
import { operationKey, rowKey } from '../../plan/item.ts';
import type { Operation } from '../../plan/schema.ts';
import { isRun, isServicing, type OperationKind } from '../../plan/vocabulary.ts';
import { endLine, type Idle, idleSpans } from '../../timeline/duties.ts';
import type { Timeline } from '../../timeline/index.ts';
import type { Lookup } from '../../timeline/lookup.ts';
import { type Ink, INKS } from '../inks.ts';
import { remembered } from '../../remembered.ts';
import type { RowSpec } from '../rows.ts';
import { type AddMark, bar, isWanted } from './mark.ts';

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

/** The operations that may leave a mark on the row. */
function workOn(lookup: Lookup, { type, id }: RowSpec): readonly Operation[] {
  if (type === 'line') return lookup.byLine.get(id) ?? NONE;
  if (type === 'locomotive') return lookup.byLocomotive.get(id) ?? NONE;
  return (type === 'crew' && lookup.byCrew.get(id)) || NONE;
}

/** Every line asks where the locomotives stand idle. */
const idleTimes = new WeakMap<Operation[], Idle[]>();
const restingLines = new WeakMap<Operation[], Set<string | undefined>>();
const endLines = (duty: Operation[]): Set<string | undefined> => new Set(duty.map(endLine));

export function addOperationMarks({ lookup, ledgers }: Timeline, add: AddMark, only?: RowSpec): void {
  // Where wagons or trains stand on the line, locomotives keep below it.
  const placeOn = (line: string): 'free' | 'below' => (ledgers.get(line)?.entries.length ? 'below' : 'free');

  for (const operation of only ? workOn(lookup, only) : lookup.operations) {
    const { kind, line, locomotive, crew } = operation;
    const time = spanOf(operation);
    const item = operationKey(operation);
    const ink = OPERATION_INKS[kind];
    const number = ink === INKS.process ? lookup.trains.get(operation.train ?? '')?.number : undefined;
    if (line !== undefined && !isRun(kind) && isWanted(only, 'line', line)) {
      // A process is under its train's number already; on a hump or a lead nothing else names the train.
      const label = isServicing(kind) ? locomotive : kind === 'process' ? (crew ?? locomotive) : number;
      add(rowKey('line', line), bar(time, ink, isServicing(kind) ? placeOn(line) : 'free', item, label));
    }
    if (locomotive !== undefined && isWanted(only, 'locomotive', locomotive))
      add(rowKey('locomotive', locomotive), bar(time, ink, 'free', item, number));
    if (crew !== undefined && isWanted(only, 'crew', crew))
      add(rowKey('crew', crew), bar(time, ink, 'free', item, number));
  }

  for (const [id, duty] of lookup.byLocomotive) {
    const isOwnRow = isWanted(only, 'locomotive', id);
    // A locomotive can only stand idle where some work has left it.
    if (only && !isOwnRow && !(only.type === 'line' && remembered(restingLines, duty, endLines).has(only.id))) continue;
    for (const idle of remembered(idleTimes, duty, idleSpans)) {
      if (isOwnRow) add(rowKey('locomotive', id), bar(idle, INKS.blocked, 'free', undefined, id));
      if (idle.line !== undefined && isWanted(only, 'line', idle.line))
        add(rowKey('line', idle.line), bar(idle, INKS.blocked, placeOn(idle.line), undefined, id));
    }
  }
}
