// Entry, exit and passing times from the station's geometry (art. 2(2)).
import { byId } from '../collections.ts';
import { lengthsOfDirection, lengthsOfLine } from '../layout/lengths.ts';
import { msg } from '../messages/index.ts';
import { directionOf, isNonStop, normOrFallback, wagonCount } from '../plan/facts.ts';
import { isDirect } from '../plan/line-use.ts';
import type { Direction, Line, Movement, Station, Train } from '../plan/schema.ts';
import { type Side, takesTrains } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { MINUTES_PER_DAY } from '../time/clock.ts';
import { STATION, statedAt } from './places.ts';
import {
  type Bindings,
  type Block,
  counted,
  type Offer,
  prescribed,
  type Quantity,
  tagged,
  taken,
  Worksheet,
} from './worksheet.ts';

/** Parcel trains run at the speeds of passenger trains. */
export const TRAFFICS = ['freight', 'passenger'] as const;
export type Traffic = (typeof TRAFFICS)[number];
export const trafficOf = ({ type }: Train): Traffic => (type === 'freight' ? type : 'passenger');

export function trainLines({ lines, compartments }: Station): Line[] {
  const known = byId(compartments);
  return lines.filter(({ compartment }) => takesTrains(known.get(compartment)?.role));
}

export function ownLength(station: Station, train: Train, movement: Movement): number | undefined {
  const wagons = train.type === 'freight' ? wagonCount(movement) : 0;
  return train.length || wagons * normOrFallback(station, 'wagonLength') || undefined;
}

function fromLayout(value: number | undefined): Offer | undefined {
  return value === undefined ? undefined : { value, source: 'layout' };
}

/** `lengths` are those of the direction's drawn trains. */
export function geometryOf(
  station: Station,
  direction: Direction,
  lengths?: Record<Traffic, number | undefined>,
): Worksheet {
  const sheet = new Worksheet(station, { list: 'directions', id: direction.id });
  sheet.begin(msg('capacity.block.geometry'));
  if (sheet.choice('signal') === 'distant') sheet.input('lsp');
  else sheet.input('lp', prescribed(100));
  const drawn = lengthsOfDirection(station, direction.id);
  for (const key of ['ls', 'ld'] as const) sheet.input(key, fromLayout(drawn[key]));
  for (const key of ['lfr', 'tp', 'tpExit'] as const) sheet.input(key);
  sheet.input('vi', fromLayout(drawn.vi));
  sheet.input('lst', fromLayout(drawn.lst), STATION);
  if (sheet.choice('ending') === 'terminus') sheet.input('vterm', prescribed(15));
  for (const traffic of TRAFFICS) {
    for (const id of ['vs', 'vm'] as const) sheet.input(`${id}_${traffic}`);
    sheet.input(`ltr_${traffic}`, lengths && counted(lengths[traffic]));
  }
  return sheet;
}

/** The times of one kind of train on one line. Each is worked out when it is asked for. */
export class LineTimes {
  readonly sheet: Worksheet;
  readonly block: Block;
  readonly #hasDistant: boolean;
  readonly #isTerminus: boolean;
  /** A train that is no faster than the switches allow does not slow down for them. */
  readonly #slows: boolean;
  readonly #exitBindings: Bindings = {};
  #hasBraking = false;

  constructor(geometry: Worksheet, { id, end }: Direction, line: Line, traffic: Traffic, length?: number) {
    const sheet = (this.sheet = geometry.fork({ list: 'lines', id: line.id }));
    const stated = statedAt(geometry.station, geometry.place);
    [this.#hasDistant, this.#isTerminus] = [stated?.signal !== 'no-distant', stated?.ending === 'terminus'];
    const kind = isDirect(line) ? 'direct' : 'diverging';
    this.block = sheet.begin(msg('capacity.block.line', { line: line.id, kind, traffic: msg(`tag.${traffic}`) }));
    for (const [name, key] of Object.entries(tagged(traffic, 'vs', 'vm', 'ltr')))
      sheet.set(name as 'vs', geometry.get(key));
    if (length !== undefined) sheet.set('ltr', { key: 'ltr', value: length, missing: [] });
    sheet.input('lu', undefined, sheet.place, line.id);
    // What is typed for the whole direction outweighs the line's own route.
    const drawn = lengthsOfLine(geometry.station, id, line.id);
    const offer = (key: 'ld' | 'vi', value: number | undefined): Offer =>
      (stated?.values?.[key] === undefined && fromLayout(value)) || taken(geometry.get(key));
    const ld = sheet.set('ld', sheet.input(`ld_${end}`, offer('ld', drawn.ld)));
    if (ld.typed === undefined && ld.offer?.source === 'layout' && (drawn.ldExit ?? drawn.ld) !== drawn.ld) {
      this.#exitBindings = { ld: 'ldExit' };
      sheet.set('ldExit', sheet.input(`ldExit_${end}`, fromLayout(drawn.ldExit)));
    }
    const limit = drawn.hasZeroOverlap ? fromLayout(drawn.vi) : offer('vi', drawn.vi);
    const turnout = kind === 'direct' && drawn.vi === undefined ? Infinity : sheet.input('vi', limit).value;
    this.#slows = turnout !== Infinity && !((turnout ?? 0) >= (sheet.get('vs').value ?? Infinity));
  }

  #brake(): void {
    if (!this.#hasBraking) for (const formula of ['braking2', 'braking1'] as const) this.sheet.apply(formula);
    this.#hasBraking = true;
  }

  entry(): Quantity {
    const { sheet } = this;
    if (this.#slows && !this.#isTerminus) {
      this.#brake();
      return sheet.apply(this.#hasDistant ? 5 : 10);
    }
    sheet.apply(this.#hasDistant ? 1 : 9);
    if (!this.#isTerminus) return sheet.apply(2);
    if (!this.#hasDistant) sheet.apply('sighting');
    return sheet.apply('2-terminus', this.#hasDistant ? { la: 'lsp' } : {});
  }

  exit(): Quantity {
    this.sheet.apply(3, this.#exitBindings);
    return this.sheet.apply(4);
  }

  /** Until the train has cleared the diagonal at which it enters, or the whole station. */
  passing(reach: 'entry' | 'station'): Quantity {
    const bindings = reach === 'entry' ? ({ lst: 'ld', lt: 'ltd', tt: 'ttd' } as const) : {};
    if (this.#slows) {
      this.#brake();
      return this.sheet.apply(this.#hasDistant ? 8 : 13, bindings);
    }
    this.sheet.apply(this.#hasDistant ? 6 : 11, bindings);
    return this.sheet.apply(this.#hasDistant ? 7 : 12, bindings);
  }
}

export interface MovementTime {
  /** None where an input is missing. */
  minutes: number | undefined;
  prepare: number;
  /** For the exit of a train that does not stop: how long before it the exit's switches are already held. */
  lead: number;
  block: Block;
}

function workOut(
  station: Station,
  direction: Direction,
  line: Line,
  train: Train,
  side: Side,
  length?: number,
): MovementTime {
  const times = new LineTimes(geometryOf(station, direction), direction, line, trafficOf(train), length);
  const { block, sheet } = times;
  const within = ({ value }: Quantity): number | undefined => value && Math.min(value, MINUTES_PER_DAY / 2);
  const prepare = (key: 'tp' | 'tpExit'): number => sheet.get(key).value ?? 0;
  if (side === 'arrival')
    return {
      minutes: within(isNonStop(train) ? times.passing('entry') : times.entry()),
      prepare: prepare('tp'),
      lead: 0,
      block,
    };
  if (!isNonStop(train)) return { minutes: within(times.exit()), prepare: prepare('tpExit'), lead: 0, block };
  // Its two triangles together are the passing time.
  const [lead, whole] = [within(times.passing('entry')), within(times.passing('station'))];
  return { minutes: lead && whole && Math.max(0, whole - lead), prepare: 0, lead: lead ?? 0, block };
}

const known = new WeakMap<Station, Map<string, MovementTime[]>>();

/**
 * None where the direction lacks even its route setting. A train with no line gets the longest time of any. With `isOpen`, one that
 * is still to get wagons is taken to fill its line.
 */
export function movementTime(
  station: Station,
  train: Train,
  side: Side,
  movement: Movement,
  isOpen = false,
): MovementTime | undefined {
  const id = directionOf(train, isNonStop(train) ? 'arrival' : side);
  const direction = station.directions.find((it) => it.id === id);
  if (direction?.capacity?.values?.[side === 'arrival' || isNonStop(train) ? 'tp' : 'tpExit'] === undefined)
    return undefined;
  const fills = isOpen && 'takes' in movement && !train.length;
  const length = ownLength(station, train, movement);
  const key = [side, trafficOf(train), isNonStop(train), fills || length, id?.length, id, movement.line].join();
  return remembered(
    remembered(known, station, () => new Map()),
    key,
    () => {
      const lines =
        movement.line === undefined ? trainLines(station) : station.lines.filter((it) => it.id === movement.line);
      const times = lines.map((line) =>
        workOut(station, direction, line, train, side, fills ? line.usefulLength : length),
      );
      const norm = normOrFallback(station, side === 'arrival' ? 'entry' : 'exit');
      return times.sort((a, b) => (b.minutes ?? norm) - (a.minutes ?? norm));
    },
  )[0];
}
