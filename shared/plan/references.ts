import { NOTE_ROWS } from './item.ts';
import type { Operation, Plan, Train } from './schema.ts';
import { SIDES } from './vocabulary.ts';

export const STATION_LISTS = ['directions', 'compartments', 'lines', 'locomotives', 'crews', 'switches'] as const;
export type StationList = (typeof STATION_LISTS)[number];
/** A list whose items can be referred to by id. */
export type Target = StationList | 'trains';
export type Path = (string | number)[];

export const LIST_OF_ROW = { line: 'lines', locomotive: 'locomotives', crew: 'crews', switch: 'switches' } as const;

export interface Reference {
  target: Target;
  id: string;
  path: Path;
}

type Add = (target: Target, id: string | undefined, ...path: Path) => void;

/** Every place where the plan names one of its own parts: the one list behind validation, renaming and deleting. */
export function referencesOf(plan: Plan): Reference[] {
  const references: Reference[] = [];
  const under =
    (...base: Path): Add =>
    (target, id, ...path) => {
      if (id !== undefined) references.push({ target, id, path: [...base, ...path] });
    };
  plan.station.lines.forEach((line, n) =>
    under('station', 'lines', n)('compartments', line.compartment, 'compartment'),
  );
  const { nodes = [], tracks = [] } = plan.station.layout ?? {};
  nodes.forEach(({ direction }, n) => under('station', 'layout', 'nodes', n)('directions', direction, 'direction'));
  tracks.forEach(({ line }, n) => under('station', 'layout', 'tracks', n)('lines', line, 'line'));
  plan.trains.forEach((train, n) => addTrain(train, under('trains', n)));
  plan.operations.forEach((operation, n) => addOperation(operation, under('operations', n)));
  plan.notes?.forEach((note, n) => {
    for (const field of NOTE_ROWS) under('notes', n)(LIST_OF_ROW[field], note[field], field);
  });
  return references;
}

function addTrain(train: Train, add: Add): void {
  add('trains', train.continuesAs, 'continuesAs');
  add('directions', train.arrival?.from, 'arrival', 'from');
  add('directions', train.departure?.to, 'departure', 'to');
  for (const side of SIDES) {
    add('lines', train[side]?.line, side, 'line');
    addSwitches(train[side], add, side);
  }
}

function addOperation(operation: Operation, add: Add): void {
  for (const key of ['line', 'from', 'to'] as const) add('lines', operation[key], key);
  add('locomotives', operation.locomotive, 'locomotive');
  add('crews', operation.crew, 'crew');
  add('trains', operation.train, 'train');
  addSwitches(operation, add);
  operation.moves?.forEach((move, n) => {
    add('lines', move.from, 'moves', n, 'from');
    add('lines', move.to, 'moves', n, 'to');
  });
}

function addSwitches(route: Pick<Operation, 'via' | 'hostile'> | undefined, add: Add, ...base: Path): void {
  for (const key of ['via', 'hostile'] as const) route?.[key]?.forEach((id, n) => add('switches', id, ...base, key, n));
}

export function listOf(plan: Plan, target: Target): readonly { id: string }[] {
  return target === 'trains' ? plan.trains : plan.station[target];
}
