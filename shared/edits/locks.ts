// What the drafter may draw again carries `drafted`. All else is locked: what a person drew, changed or chose to keep.
import { byId } from '../collections.ts';
import { type ItemKey, trainKey } from '../plan/item.ts';
import type { Line, Movement, Operation, Plan, Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { mapItems } from './change.ts';
import { itemsOf, withLinkedWork } from './items.ts';

export type Part = NonNullable<Movement['drafted']>[number];

export function withoutMark<T extends Operation | Line | Movement>(item: T): T {
  if (item.drafted === undefined) return item;
  const rest = { ...item };
  delete rest.drafted;
  return rest;
}

export function withParts<T extends Movement>(movement: T, parts: readonly Part[]): T {
  const drafted = (['line', 'wagons'] as const).filter((part) => parts.includes(part));
  if (drafted.join() === (movement.drafted ?? []).join()) return movement;
  return drafted.length > 0 ? { ...movement, drafted } : withoutMark(movement);
}

export function mapSides(
  train: Train,
  map: <T extends Movement>(movement: T, side: (typeof SIDES)[number]) => T,
): Train {
  const [arrival, departure] = [
    train.arrival && map(train.arrival, 'arrival'),
    train.departure && map(train.departure, 'departure'),
  ];
  if (arrival === train.arrival && departure === train.departure) return train;
  return { ...train, ...(arrival && { arrival }), ...(departure && { departure }) };
}

/** Closures and hostile times are facts that the drafter works around and could not draw again. */
const canBeUnlocked = ({ kind }: Operation): boolean => kind !== 'closure' && kind !== 'hostile';

/** A train is locked or unlocked with its work. */
export function setLocked(plan: Plan, keys: readonly ItemKey[], isLocked: boolean): Plan {
  const partsOf = (train: Train, movement: Movement): Part[] => [
    ...(movement.line === undefined ? [] : (['line'] as const)),
    ...(movement === train.departure && train.departure.takes && movement.wagons ? (['wagons'] as const) : []),
  ];
  return mapItems(plan, withLinkedWork(plan, keys), {
    train: (train) => mapSides(train, (movement) => withParts(movement, isLocked ? [] : partsOf(train, movement))),
    operation: (operation) =>
      isLocked
        ? withoutMark(operation)
        : operation.drafted || !canBeUnlocked(operation)
          ? operation
          : { ...operation, drafted: true },
  });
}

/** None where the items hold nothing that a lock applies to. */
export function lockStateOf(plan: Plan, keys: readonly ItemKey[]): 'locked' | 'unlocked' | 'mixed' | undefined {
  const { trains, operations } = itemsOf(plan, withLinkedWork(plan, keys));
  const placed = trains.flatMap((train) =>
    SIDES.flatMap((side) => (train[side]?.line === undefined ? [] : train[side])),
  );
  const marks = new Set([...placed, ...operations.filter(canBeUnlocked)].map(({ drafted }) => !!drafted));
  return marks.size === 0 ? undefined : marks.size > 1 ? 'mixed' : marks.has(true) ? 'unlocked' : 'locked';
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function lockRestatedStock(before: Plan, after: Plan): Plan {
  const known = byId(before.station.lines);
  const isRestated = ({ id, drafted, openingStock }: Line): boolean =>
    !!drafted && known.has(id) && !isSame(known.get(id)?.openingStock, openingStock);
  if (!after.station.lines.some(isRestated)) return after;
  const lines = after.station.lines.map((line) => (isRestated(line) ? withoutMark(line) : line));
  return { ...after, station: { ...after.station, lines } };
}

/**
 * Locks what an edit by hand has changed: a train's line or wagons, and the operations among `selection`. Work that
 * only followed them stays the drafter's, and so does all that a change of the station renames.
 */
export function lockEdited(before: Plan, after: Plan, selection: readonly ItemKey[]): Plan {
  if (after.station !== before.station) return lockRestatedStock(before, after);
  const [trains, operations] = [byId(before.trains), byId(itemsOf(before, selection).operations)];
  const changed = after.trains.filter((train) => train !== trains.get(train.id)).map(trainKey);
  return mapItems(after, [...changed, ...selection], {
    operation: (operation) => {
      const was = operations.get(operation.id);
      return operation === was || (was && !was.drafted) ? operation : withoutMark(operation);
    },
    train: (train) =>
      mapSides(train, (movement, side) => {
        const was = trains.get(train.id)?.[side];
        const isUntouched = (part: Part): boolean => !was?.drafted?.includes(part) || isSame(movement[part], was[part]);
        return withParts(movement, movement.drafted?.filter(isUntouched) ?? []);
      }),
  });
}
