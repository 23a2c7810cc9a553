// A train's whole work in one step, each part at the first minute at which its crew, locomotive and line are free.
import { normOf } from '../../findings/norms.ts';
import { InputError, msg } from '../../messages/index.ts';
import { isNonStop, spanOf, trainName } from '../../plan/facts.ts';
import { idOf } from '../../plan/item.ts';
import type { Move, Plan, Train } from '../../plan/schema.ts';
import type { Norm } from '../../plan/vocabulary.ts';
import { DAY, type Time, toMinutes, toSeconds, until, wrap } from '../../time/clock.ts';
import { endOf } from '../../time/span.ts';
import { buildTimeline } from '../../timeline/index.ts';
import { perKind } from '../../timeline/ledger.ts';
import type { Addition } from '../change.ts';
import { itemsOf, keysOf } from '../items.ts';
import { addOperations } from '../operations.ts';
import { hasWork, lineOfWagons } from './operation.ts';
import { proposePickUps, proposeShare, sourcesFor } from './pick-ups.ts';
import { minutesFor, workLines } from './resources.ts';
import { bestSlot, type Chain, rejoinRuns, type Slot, type Step, type Way } from './slots.ts';
import { proposeDrops } from './sorting.ts';
import { countsOf, groupsChanged, movesOf } from './wagons.ts';

const minutesOf = ({ timeline }: Chain, norm: Norm): number => minutesFor(timeline.plan.station, norm);

function draw(chain: Chain, slot: Slot): Slot {
  chain.drawn.push(...slot.work);
  return slot;
}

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

/** Tries each variant with each locomotive. */
function workSlot(chain: Chain, variants: Step[][], edge: Time, way: Way): Slot {
  const { locomotives } = chain.timeline.plan.station;
  const manned = variants.flatMap((steps) =>
    locomotives.map(({ id }) => steps.map((step) => ({ ...step, locomotive: id }))),
  );
  return bestSlot(chain, manned.length > 0 ? manned : variants, edge, way);
}

function shuntOf(chain: Chain, from: string, to: string, moves: Move[]): Step {
  const norm = normOf(chain.timeline.lookup, { id: '', kind: 'shunt', at: 0, minutes: 0, from, to });
  return { kind: 'shunt', minutes: minutesOf(chain, norm ?? 'transfer'), from, to, moves };
}

function afterArrival(chain: Chain, line: string, at: Time): void {
  const { timeline, train } = chain;
  let ready = inspect(chain, line, minutesOf(chain, 'arrivalInspection'), at, 1);
  const groups = groupsChanged(train, 'arrival');
  const onward = train.departure?.line;
  const from = onward === undefined ? (lineOfWagons(timeline, train) ?? line) : line;
  const moves = proposeDrops(timeline, groups, from, ready);
  if (!hasWork(timeline, train, 'breakup') && moves.length > 0) {
    const lines = workLines(timeline, 'breakup');
    const minutes = minutesOf(chain, 'breakup');
    const variants = (lines.length > 0 ? lines : [from]).map((on): Step[] => [
      { kind: 'breakup', minutes, line: on, moves },
    ]);
    ready = draw(chain, workSlot(chain, variants, ready, 1)).end;
  }
  if (onward === undefined || hasWork(timeline, train, 'shunt')) return;
  // What stays in a train that leaves from another line has to be taken there.
  const [all, off] = [countsOf(train.arrival?.wagons ?? []), countsOf(groups)];
  const kept = movesOf(
    perKind((kind) => all[kind] - off[kind]),
    line,
    onward,
  );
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
  if (hasWork(timeline, train, 'makeup') || (!train.arrival && hasWork(timeline, train, 'shunt'))) return;
  const begins = wrap(due - toSeconds(minutesOf(chain, 'makeup') + minutesOf(chain, 'transfer')));
  const slot = makeupSlot(chain, line, due, begins);
  // Work that has to start sooner finds other wagons there.
  if (slot) draw(chain, (slot.start === begins ? undefined : makeupSlot(chain, line, due, slot.start)) ?? slot);
}

/** Groups are taken off a standing train and put on it. */
function exchangeGroups(chain: Chain, line: string, at: Time): void {
  const { timeline, train } = chain;
  if ((['shunt', 'breakup', 'makeup'] as const).some((kind) => hasWork(timeline, train, kind))) return;
  const drops = proposeDrops(timeline, groupsChanged(train, 'arrival'), line, at);
  const sources = sourcesFor(timeline, train, at).filter((id) => id !== line);
  const pickUps = train.departure?.wagons ? proposePickUps(timeline, train, sources, line, at) : [];
  let next = at;
  for (const moves of Map.groupBy([...drops, ...pickUps], ({ from, to }) => `${from}\n${to}`).values()) {
    const { from, to } = moves[0] as Move;
    next = draw(chain, workSlot(chain, [[shuntOf(chain, from, to, moves)]], next, 1)).end;
  }
}

interface Job {
  train: Train;
  order: number;
  run: (chain: Chain) => unknown;
}

/** A standing train cannot wait, so it has the first call on the crews. Arrivals come before those that take wagons. */
function jobsOf(train: Train): Job[] {
  if (train.type !== 'freight' || isNonStop(train)) return [];
  const { arrival, departure } = train;
  const [first, last] = [arrival?.line, departure?.line];
  const job = (stage: number, at: Time, run: Job['run']): Job[] => [{ train, order: stage * DAY + at, run }];
  if (arrival && departure && first !== undefined && first === last) {
    const { at } = arrival;
    const stand = toMinutes(until(at, departure.at));
    return [
      ...job(0, at, (chain) => inspect(chain, first, Math.min(minutesOf(chain, 'arrivalInspection'), stand), at, 1)),
      ...job(2, at, (chain) => exchangeGroups(chain, first, at)),
    ];
  }
  return [
    ...(arrival && first !== undefined ? job(1, arrival.at, (chain) => afterArrival(chain, first, arrival.at)) : []),
    ...(departure && last !== undefined
      ? job(3, departure.at, (chain) => beforeDeparture(chain, last, departure.at))
      : []),
  ];
}

/** Draws what each train still lacks. */
export function addChains(plan: Plan, trains: readonly Train[]): Addition {
  const result: Addition = { plan, keys: [] };
  let timeline = buildTimeline(plan);
  for (const { train, run } of trains.flatMap(jobsOf).sort((a, b) => a.order - b.order)) {
    const chain: Chain = { timeline, train: timeline.lookup.trains.get(train.id) ?? train, drawn: [] };
    run(chain);
    if (chain.drawn.length === 0) continue;
    const added = addOperations(result.plan, chain.drawn);
    result.plan = rejoinRuns(added.plan, new Set(added.keys.map(idOf)));
    result.keys.push(...added.keys);
    timeline = buildTimeline(result.plan);
  }
  if (result.keys.length === 0)
    throw new InputError(msg('edit.noChain', { numbers: trains.slice(0, 5).map(trainName).join(', ') }));
  return { plan: result.plan, keys: keysOf(itemsOf(result.plan, result.keys)) };
}
