import { linesOf, spanOf } from '../plan/facts.ts';
import { idOf, type ItemKey, type RowKey, typeOf } from '../plan/item.ts';
import { MINUTE, offset, type Time } from '../time/clock.ts';
import { endOf } from '../time/span.ts';
import type { Timeline } from '../timeline/index.ts';
import { idsIn } from './change.ts';
import { itemsOf } from './items.ts';

/** The ends worth meeting: those on the row, and those of work by the same locomotive or crew or for the same train. */
export function neighbourEnds(
  { plan, passages }: Timeline,
  row: RowKey | undefined,
  moving: readonly ItemKey[],
): Time[] {
  const own = itemsOf(plan, moving).operations;
  const near = (field: 'locomotive' | 'crew' | 'train'): Set<string | undefined> =>
    new Set([
      ...own.flatMap((operation) => operation[field] ?? []),
      ...(row && typeOf(row) === field ? [idOf(row)] : []),
    ]);
  const [locomotives, crews, trains] = [near('locomotive'), near('crew'), near('train')];
  const line = row && typeOf(row) === 'line' ? idOf(row) : '';
  const [movingTrains, movingWork] = [idsIn(moving, 'train'), idsIn(moving, 'operation')];

  const ends: Time[] = [];
  for (const operation of plan.operations) {
    const isNear =
      locomotives.has(operation.locomotive) ||
      crews.has(operation.crew) ||
      trains.has(operation.train) ||
      linesOf(operation).includes(line);
    if (isNear && !movingWork.has(operation.id)) ends.push(operation.at, endOf(spanOf(operation)));
  }
  for (const { train, movement } of passages) {
    if ((movement.line === line || trains.has(train.id)) && !movingTrains.has(train.id)) ends.push(movement.at);
  }
  return ends;
}

/** A distance in whole minutes, unless one within `reach` of it brings one of `ends` onto one of `targets`. */
export function snapDistance(seconds: number, ends: readonly Time[], targets: readonly Time[], reach: number): number {
  let best = Math.round(seconds / MINUTE) * MINUTE;
  let least = reach;
  for (const end of ends) {
    for (const target of targets) {
      const miss = offset(end + seconds, target);
      if (Math.abs(miss) < least) [best, least] = [Math.round(seconds + miss), Math.abs(miss)];
    }
  }
  return best + 0;
}
