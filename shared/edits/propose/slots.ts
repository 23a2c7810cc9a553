// The nearest time at which a few steps of a train's work find their crew, locomotive and lines free.
import { NONE, sumOf } from '../../collections.ts';
import { linesOf, spanOf } from '../../plan/facts.ts';
import type { Operation, Plan, Train } from '../../plan/schema.ts';
import { isSortingWork, isWorkLine } from '../../plan/vocabulary.ts';
import { DAY, type Time, toSeconds, until, wrap } from '../../time/clock.ts';
import { endOf, overlaps, type Span } from '../../time/span.ts';
import { endLine, positionAt, startLine } from '../../timeline/duties.ts';
import type { Timeline } from '../../timeline/index.ts';
import type { Proposal } from '../operations.ts';
import { isLightRun } from '../runs.ts';
import { minutesFor } from './resources.ts';

/** Forward from a time, or back from it. */
export type Way = 1 | -1;
export type Step = Omit<Proposal, 'at' | 'train'>;

export interface Slot {
  /** The steps, with the light runs that they need. */
  work: Operation[];
  start: Time;
  end: Time;
  distance: number;
}

/** A train's work as it grows. `drawn` is not in the timeline yet. */
export interface Chain {
  timeline: Timeline;
  train: Train;
  drawn: Operation[];
  /** Work of the timeline that has been given other wagons, by its id. */
  changed: Map<string, Operation>;
}

const lengthOf = (steps: readonly Step[]): number => sumOf(steps, (step) => toSeconds(step.minutes));

function dutyOf({ timeline, drawn }: Chain, field: 'crew' | 'locomotive', id: string | undefined): Operation[] {
  if (id === undefined) return [];
  const duties = field === 'crew' ? timeline.lookup.byCrew : timeline.lookup.byLocomotive;
  return [...(duties.get(id) ?? NONE), ...drawn.filter((work) => work[field] === id)].sort((a, b) => a.at - b.at);
}

function busyFor(chain: Chain, step: Operation): Span[] {
  const { timeline, train } = chain;
  const { lookup, passages, staysByLine } = timeline;
  const onLines = linesOf(step).flatMap((line) => lookup.byLine.get(line) ?? []);
  const busy = [
    ...dutyOf(chain, 'crew', step.crew),
    ...dutyOf(chain, 'locomotive', step.locomotive),
    ...onLines.filter(({ kind }) => kind === 'closure'),
  ].map(spanOf);
  // A lead is taken until the train made up on it has been drawn off.
  const leavesLead = step.kind === 'shunt' && isWorkLine(lookup.roles.get(step.from ?? ''));
  const held = isSortingWork(step.kind) ? step.line : leavesLead ? step.from : undefined;
  if (held === undefined) return busy;
  const work = lookup.operations.filter(({ kind, line, from }) => line === held || (kind === 'shunt' && from === held));
  const trains = [...(staysByLine.get(held) ?? NONE), ...passages.filter(({ movement }) => movement.line === held)];
  return [...busy, ...work.map(spanOf), ...trains.filter((other) => other.train.id !== train.id)];
}

/** Adds the run that brings the locomotive, and one on to its next work unless that begins with a run of its own. */
function withRuns(chain: Chain, work: Operation[]): Operation[] {
  const [first, last] = [work[0], work.at(-1)];
  if (!first || !last || first.locomotive === undefined) return work;
  const { locomotive, train } = first;
  const minutes = minutesFor(chain.timeline.plan.station, 'lightRun');
  const run = (at: number, from: string | undefined, to: string | undefined): Operation[] =>
    to === undefined || from === to
      ? []
      : [{ id: '', kind: 'light-run', at: wrap(at), minutes, from, to, locomotive, train }];
  const duty = dutyOf(chain, 'locomotive', locomotive).filter((other) => endLine(other) !== undefined);
  const next = duty.find(({ at }) => at >= first.at) ?? duty[0];
  return [
    // The day repeats, so a locomotive with no other work comes from where this work leaves it.
    ...run(first.at - toSeconds(minutes), positionAt(duty, first.at) ?? endLine(last), startLine(first)),
    ...work,
    ...run(endOf(spanOf(last)), endLine(last), next && !isLightRun(next) ? startLine(next) : undefined),
  ];
}

function slotOf(chain: Chain, steps: readonly Step[], edge: Time, way: Way): Slot {
  const length = lengthOf(steps);
  const movedBy = (distance: number): Slot => {
    const start = wrap(edge + way * distance - (way > 0 ? 0 : length));
    const work = steps.map((step, n) => ({
      id: '',
      ...step,
      at: wrap(start + lengthOf(steps.slice(0, n))),
      train: chain.train.id,
    }));
    return { work: withRuns(chain, work), start, end: wrap(start + length), distance };
  };
  for (let distance = 0; distance < DAY;) {
    const slot = movedBy(distance);
    const delays = slot.work.flatMap((step) => {
      const time = spanOf(step);
      const met = busyFor(chain, step).filter((other) => overlaps(other, time));
      return met.map((other) => (way > 0 ? until(time.start, endOf(other)) : until(other.start, endOf(time))) || DAY);
    });
    if (delays.length === 0) return slot;
    distance += Math.max(...delays);
  }
  // In a day with no room the work is drawn where it belongs, and the findings show the conflict.
  return { ...movedBy(0), distance: DAY };
}

/** Of the options, the one that has to move least from `edge`; then the one with fewest light runs. */
export function bestSlot(chain: Chain, options: readonly Step[][], edge: Time, way: Way): Slot {
  return options
    .map((steps) => slotOf(chain, steps, edge, way))
    .reduce((best, slot) => ((slot.distance - best.distance || slot.work.length - best.work.length) < 0 ? slot : best));
}

/** A light run that follows new work starts where that work ends, and goes if it has nowhere left to go. */
export function rejoinRuns(plan: Plan, added: ReadonlySet<string>): Plan {
  const starts = new Map<Operation, string | undefined>();
  const placed = plan.operations.filter((work) => work.locomotive !== undefined && endLine(work) !== undefined);
  for (const duty of Map.groupBy(placed, (work) => work.locomotive).values()) {
    duty.sort((a, b) => a.at - b.at);
    duty.forEach((run, n) => {
      const before = duty.at(n - 1);
      if (isLightRun(run) && before && added.has(before.id) && endLine(before) !== run.from)
        starts.set(run, endLine(before));
    });
  }
  const operations = plan.operations.flatMap((work) => {
    const from = starts.get(work);
    return from === undefined ? work : from === work.to ? [] : { ...work, from };
  });
  return { ...plan, operations };
}
