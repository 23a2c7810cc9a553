// A train's whole work in one step, each part at the first minute at which its crew, locomotive and line are free.
import { InputError, msg } from '../../messages/index.ts';
import { isNonStop, spanOf, trainName } from '../../plan/facts.ts';
import type { Plan, Train } from '../../plan/schema.ts';
import { DAY, type Time, toMinutes, toSeconds, until, wrap } from '../../time/clock.ts';
import { endOf } from '../../time/span.ts';
import type { Addition } from '../change.ts';
import { workLocalWagons } from './local.ts';
import { hasWork, lineOfWagons } from './operation.ts';
import { proposePickUps, proposeShare, sourcesFor } from './pick-ups.ts';
import { workLines } from './resources.ts';
import { dropRest, pickUpRest } from './rest.ts';
import { bestSlot, type Chain, type Slot, type Step, type Way } from './slots.ts';
import { proposeDrops } from './sorting.ts';
import { draw, type Job, minutesOf, runJobs, shuntOf, workOf, workSlot } from './steps.ts';
import { countsOf, groupsChanged, keptCounts, movesOf } from './wagons.ts';

/** Inspects from `edge` on, or up to it, and returns the time at the inspection's other end. */
function inspect(chain: Chain, line: string, minutes: number, edge: Time, way: Way): Time {
  const { plan, lookup } = chain.timeline;
  const drawn = lookup.byTrain.get(chain.train.id)?.filter((work) => work.kind === 'process' && work.line === line);
  if (drawn?.length) {
    const reach = drawn.map((work) => (way > 0 ? until(edge, endOf(spanOf(work))) : until(work.at, edge)));
    return wrap(edge + way * Math.max(...reach));
  }
  const crews = plan.station.crews.length > 0 ? plan.station.crews : [{ id: undefined }];
  const options = crews.map(({ id }): Step[] => [{ kind: 'process', minutes, line, crew: id }]);
  const { start, end } = draw(chain, bestSlot(chain, options, edge, way));
  return way > 0 ? end : start;
}

function afterArrival(chain: Chain, line: string, at: Time): void {
  const { timeline, train } = chain;
  let ready = inspect(chain, line, minutesOf(chain, 'arrivalInspection'), at, 1);
  const groups = groupsChanged(train, 'arrival');
  const onward = train.departure?.line;
  const from = onward === undefined ? (lineOfWagons(timeline, train) ?? line) : line;
  const moves = proposeDrops(timeline, groups, from, ready);
  if (hasWork(timeline, train, 'breakup')) dropRest(chain, line, ready);
  else if (moves.length > 0) {
    const lines = workLines(timeline, 'breakup');
    const minutes = minutesOf(chain, 'breakup');
    const variants = (lines.length > 0 ? lines : [from]).map((on): Step[] => [
      { kind: 'breakup', minutes, line: on, moves },
    ]);
    ready = draw(chain, workSlot(chain, variants, ready, 1)).end;
  }
  if (onward === undefined || workOf(chain).some((work) => work.kind === 'shunt' && work.from === line)) return;
  // What stays in a train that leaves from another line has to be taken there.
  const kept = movesOf(keptCounts(train), line, onward);
  if (kept.length > 0) draw(chain, workSlot(chain, [[shuntOf(chain, line, onward, kept)]], ready, 1));
}

function makeupSlot(chain: Chain, line: string, due: Time, begins: Time): Slot | undefined {
  const { timeline, train } = chain;
  const propose = train.departure?.wagons ? proposePickUps : proposeShare;
  const moves = propose(timeline, train, sourcesFor(timeline, train, begins), line, begins);
  if (moves.length === 0) return undefined;
  const minutes = minutesOf(chain, 'makeup');
  const variants = workLines(timeline, 'makeup')
    .filter((lead) => lead !== line)
    .map((lead): Step[] => [
      { kind: 'makeup', minutes, line: lead, moves: moves.map((move) => ({ ...move, to: lead })) },
      shuntOf(chain, lead, line, movesOf(countsOf(moves), lead, line)),
    ]);
  return workSlot(chain, variants.length > 0 ? variants : [[{ kind: 'makeup', minutes, line, moves }]], due, -1);
}

function beforeDeparture(chain: Chain, line: string, at: Time): void {
  const { timeline, train } = chain;
  const due = inspect(chain, line, minutesOf(chain, 'departureInspection'), at, -1);
  if (hasWork(timeline, train, 'makeup') || (!train.arrival && hasWork(timeline, train, 'shunt')))
    return pickUpRest(chain, line);
  const begins = wrap(due - toSeconds(minutesOf(chain, 'makeup') + minutesOf(chain, 'transfer')));
  const slot = makeupSlot(chain, line, due, begins);
  // Work that has to start sooner finds other wagons there.
  if (slot) draw(chain, (slot.start === begins ? undefined : makeupSlot(chain, line, due, slot.start)) ?? slot);
}

interface StagedJob extends Job {
  order: number;
}

/**
 * A standing train cannot wait, so it has the first call on the crews. Arrivals, with the round of their local wagons,
 * come before the trains that take wagons.
 */
function jobsOf(train: Train): StagedJob[] {
  if (train.type !== 'freight' || isNonStop(train)) return [];
  const { arrival, departure } = train;
  const [first, last] = [arrival?.line, departure?.line];
  const job = (stage: number, at: Time, run: Job['run']): StagedJob[] => [{ train, order: stage * DAY + at, run }];
  if (arrival && departure && first !== undefined && first === last) {
    const { at } = arrival;
    const stand = toMinutes(until(at, departure.at));
    return [
      ...job(0, at, (chain) => inspect(chain, first, Math.min(minutesOf(chain, 'arrivalInspection'), stand), at, 1)),
      ...job(3, at, (chain) => pickUpRest(chain, first, dropRest(chain, first, at))),
      ...job(3, at, workLocalWagons),
    ];
  }
  return [
    ...(arrival && first !== undefined ? job(1, arrival.at, (chain) => afterArrival(chain, first, arrival.at)) : []),
    ...(arrival ? job(2, arrival.at, workLocalWagons) : []),
    ...(departure && last !== undefined
      ? job(4, departure.at, (chain) => beforeDeparture(chain, last, departure.at))
      : []),
  ];
}

/** Draws what each train still lacks. */
export function addChains(plan: Plan, trains: readonly Train[]): Addition {
  const result = runJobs(
    plan,
    trains.flatMap(jobsOf).sort((a, b) => a.order - b.order),
  );
  if (result.keys.length === 0)
    throw new InputError(msg('edit.noChain', { numbers: trains.slice(0, 5).map(trainName).join(', ') }));
  return result;
}
