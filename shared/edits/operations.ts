// Edits of an operation's fields that reach beyond the field itself.
import { serialMaker } from '../plan/ids.ts';
import { operationKey } from '../plan/item.ts';
import { MAX_WAGONS, type Move, type Operation, type Plan, type WagonGroup } from '../plan/schema.ts';
import { isRun, WAGON_KINDS } from '../plan/vocabulary.ts';
import { InputError, msg } from '../messages/index.ts';
import { type Addition, changeOperation, changeTrain } from './change.ts';
import { countsOf } from './propose/wagons.ts';

export type Proposal = Omit<Operation, 'id'>;

export function groupsOf(moves: readonly Move[]): WagonGroup[] {
  const counts = countsOf(moves);
  return WAGON_KINDS.map((kind) => ({ kind, count: Math.min(MAX_WAGONS, counts[kind]) })).filter(
    ({ count }) => count > 0,
  );
}

/** A train still to be formed gets the wagons that are brought to its line. */
function fillDeparture(plan: Plan, { train: id, moves = [] }: Proposal): Plan {
  if (id === undefined) return plan;
  return changeTrain(plan, id, ({ arrival, departure, type }) => {
    const brought = groupsOf(moves.filter((move) => move.to === departure?.line));
    if (type === 'freight' && !arrival && departure && !departure.wagons && brought.length > 0)
      departure.wagons = brought;
  });
}

export function addOperations(plan: Plan, proposals: readonly Proposal[]): Addition {
  const newId = serialMaker(plan.operations, 'o');
  const added = proposals.map((proposal) => ({ ...proposal, id: newId() }));
  const result = { ...plan, operations: [...plan.operations, ...added] };
  return { plan: proposals.reduce(fillDeparture, result), keys: added.map(operationKey) };
}

/** The wagons that the operation takes from that line, or puts on it, go with the line. */
export function setOperationLine(plan: Plan, id: string, field: 'line' | 'from' | 'to', line: string): Plan {
  return changeOperation(plan, id, (draft) => {
    for (const move of draft.moves ?? []) {
      for (const end of field === 'line' ? (['from', 'to'] as const) : [field]) {
        if (move[end] === draft[field]) move[end] = line;
      }
    }
    draft[field] = line;
  });
}

export function hasRow({ kind, line, locomotive, crew, via, hostile }: Operation): boolean {
  return isRun(kind) || (line ?? locomotive ?? crew ?? via?.[0] ?? hostile?.[0]) !== undefined;
}

/** Refuses a change that would leave the operation with no row to be drawn on. */
export function setOperationFields(plan: Plan, operation: Operation, fields: Partial<Operation>): Plan {
  if (!hasRow({ ...operation, ...fields })) throw new InputError(msg('edit.needsRow'));
  return changeOperation(plan, operation.id, (draft) => Object.assign(draft, fields));
}
