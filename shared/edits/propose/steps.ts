// Putting steps into a chain, and a chain into the plan.
import { normOf } from '../../findings/norms.ts';
import { idOf } from '../../plan/item.ts';
import type { Move, Operation, Plan, Train } from '../../plan/schema.ts';
import type { Norm } from '../../plan/vocabulary.ts';
import type { Time } from '../../time/clock.ts';
import { buildTimeline, type Timeline } from '../../timeline/index.ts';
import type { Addition } from '../change.ts';
import { keysOf } from '../items.ts';
import { addOperations } from '../operations.ts';
import { leadRunsTo } from '../runs.ts';
import { parkLocomotives } from './parking.ts';
import { minutesFor } from './resources.ts';
import { bestSlot, type Chain, rejoinRuns, type Slot, type Step, type Way } from './slots.ts';
import { merged } from './wagons.ts';

export interface Job {
  train: Train;
  run: (chain: Chain) => unknown;
}

export const minutesOf = ({ timeline }: Chain, norm: Norm): number => minutesFor(timeline.plan.station, norm);

export function draw(chain: Chain, slot: Slot): Slot {
  chain.drawn.push(...slot.work);
  return slot;
}

/** Tries each variant with each locomotive. */
export function workSlot(chain: Chain, variants: Step[][], edge: Time, way: Way): Slot {
  const { locomotives } = chain.timeline.plan.station;
  const manned = variants.flatMap((steps) =>
    locomotives.map(({ id }) => steps.map((step) => ({ ...step, locomotive: id }))),
  );
  return bestSlot(chain, manned.length > 0 ? manned : variants, edge, way);
}

export function shuntOf(chain: Chain, from: string, to: string, moves?: Move[]): Step {
  const norm = normOf(chain.timeline.lookup, { id: '', kind: 'shunt', at: 0, minutes: 0, from, to });
  return { kind: 'shunt', minutes: minutesOf(chain, norm ?? 'transfer'), from, to, moves };
}

/** The train's work that is already in the plan, as the chain has changed it. */
export function workOf({ timeline, train, changed }: Chain): Operation[] {
  return (timeline.lookup.byTrain.get(train.id) ?? []).map((work) => changed.get(work.id) ?? work);
}

/** Gives drawn work more wagons or, with negative counts, fewer. */
export function addMoves({ changed }: Chain, operation: Operation, more: readonly Move[]): void {
  if (more.every(({ count }) => count === 0)) return;
  const current = changed.get(operation.id) ?? operation;
  const moves = merged([...(current.moves ?? []), ...more]);
  changed.set(operation.id, { ...current, moves: moves.length > 0 ? moves : undefined });
}

/** One shunt for each pair of lines, unless the train has one already. Returns the time at the far end of them. */
export function carry(chain: Chain, moves: readonly Move[], edge: Time, way: Way): Time {
  let next = edge;
  for (const alike of Map.groupBy(merged(moves), ({ from, to }) => `${from}\n${to}`).values()) {
    const { from, to } = alike[0] as Move;
    const drawn = workOf(chain).find((work) => work.kind === 'shunt' && work.from === from && work.to === to);
    if (drawn) addMoves(chain, drawn, alike);
    else next = draw(chain, workSlot(chain, [[shuntOf(chain, from, to, alike)]], next, way))[way > 0 ? 'end' : 'start'];
  }
  return next;
}

export function startChain(timeline: Timeline, train: Train): Chain {
  return { timeline, train: timeline.lookup.trains.get(train.id) ?? train, drawn: [], changed: new Map() };
}

export function withChanges({ timeline: { plan }, changed }: Chain): Plan {
  return changed.size > 0 ? { ...plan, operations: plan.operations.map((work) => changed.get(work.id) ?? work) } : plan;
}

/** Each job sees what those before it have drawn. The keys are of the work that is new or changed. */
export function runJobs(plan: Plan, jobs: readonly Job[]): Addition {
  const [added, changed] = [new Set<string>(), new Set<string>()];
  let timeline = buildTimeline(plan);
  for (const { train, run } of jobs) {
    const chain = startChain(timeline, train);
    run(chain);
    if (chain.drawn.length + chain.changed.size === 0) continue;
    const addition = addOperations(withChanges(chain), chain.drawn);
    const ids = new Set(addition.keys.map(idOf));
    for (const id of ids) added.add(id);
    for (const id of chain.changed.keys()) changed.add(id);
    timeline = buildTimeline(rejoinRuns(addition.plan, ids));
  }
  const joined = leadRunsTo(timeline.plan, changed);
  const result = added.size > 0 ? parkLocomotives(joined, added) : joined;
  const old = new Set(plan.operations.map(({ id }) => id));
  const operations = result.operations.filter(({ id }) => !old.has(id) || added.has(id) || changed.has(id));
  return { plan: result, keys: keysOf({ trains: [], operations }) };
}
