// What the drawn plan gives the formulas to count.
import { sumOf } from '../collections.ts';
import type { RowKey } from '../plan/item.ts';
import type { Operation, Station, Train } from '../plan/schema.ts';
import { HOUR, MINUTE } from '../time/clock.ts';
import { pieces, type Span } from '../time/span.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Passage } from '../timeline/passages.ts';
import type { Stay } from '../timeline/stays.ts';
import { areAlternatives } from '../timeline/variants.ts';
import type { Key } from './quantities.ts';
import { counted, countedOr, type Worksheet } from './worksheet.ts';

/** One day's traffic: of trains that run in each other's place, only the first is in it. */
export interface Day {
  station: Station;
  timeline: Timeline;
  trains: Train[];
  passages: Passage[];
  stays: Stay[];
  operations: Operation[];
}

export function dayOf(timeline: Timeline): Day {
  const { plan } = timeline;
  const trains: Train[] = [];
  const isTwin = (a: Train, b: Train): boolean =>
    !!(a.days ?? b.days) &&
    !!((a.arrival && b.arrival) ?? (a.departure && b.departure)) &&
    areAlternatives(timeline, a.id, b.id);
  for (const train of plan.trains) if (!trains.some((other) => isTwin(other, train))) trains.push(train);
  const ids = new Set(trains.map(({ id }) => id));
  return {
    station: plan.station,
    timeline,
    trains,
    passages: timeline.passages.filter(({ train }) => ids.has(train.id)),
    stays: timeline.stays.filter(({ train }) => ids.has(train.id)),
    operations: plan.operations.filter(({ train }) => train === undefined || ids.has(train)),
  };
}

export const trainOfWork = ({ timeline }: Day, { train }: Operation): Train | undefined =>
  timeline.lookup.trains.get(train ?? '');

/** Work on passenger and parcel trains is permanent time (art. 1(10)). */
export const isPermanent = (day: Day, operation: Operation): boolean =>
  (trainOfWork(day, operation)?.type ?? 'freight') !== 'freight';

export const minutesOf = (spans: readonly Pick<Span, 'length'>[]): number =>
  sumOf(spans, ({ length }) => length) / MINUTE;

export function meanOf<T>(items: readonly T[], valueOf: (item: T) => number): number | undefined {
  return items.length > 0 ? sumOf(items, valueOf) / items.length : undefined;
}

/** How many there are and their mean time. `usual` is the time where none is drawn. */
export function tally(
  sheet: Worksheet,
  count: Key,
  time: Key,
  spans: readonly Pick<Span, 'length'>[] = [],
  usual?: number,
): void {
  sheet.input(count, counted(spans.length));
  sheet.input(
    time,
    countedOr(
      meanOf(spans, ({ length }) => length / MINUTE),
      usual,
    ),
  );
}

export interface HourLoad {
  /** Of the hour, over all the element's rows. Above 1 where drawn work overlaps. */
  share: number;
  /** The busiest of those rows. */
  row: RowKey;
}

export function hourlyLoads(rows: readonly (readonly [RowKey, readonly Span[]])[]): HourLoad[] | undefined {
  const parts = rows.map(([row, spans]) => ({ row, busy: spans.flatMap(pieces) }));
  if (parts.every(({ busy }) => busy.length === 0)) return undefined;
  return Array.from({ length: 24 }, (_, hour) => {
    const loads = parts.map(({ row, busy }) => ({
      row,
      share:
        sumOf(busy, ([from, to]) => Math.max(0, Math.min(to, (hour + 1) * HOUR) - Math.max(from, hour * HOUR))) / HOUR,
    }));
    return {
      share: meanOf(loads, ({ share }) => share) ?? 0,
      row: loads.reduce((a, b) => (b.share > a.share ? b : a)).row,
    };
  });
}
