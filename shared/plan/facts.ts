// Small facts read straight off a plan's items.
import { byId, NONE, sumOf } from '../collections.ts';
import { type Time, toSeconds } from '../time/clock.ts';
import type { Span } from '../time/span.ts';
import type { Direction, Line, Movement, Operation, Station, Train } from './schema.ts';
import { type Role, type Side, SIDES, type WagonKind } from './vocabulary.ts';

/** Used where the station states no norm, since a sign needs a width and a wagon a length. */
export const FALLBACK_NORMS = { entry: 5, exit: 3, wagonLength: 15 };

export function normOrFallback(station: Station, norm: keyof typeof FALLBACK_NORMS): number {
  return station.norms?.[norm] ?? FALLBACK_NORMS[norm];
}

/** "Centralizată electrodinamic" in art. 14(1) and (2). */
export function isCentralised(station: Station): boolean {
  return station.interlocking === 'electronic' || station.interlocking === 'relay';
}

export function rolesOf({ compartments, lines }: Station): Map<string, Role> {
  const known = byId(compartments);
  return new Map(lines.map((line) => [line.id, known.get(line.compartment)?.role ?? 'siding']));
}

export function isNonStop(train: Train): boolean {
  return train.arrival !== undefined && train.arrival.at === train.departure?.at;
}

/** Only the wagons of freight trains that stop enter formula 55. */
export function countsForDwell(train: Train): boolean {
  return train.type === 'freight' && !isNonStop(train);
}

export function firstTimeOf(train: Train): Time {
  return (train.arrival ?? train.departure)?.at ?? 0;
}

/** The line that the train arrives on or, if it starts here, leaves from. */
export function firstLineOf(train: Train): string | undefined {
  return (train.arrival ?? train.departure)?.line;
}

export function isUnplaced(train: Train): boolean {
  return SIDES.some((side) => train[side] && train[side].line === undefined);
}

export function wagonCount(movement: Movement | undefined): number {
  return sumOf(movement?.wagons ?? NONE, (group) => group.count);
}

export function statedOpening({ openingStock }: Line, kind: WagonKind): number | undefined {
  if (!Array.isArray(openingStock)) return openingStock?.[kind];
  const groups = openingStock.filter((group) => group.kind === kind);
  return groups.length > 0 ? sumOf(groups, (group) => group.count) : undefined;
}

export function spanOf(operation: Operation): Span {
  return { start: operation.at, length: toSeconds(operation.minutes) };
}

export function takesFrom(operation: Operation, line: string | undefined): boolean {
  if (operation.kind === 'shunt' && operation.from === line) return true;
  return operation.moves?.some((move) => move.from === line) ?? false;
}

export function bringsTo(operation: Operation, line: string | undefined): boolean {
  if (operation.kind === 'shunt' && operation.to === line) return true;
  return operation.moves?.some((move) => move.to === line) ?? false;
}

/** Every line that an operation works on or runs between. */
export function linesOf(operation: Operation): string[] {
  const lines = [operation.line, operation.from, operation.to];
  for (const move of operation.moves ?? NONE) lines.push(move.from, move.to);
  return [...new Set(lines)].filter((line) => line !== undefined);
}

/** The category is part of the name by which staff know a passenger train. */
export function trainName(train: Train): string {
  return train.category ? `${train.category} ${train.number}` : train.number;
}

export const nameOfDirection = ({ id, name }: Direction): string => name || id;

export const otherSide = (side: Side): Side => (side === 'arrival' ? 'departure' : 'arrival');

export function directionOf(train: Train, side: Side): string | undefined {
  return side === 'arrival' ? train.arrival?.from : train.departure?.to;
}
