// A train's whole work in one step, each part at the first minute at which its crew, locomotive and line are free.
import { NONE } from '../../collections.ts';
import { InputError, msg } from '../../messages/index.ts';
import { isNonStop, spanOf, trainName } from '../../plan/facts.ts';
import type { Move, Operation, Plan, Train } from '../../plan/schema.ts';
import type { Norm } from '../../plan/vocabulary.ts';
import { type Time, toMinutes, toSeconds, until, wrap } from '../../time/clock.ts';
import { endOf, span } from '../../time/span.ts';
import { positionAt } from '../../timeline/duties.ts';
import { buildTimeline, type Timeline } from '../../timeline/index.ts';
import type { Addition } from '../change.ts';
import { addOperations, type Proposal } from '../operations.ts';
import { hasWork, lineOfWagons } from './operation.ts';
import { distanceToFree, linesWithRole, minutesFor, workLines } from './resources.ts';
import { countsOf, groupsChanged, movesOf, proposeDrops, proposePickUps, sourcesFor } from './wagons.ts';

type Way = 1 | -1;
type Step = Omit<Proposal, 'at' | 'train'>;

const lengthOf = (steps: Step[]): number => steps.reduce((sum, step) => sum + toSeconds(step.minutes), 0);

class Chain {
  readonly proposals: Proposal[] = [];
  readonly timeline: Timeline;
  readonly train: Train;

  constructor(timeline: Timeline, train: Train) {
    this.timeline = timeline;
    this.train = train;
  }

  minutes(norm: Norm | undefined): number {
    return minutesFor(this.timeline.plan.station, norm);
  }

  /** Inspects from `edge` on, or up to it, and returns the time at the inspection's other end. */
  inspect(line: string, minutes: number, edge: Time, way: Way): Time {
    const { plan, lookup } = this.timeline;
    const drawn = lookup.byTrain.get(this.train.id)?.find((work) => work.kind === 'process' && work.line === line);
    if (drawn) return way > 0 ? endOf(spanOf(drawn)) : drawn.at;
    const crews = plan.station.crews.length > 0 ? plan.station.crews : [{ id: undefined }];
    const options = crews.map(({ id }): Step[] => [{ kind: 'process', minutes, line, crew: id }]);
    return this.#place(options, edge, way);
  }

  /** Does the steps in turn with the locomotive that is free soonest, after a light run to the first one's wagons. */
  work(variants: Step[][], edge: Time, way: Way): Time {
    const { plan, lookup } = this.timeline;
    const options = variants.flatMap((steps) => {
      const to = steps[0]?.moves?.[0]?.from ?? steps[0]?.line;
      if (plan.station.locomotives.length === 0) return [steps];
      return plan.station.locomotives.map(({ id: locomotive }) => {
        const run: Step = { kind: 'light-run', minutes: this.minutes('lightRun'), to };
        return [run, ...steps].map((step) => ({ ...step, locomotive }));
      });
    });
    const first = this.proposals.length;
    // Going forward, the locomotive can come while the train is still being inspected.
    const lead = way > 0 && options[0]?.[0]?.kind === 'light-run' ? toSeconds(this.minutes('lightRun')) : 0;
    const end = this.#place(options, wrap(edge - lead), way);

    const run = this.proposals[first];
    if (run?.kind !== 'light-run') return end;
    const duty = [...(lookup.byLocomotive.get(run.locomotive ?? '') ?? NONE), ...this.#drawn(first, run.locomotive)];
    run.from =
      positionAt(
        duty.sort((a, b) => a.at - b.at),
        run.at,
      ) ??
      linesWithRole(this.timeline, 'servicing')[0] ??
      this.proposals.at(-1)?.line;
    if (run.from === undefined || run.from === run.to) this.proposals.splice(first, 1);
    return end;
  }

  #drawn(count: number, locomotive: string | undefined): Operation[] {
    const own = this.proposals.slice(0, count).filter((proposal) => proposal.locomotive === locomotive);
    return own.map((proposal) => ({ id: '', ...proposal }));
  }

  /** Takes the option that has to move least from `edge`. */
  #place(options: Step[][], edge: Time, way: Way): Time {
    const { byCrew, byLocomotive, byLine } = this.timeline.lookup;
    const placed = options.map((steps) => {
      const length = lengthOf(steps);
      const wanted = span(way > 0 ? edge : edge - length, length);
      // What keeps one step busy, moved and widened to what it means for the steps as a block.
      const busy = steps.flatMap(({ crew, locomotive, line, kind }, n) => {
        const [before, after] = [lengthOf(steps.slice(0, n)), lengthOf(steps.slice(n + 1))];
        const onLine = (kind === 'process' ? undefined : byLine.get(line ?? '')) ?? NONE;
        return [
          ...[...(byCrew.get(crew ?? '') ?? NONE), ...(byLocomotive.get(locomotive ?? '') ?? NONE)].map(spanOf),
          ...this.#drawn(Infinity, locomotive ?? '').map(spanOf),
          ...onLine.map(spanOf).map((it) => span(it.start + after, Math.max(1, it.length - before - after))),
        ];
      });
      const distance = distanceToFree(busy, wanted, way);
      return { steps, distance, start: wanted.start + way * distance, length };
    });
    const best = placed.sort((a, b) => a.distance - b.distance)[0];
    if (!best) return edge;
    best.steps.forEach((step, n) => {
      this.proposals.push({ ...step, at: wrap(best.start + lengthOf(best.steps.slice(0, n))), train: this.train.id });
    });
    return wrap(best.start + (way > 0 ? best.length : 0));
  }
}

function afterArrival(chain: Chain, line: string, at: Time): void {
  const { timeline, train } = chain;
  const ready = chain.inspect(line, chain.minutes('arrivalInspection'), at, 1);
  const from = lineOfWagons(timeline, train) ?? line;
  const moves = proposeDrops(timeline, groupsChanged(train, 'arrival'), from, ready);
  if (hasWork(timeline, train, 'breakup') || moves.length === 0) return;
  const lines = workLines(timeline, 'breakup');
  const minutes = chain.minutes('breakup');
  chain.work(
    (lines.length > 0 ? lines : [from]).map((on) => [{ kind: 'breakup', minutes, line: on, moves }]),
    ready,
    1,
  );
}

function beforeDeparture(chain: Chain, line: string, at: Time): void {
  const { timeline, train } = chain;
  const due = chain.inspect(line, chain.minutes('departureInspection'), at, -1);
  if (hasWork(timeline, train, 'makeup') || hasWork(timeline, train, 'shunt')) return;
  const [minutes, transfer] = [chain.minutes('makeup'), chain.minutes('transfer')];
  const begins = wrap(due - toSeconds(minutes + transfer));
  const pickUps = (to: string): Move[] =>
    proposePickUps(timeline, train, sourcesFor(timeline, train, begins), to, begins);
  if (pickUps(line).length === 0) return;
  const variants = workLines(timeline, 'makeup').map((lead): Step[] => [
    { kind: 'makeup', minutes, line: lead, moves: pickUps(lead) },
    { kind: 'shunt', minutes: transfer, from: lead, to: line, moves: movesOf(countsOf(pickUps(lead)), lead, line) },
  ]);
  chain.work(variants.length > 0 ? variants : [[{ kind: 'makeup', minutes, line, moves: pickUps(line) }]], due, -1);
}

/** A transit train is inspected while it stands, and its groups are taken off and put on. */
function duringStand(chain: Chain, line: string, at: Time, leaves: Time): void {
  const { timeline, train } = chain;
  chain.inspect(line, Math.min(chain.minutes('arrivalInspection'), toMinutes(until(at, leaves))), at, 1);
  if (hasWork(timeline, train, 'shunt')) return;
  const drops = proposeDrops(timeline, groupsChanged(train, 'arrival'), line, at);
  const pickUps = train.departure?.wagons
    ? proposePickUps(timeline, train, sourcesFor(timeline, train, at), line, at)
    : [];
  let next = at;
  for (const moves of Map.groupBy([...drops, ...pickUps], ({ from, to }) => `${from}\n${to}`).values()) {
    const { from, to } = moves[0] as Move;
    const ready = wrap(next + (next === at ? 0 : toSeconds(chain.minutes('lightRun'))));
    next = chain.work([[{ kind: 'shunt', minutes: chain.minutes('transfer'), from, to, moves }]], ready, 1);
  }
}

function chainOf(timeline: Timeline, train: Train): Proposal[] {
  const { arrival, departure } = train;
  const chain = new Chain(timeline, train);
  if (train.type !== 'freight' || isNonStop(train)) return [];
  if (arrival?.line !== undefined && arrival.line === departure?.line)
    duringStand(chain, arrival.line, arrival.at, departure.at);
  else {
    if (arrival?.line !== undefined) afterArrival(chain, arrival.line, arrival.at);
    if (departure?.line !== undefined) beforeDeparture(chain, departure.line, departure.at);
  }
  return chain.proposals;
}

/** Draws what each train still lacks. Arrivals go first, since departures take their wagons. */
export function addChains(plan: Plan, trains: readonly Train[]): Addition {
  const result: Addition = { plan, keys: [] };
  const rank = ({ arrival, departure }: Train): number => arrival?.at ?? 1e6 + (departure?.at ?? 0);
  for (const train of trains.toSorted((a, b) => rank(a) - rank(b))) {
    const added = addOperations(result.plan, chainOf(buildTimeline(result.plan), train));
    result.plan = added.plan;
    result.keys.push(...added.keys);
  }
  if (result.keys.length === 0)
    throw new InputError(msg('edit.noChain', { numbers: trains.slice(0, 5).map(trainName).join(', ') }));
  return result;
}
