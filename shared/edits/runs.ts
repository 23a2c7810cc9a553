// Keeping a locomotive's light runs in step with its work, with no trip that leads to nothing.
import { operationKey } from '../plan/item.ts';
import type { Operation, Plan } from '../plan/schema.ts';
import { eachJump, endLine, startLine } from '../timeline/duties.ts';
import { changeOperation } from './change.ts';
import { minutesFor } from './propose/resources.ts';
import { removeItems } from './remove.ts';

export const isLightRun = ({ kind }: Operation): boolean => kind === 'light-run';

/** The operations that put the locomotive somewhere, in order of time. */
export function routeOf({ operations }: Plan, locomotive: string | undefined): Operation[] {
  if (locomotive === undefined) return [];
  return operations
    .filter((work) => work.locomotive === locomotive && endLine(work) !== undefined)
    .sort((a, b) => a.at - b.at);
}

/** A run that has nowhere left to go is dropped. */
export function redirect(plan: Plan, run: Operation, from: string | undefined, to: string | undefined): Plan {
  if (from === to) return removeItems(plan, [operationKey(run)]);
  return changeOperation(plan, run.id, (draft) => Object.assign(draft, { from, to }));
}

/** One run, at the time of the second, in the place of two. */
export function joinRuns(plan: Plan, first: Operation, second: Operation): Plan {
  return redirect(removeItems(plan, [operationKey(first)]), second, first.from, second.to);
}

/** Takes a shunt away, and with it the trips that were made only for its sake. */
export function dropShunt(plan: Plan, id: string): Plan {
  const shunt = plan.operations.find((work) => work.id === id);
  if (!shunt) return plan;
  const route = routeOf(plan, shunt.locomotive);
  if (route.every((work) => work === shunt || isLightRun(work)))
    return removeItems(plan, [shunt, ...route].map(operationKey));
  const n = route.indexOf(shunt);
  const runs = [route.at(n - 1), shunt, route[(n + 1) % route.length]].filter(
    (work): work is Operation => work !== undefined && (work === shunt || isLightRun(work)),
  );
  const [first = shunt, last = shunt] = [runs[0], runs.at(-1)];
  const minutes = Math.min(shunt.minutes, minutesFor(plan.station, 'lightRun'));
  const alone = changeOperation(plan, id, (draft) =>
    Object.assign(draft, { kind: 'light-run', minutes, moves: undefined }),
  );
  return redirect(removeItems(alone, runs.slice(0, -1).map(operationKey)), last, first.from, last.to);
}

/** Sends the run that leads up to each of these operations to where it now begins. */
export function leadRunsTo(plan: Plan, ids: ReadonlySet<string>): Plan {
  let result = plan;
  for (const { id } of plan.station.locomotives) {
    eachJump(routeOf(plan, id), (before, after) => {
      if (ids.has(after.id) && isLightRun(before)) result = redirect(result, before, before.from, startLine(after));
    });
  }
  return result;
}

/** The light runs that lead to and from the work that an edit has changed follow it. */
export function withRunsFollowing(before: Plan, edited: Plan): Plan {
  const kept = new Set(before.operations);
  const ids = new Set(edited.operations.flatMap((work) => (kept.has(work) ? [] : work.id)));
  let result = leadRunsTo(edited, ids);
  for (const { id } of edited.station.locomotives) {
    eachJump(routeOf(result, id), (work, run) => {
      if (ids.has(work.id) && isLightRun(run)) result = redirect(result, run, endLine(work), run.to);
    });
  }
  return result;
}
