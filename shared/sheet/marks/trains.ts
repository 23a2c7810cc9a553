import { formatNumber } from '../../messages/index.ts';
import { directionOf, trainName, wagonCount } from '../../plan/facts.ts';
import { rowKey, type RowKey, trainKey } from '../../plan/item.ts';
import type { Movement, Train } from '../../plan/schema.ts';
import { DAY, formatClock, until, wrap } from '../../time/clock.ts';
import { span } from '../../time/span.ts';
import type { Timeline } from '../../timeline/index.ts';
import type { Passage } from '../../timeline/passages.ts';
import { type Ink, TRAIN_COLOURS, TRAIN_INKS } from '../inks.ts';
import { remembered } from '../../remembered.ts';
import type { RowSpec } from '../rows.ts';
import { type Align, ro } from '../text.ts';
import { type AddMark, bar, isWanted, type LabelMark, type PassageMark } from './mark.ts';

/** A stand up to this long has its number centred over it; a longer one has it at the start. */
const SHORT_STAND = 40 * 60;

const compositions = new WeakMap<Movement, string>();

/** Wagons, axles, tonnes and groups, as far as they are known (art. 13(8)). */
function composition(movement: Movement): string {
  let known = compositions.get(movement);
  if (known !== undefined) return known;
  const destinations = new Set(movement.wagons?.flatMap((group) => group.destination || []));
  const groups = destinations.size || ('to' in movement ? movement.takes?.destinations.length : 0);
  const parts = [
    ['sheet.wagons', wagonCount(movement)],
    ['sheet.axles', movement.axles],
    ['sheet.tonnes', movement.tonnes],
    ['sheet.groups', groups],
  ] as const;
  known = parts.flatMap(([key, value]) => (value ? ro(key, { value: formatNumber('ro', value) }) : [])).join(', ');
  compositions.set(movement, known);
  return known;
}

function standInk(train: Train): Ink {
  return TRAIN_INKS[train.type][train.processing ? 'processed' : 'transit'];
}

export function passageMark({ start, length, side, prepare, train }: Passage, isHostile: boolean): PassageMark {
  return {
    type: 'passage',
    start,
    length,
    side,
    prepare,
    trainType: train.type,
    isHostile,
    item: trainKey(train),
    part: side,
  };
}

function label(
  { train, side }: Pick<Passage, 'train' | 'side'>,
  at: number,
  text: string,
  form: LabelMark['form'],
  align: Align,
  detail = '',
): LabelMark {
  const part = form === 'tick' ? side : undefined;
  return {
    type: 'label',
    at,
    text,
    detail,
    colour: TRAIN_COLOURS[train.type],
    align,
    form,
    item: trainKey(train),
    part,
  };
}

function numberOnLine(passage: Passage): LabelMark | undefined {
  const { train, side, movement } = passage;
  const { arrival, departure } = train;
  const name = trainName(train);
  const detail = composition(movement);
  if (arrival && departure && arrival.line === departure.line) {
    const stand = until(arrival.at, departure.at);
    const isSame = composition(arrival) === composition(departure) || !composition(departure);
    if (isSame && side === 'departure') return undefined;
    if (isSame && stand <= SHORT_STAND && arrival.at + stand <= DAY)
      return label(passage, wrap(arrival.at + stand / 2), name, 'train', 'middle', detail);
  }
  return label(passage, movement.at, name, 'train', side === 'arrival' ? 'start' : 'end', detail);
}

/** The part of a stand that is drawn at the left edge needs a number of its own. */
function numberAfterMidnight(train: Train): LabelMark {
  return label({ train, side: 'departure' }, 0, trainName(train), 'train', 'start');
}

const SIDE_ROWS = {
  arrival: { direction: 'arrival-direction', times: 'arrival-times' },
  departure: { direction: 'departure-direction', times: 'departure-times' },
} as const;

/** Each side's number and time. An edit leaves most trains as they are, and their marks then compare at once. */
const ticks = {
  arrival: new WeakMap<Train, [LabelMark, LabelMark]>(),
  departure: new WeakMap<Train, [LabelMark, LabelMark]>(),
};

function ticksOf(passage: Passage): [number: LabelMark, time: LabelMark] {
  const { at } = passage.movement;
  return remembered(ticks[passage.side], passage.train, (train) => [
    label(passage, at, trainName(train), 'tick', 'middle'),
    label(passage, at, formatClock(at), 'tick', 'middle'),
  ]);
}

function addTicks(passage: Passage, add: AddMark, only: RowSpec | undefined): void {
  const { train, side } = passage;
  const rows = SIDE_ROWS[side];
  const direction = directionOf(train, side);
  if (isWanted(only, rows.direction, direction))
    add(only?.key ?? rowKey(rows.direction, direction), ticksOf(passage)[0]);
  if (isWanted(only, rows.times)) add(only?.key ?? rowKey(rows.times), ticksOf(passage)[1]);
}

export function addTrainMarks(
  { passages, stays }: Timeline,
  unplaced: Map<Train, RowKey>,
  add: AddMark,
  only?: RowSpec,
): void {
  for (const passage of passages) {
    if (only?.type !== 'line') addTicks(passage, add, only);
    if (only && only.type !== 'line' && only.type !== 'unplaced') continue;
    const { line } = passage.movement;
    const row = line === undefined ? unplaced.get(passage.train) : isWanted(only, 'line', line) && rowKey('line', line);
    if (!row) continue;
    add(row, passageMark(passage, false));
    const number = numberOnLine(passage);
    if (number) add(row, number);
  }
  for (const stay of stays) {
    if (stay.form !== 'stand' || stay.length === 0 || !isWanted(only, 'line', stay.line)) continue;
    // A set that has been shunted away has no entry or exit beside it to carry its number.
    const name = stay.broughtBy && stay.clearedBy ? trainName(stay.train) : '';
    if (stay.start + stay.length > DAY && !name) add(rowKey('line', stay.line), numberAfterMidnight(stay.train));
    add(rowKey('line', stay.line), bar(stay, standInk(stay.train), 'line', trainKey(stay.train), name));
  }
  for (const [train, row] of unplaced) {
    const { arrival, departure } = train;
    if (arrival && departure)
      add(row, bar(span(arrival.at, until(arrival.at, departure.at)), standInk(train), 'line', trainKey(train)));
  }
}
