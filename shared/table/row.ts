// One row of a train table as a train. A field that the table has no column for is left out, and one with an empty
// cell is undefined, so that laid over a plan's train the first keeps its value and the second clears it.
import { sumOf } from '../collections.ts';
import { LIMITS, type Limits } from '../edits/typed.ts';
import { typedDays } from '../edits/typed-days.ts';
import { typedNames } from '../edits/typed-names.ts';
import { typedWagons } from '../edits/typed-wagons.ts';
import { InputError, type Message, msg } from '../messages/index.ts';
import type { Movement, Train, WagonGroup } from '../plan/schema.ts';
import { type Side, SIDES, type WagonKind } from '../plan/vocabulary.ts';
import { fold } from '../text.ts';
import type { Layout } from './columns.ts';
import { readGroupHeading } from './headings.ts';
import type { ColumnRole, SideField } from './roles.ts';
import { type Notation, timeIn } from './times.ts';
import { flagIn, isPassengerCategory, numberIn, plainName, typeNamed, wagonsIn } from './values.ts';

export interface RowContext {
  layout: Layout;
  notation: Notation | undefined;
  /** Wagons for one of these are local. */
  loadingPoints: readonly string[];
  refuse(column: number, cause: Message): void;
}

const amount =
  (limits: Limits) =>
  (text: string): number | undefined =>
    numberIn(text, limits);
const names = (text: string): string[] | undefined => (text ? typedNames(text) : undefined);

export class RowReader {
  readonly #cells: string[];
  readonly #context: RowContext;

  constructor(cells: string[], context: RowContext) {
    this.#cells = cells;
    this.#context = context;
  }

  #columnOf(role: ColumnRole): number {
    return this.#context.layout.roles.indexOf(role);
  }

  /** The side's own column, or else the one for both sides. */
  #sideColumn(side: Side, field: SideField): number {
    const own = this.#columnOf(`${side}.${field}`);
    return own >= 0 ? own : this.#columnOf(field as ColumnRole);
  }

  #text(column: number): string {
    return this.#cells[column] ?? '';
  }

  #read<T>(column: number, read: (text: string) => T): T | undefined {
    try {
      if (/^#[A-Z/0#]+[!?]?$/.test(this.#text(column)))
        throw new InputError(msg('table.formula', { text: this.#text(column) }));
      return read(this.#text(column));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#context.refuse(column, error.summary);
      return undefined;
    }
  }

  #field<K extends string, T>(key: K, column: number, read: (text: string) => T): Partial<Record<K, T>> {
    return column < 0 ? {} : ({ [key]: this.#read(column, read) } as Record<K, T>);
  }

  #has(side: Side): boolean {
    return this.#text(this.#columnOf(`${side}.time`)) !== '';
  }

  #identity(): Pick<Train, 'number' | 'type' | 'category'> {
    const [numberColumn, typeColumn, categoryColumn] = [
      this.#columnOf('number'),
      this.#columnOf('type'),
      this.#columnOf('category'),
    ];
    const written = this.#read(numberColumn, plainName) ?? '';
    if (this.#text(numberColumn) === '') this.#context.refuse(numberColumn, msg('table.noNumber'));
    const [, prefix, digits] = categoryColumn < 0 ? (/^(\D+?) ?(\d+)$/.exec(written) ?? []) : [];
    const [kind, category] = [this.#text(typeColumn), this.#text(categoryColumn)];
    // Either column is often used for the other.
    const named = typeNamed(kind) ?? (typeColumn < 0 ? typeNamed(category) : undefined);
    const implied = [category, kind, prefix].find(isPassengerCategory);
    if (kind && !named && !isPassengerCategory(kind))
      this.#context.refuse(typeColumn, msg('table.type', { text: kind }));
    const isOwn = categoryColumn >= 0 && !(named && typeColumn < 0);
    return {
      number: digits && isPassengerCategory(prefix) ? digits : written,
      type: named ?? (implied ? 'passenger' : 'freight'),
      ...((isOwn || implied) && { category: (isOwn && category) || implied }),
    };
  }

  #groups(side: Side, usual: WagonKind): WagonGroup[] | undefined {
    const { roles, heading } = this.#context.layout;
    const columns = [...roles.keys()].filter((n) => roles[n] === 'group' || roles[n] === `${side}.group`);
    if (columns.length === 0) return undefined;
    return columns.flatMap((n) => {
      const count = this.#read(n, amount(LIMITS.count));
      const { name } = readGroupHeading(heading.texts[n] ?? '');
      const [group] = (count && this.#read(n, () => typedWagons(`${count} ${name}`, usual))) || [];
      if (!group) return [];
      const point = this.#context.loadingPoints.find((id) => fold(id) === fold(group.destination ?? ''));
      if (point) return { ...group, kind: 'local' as const, destination: point };
      // A heading that is only a destination leaves the kind to the train.
      return group.destination === name ? { ...group, kind: usual } : group;
    });
  }

  #wagons(side: Side, train: Pick<Train, 'type'>): Pick<Movement, 'wagons'> {
    const column = this.#sideColumn(side, 'wagons');
    const runsThrough = SIDES.every((it) => this.#has(it));
    const usual = runsThrough || train.type !== 'freight' ? 'transit' : 'processed';
    const listed = column < 0 ? undefined : this.#read(column, (text) => wagonsIn(text, usual));
    let groups = this.#groups(side, usual);
    if (!listed && !groups) return {};
    const rest = sumOf(listed ?? [], ({ count }) => count) - sumOf(groups ?? [], ({ count }) => count);
    if (listed?.length && groups?.length && rest !== 0) {
      if (rest < 0 || !runsThrough)
        this.#context.refuse(
          column,
          msg('table.sum', { text: this.#text(column), sum: sumOf(groups, ({ count }) => count) }),
        );
      // Where a through train has destinations for only some wagons, those are set down or taken on here.
      const exchanged = groups.map((group): WagonGroup =>
        group.kind === 'transit' ? { ...group, kind: 'processed' } : group,
      );
      groups = [{ kind: 'transit', count: rest }, ...exchanged];
    }
    let wagons = groups?.length ? groups : (listed ?? []);
    const isArrivals = !this.#context.layout.roles.some((role) => /^departure\.(wagons|group)/.test(role));
    if (side === 'departure' && runsThrough && isArrivals) wagons = wagons.filter(({ kind }) => kind === 'transit');
    return { wagons: wagons.length > 0 ? wagons : undefined };
  }

  #movement(
    side: Side,
    train: Pick<Train, 'type'>,
  ): (Omit<Movement, 'from' | 'to'> & { direction: string }) | undefined {
    const [time, direction] = [this.#columnOf(`${side}.time`), this.#sideColumn(side, 'direction')];
    const isOwn = direction === this.#columnOf(`${side}.direction`);
    if (!this.#has(side)) {
      if (isOwn && this.#text(direction))
        this.#context.refuse(
          time < 0 ? direction : time,
          msg('table.noTime', { side, direction: this.#text(direction) }),
        );
      return undefined;
    }
    if (direction >= 0 && !this.#text(direction)) this.#context.refuse(direction, msg('table.noDirection', { side }));
    if (!isOwn && direction >= 0 && SIDES.every((it) => this.#has(it)))
      this.#context.refuse(direction, msg('table.oneDirection'));
    const line = this.#read(this.#sideColumn(side, 'line'), plainName);
    const field = <K extends SideField, T>(key: K, read: (text: string) => T): Partial<Record<K, T>> =>
      this.#field(key, this.#sideColumn(side, key), read);
    return {
      direction: this.#read(direction, String) ?? '',
      at: this.#read(time, (text) => timeIn(text, this.#context.notation)) ?? 0,
      ...(line && { line }),
      ...field('minutes', amount(LIMITS.minutes)),
      ...field('prepare', amount(LIMITS.minutes)),
      ...field('via', names),
      ...field('hostile', names),
      ...this.#wagons(side, train),
      ...field('axles', amount(LIMITS.count)),
      ...field('tonnes', amount(LIMITS.tonnes)),
    };
  }

  #takes(): Pick<NonNullable<Train['departure']>, 'takes'> {
    const [column, most] = [this.#columnOf('takes'), this.#columnOf('maxWagons')];
    if (column < 0 && most < 0) return {};
    const [destinations, maxWagons] = [this.#read(column, names), this.#read(most, amount(LIMITS.count))];
    return {
      takes: destinations || maxWagons !== undefined ? { destinations: destinations ?? [], maxWagons } : undefined,
    };
  }

  /** Directions, lines and the train that the set leaves as are still in the table's own words. */
  train(): Omit<Train, 'id'> {
    const identity = this.#identity();
    const [arrival, departure] = SIDES.map((side) => this.#movement(side, identity));
    if (!arrival && !departure)
      this.#context.refuse(Math.max(...SIDES.map((side) => this.#columnOf(`${side}.time`))), msg('problem.noMovement'));
    const { direction: from = '', ...arriving } = arrival ?? { at: 0 };
    const { direction: to = '', ...leaving } = departure ?? { at: 0 };
    return {
      ...identity,
      ...this.#field('length', this.#columnOf('length'), amount(LIMITS.metres)),
      ...this.#field('processing', this.#columnOf('processing'), flagIn),
      ...this.#field('days', this.#columnOf('days'), typedDays),
      ...this.#field('continuesAs', this.#columnOf('continuesAs'), (text) => plainName(text) || undefined),
      arrival: arrival && { from, ...arriving },
      departure: departure && { to, ...leaving, ...this.#takes() },
    };
  }
}
