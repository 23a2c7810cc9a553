// A train's drawn work follows a change of its wagons, on the lines that it already uses.
import { bringsTo } from '../plan/facts.ts';
import { operationKey } from '../plan/item.ts';
import type { Operation, Plan, Train, WagonGroup } from '../plan/schema.ts';
import { isLoadingPoint } from '../plan/vocabulary.ts';
import { buildTimeline, type Timeline } from '../timeline/index.ts';
import {
  countIn,
  farLine,
  groupsOn,
  type Leg,
  LEGS,
  loadingLineOf,
  nameOn,
  partsOn,
  type Share,
  sharesOf,
  usualLines,
} from './propose/legs.ts';
import { workLocalWagons } from './propose/local.ts';
import { hasWork } from './propose/operation.ts';
import { dropRest, pickUpRest, relay, setCarried } from './propose/rest.ts';
import type { Chain } from './propose/slots.ts';
import { addMoves, type Job, runJobs, startChain, withChanges } from './propose/steps.ts';
import { keptCounts } from './propose/wagons.ts';
import { removeItems } from './remove.ts';
import { dropShunt, leadRunsTo } from './runs.ts';

/** What an old group has become: the one of its name, or else a new one that its lines still suit. */
function heirOf(timeline: Timeline, leg: Leg, { group, parts }: Share, fresh: WagonGroup[]): WagonGroup | undefined {
  const n = fresh.findIndex((other) => {
    const lines = usualLines(timeline, leg, other);
    const suits = lines.length === 0 || parts.every((part) => lines.includes(farLine(leg, part)));
    // Local wagons for another loading point need other work altogether.
    const isSameWork = leg === 'pick-up' || loadingLineOf(timeline, other) === loadingLineOf(timeline, group);
    return other.kind === group.kind && suits && isSameWork;
  });
  return n < 0 ? undefined : fresh.splice(n, 1)[0];
}

function resize(chain: Chain, leg: Leg, shares: Share[]): void {
  const { timeline, train } = chain;
  const groups = groupsOn(timeline, train, leg);
  const named = (old: WagonGroup): WagonGroup | undefined => groups.find((it) => nameOn(leg, it) === nameOn(leg, old));
  const fresh = groups.filter((it) => !shares.some(({ group }) => named(group) === it));
  for (const share of shares) {
    const count = (named(share.group) ?? heirOf(timeline, leg, share, fresh))?.count ?? 0;
    if (count === share.group.count) continue;
    let change = count - countIn(share.parts);
    for (const { operation, ...move } of share.parts.filter((it) => it.operation.train === train.id).reverse()) {
      const by = Math.max(change, -move.count);
      change -= by;
      addMoves(chain, operation, [{ ...move, count: by }]);
      if (leg === 'drop') relay(chain, 'arrival', move.from);
      if (leg === 'pick-up') relay(chain, 'departure', move.to);
    }
  }
}

/** A shunt for a group that is gone goes too, and so does the loading of wagons that are no longer placed. */
function withoutIdleWork(plan: Plan, { timeline, train }: Chain, shunts: Operation[]): Plan {
  const result = shunts.reduce((rest, { id }) => dropShunt(rest, id), plan);
  const own = result.operations.filter((work) => work.train === train.id);
  const before = timeline.lookup.byTrain.get(train.id) ?? [];
  const idle = own.filter(
    ({ kind, line = '' }) =>
      kind === 'process' &&
      isLoadingPoint(timeline.lookup.roles.get(line)) &&
      before.some((work) => bringsTo(work, line)) &&
      !own.some((work) => bringsTo(work, line)),
  );
  return removeItems(result, idle.map(operationKey));
}

/** New groups join the kinds of work that the train had. What was not drawn at all is left for the user to ask for. */
function jobsFor(old: Timeline, train: Train): Job[] {
  const { arrival, departure } = train;
  const had = (leg: Leg): boolean => partsOn(old, train, leg).some(({ operation }) => operation.train === train.id);
  const [drops, picks] = [
    had('drop') || hasWork(old, train, 'breakup'),
    had('pick-up') || hasWork(old, train, 'makeup'),
  ];
  const stands = arrival?.line === departure?.line;
  const loads = old.lookup.byTrain
    .get(train.id)
    ?.some(({ kind, line = '' }) => kind === 'process' && isLoadingPoint(old.lookup.roles.get(line)));
  const exchange = (chain: Chain): void => {
    let at = arrival?.at;
    if (arrival?.line !== undefined && (drops || (stands && picks))) at = dropRest(chain, arrival.line, arrival.at);
    if (departure?.line !== undefined && (picks || (stands && drops)))
      pickUpRest(chain, departure.line, stands ? at : undefined);
  };
  return [exchange, ...(loads || had('placing') ? [workLocalWagons] : [])].map((run) => ({ train, run }));
}

/** `after` is `before` with other wagons in the train. */
export function followWagons(before: Plan, after: Plan, id: string): Plan {
  const train = before.trains.find((other) => other.id === id);
  if (train?.type !== 'freight' || after === before || !before.operations.some((work) => work.train === id))
    return after;
  const old = buildTimeline(before);
  const chain = startChain(buildTimeline(after), train);
  for (const leg of LEGS) resize(chain, leg, sharesOf(old, train, leg));
  const kept = keptCounts(chain.train);
  if (JSON.stringify(kept) !== JSON.stringify(keptCounts(train)))
    setCarried(chain, train.arrival?.line, train.departure?.line, kept);

  // A shunt to or from a lead stays with its break-up or make-up, to be filled again.
  const carriers = new Set(LEGS.flatMap((leg) => partsOn(old, train, leg).map(({ operation }) => operation.id)));
  const emptied = [...chain.changed.values()].filter((it) => it.kind === 'shunt' && !it.moves && carriers.has(it.id));
  const { plan } = runJobs(withoutIdleWork(withChanges(chain), chain, emptied), jobsFor(old, train));
  return leadRunsTo(plan, new Set(chain.changed.keys()));
}
