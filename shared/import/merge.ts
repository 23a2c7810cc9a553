// Puts incoming trains into a plan: the ones it has are updated, the others added, and the ones that are gone removed.
import { byId } from '../collections.ts';
import { removeItems } from '../edits/remove.ts';
import { firstLineOf, firstTimeOf } from '../plan/facts.ts';
import { idMaker } from '../plan/ids.ts';
import { trainKey } from '../plan/item.ts';
import type { Plan, Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { HOUR, until } from '../time/clock.ts';
import { onwardTrain } from '../timeline/stays.ts';
import { type Journey, proposeTurnRounds } from '../timetable/turn-rounds.ts';
import { placeTrains } from './lines.ts';
import { matchTrains } from './match.ts';
import { refit } from './refit.ts';
import { isSameValue, updateTrain } from './update.ts';

export interface MergeOptions {
  /** Whether a train of the plan goes if it is not among the incoming ones. */
  isReplaced(train: Train): boolean;
  mayAddLines: boolean;
  /** The incoming trains for which turn-round links are proposed. */
  journeys: ReadonlyMap<Train, Journey | undefined>;
}

/** A wait that grows by this much means that the onward train now leaves before its set has come. */
const OVERTAKEN = 12 * HOUR;

const hasLine = (train: Train): boolean => firstLineOf(train) !== undefined;

export function isRetimed(before: Train, after: Train): boolean {
  return SIDES.some((side) => before[side]?.at !== after[side]?.at);
}

function withoutStaleLinks(plan: Plan, before: Plan): Plan {
  const [old, now] = [byId(before.trains), byId(plan.trains)];
  const waitOf = (trains: Map<string, Train>, { id }: Train): number | undefined => {
    const train = trains.get(id);
    const onward = train && onwardTrain({ trains }, train);
    return onward && until(firstTimeOf(train), firstTimeOf(onward));
  };
  const isStale = (train: Train): boolean => {
    const [was, is] = [waitOf(old, train), waitOf(now, train)];
    return was !== undefined && (is === undefined || is - was > OVERTAKEN);
  };
  return {
    ...plan,
    trains: plan.trains.map((train) => (isStale(train) ? { ...train, continuesAs: undefined } : train)),
  };
}

export function mergeTrains(before: Plan, incoming: readonly Train[], options: MergeOptions): Plan {
  const matches = matchTrains(before.trains, incoming, options.isReplaced);
  const kept = new Set(matches.values());
  const newId = idMaker(before.trains);
  const ids = new Map(incoming.map((train) => [train.id, matches.get(train)?.id ?? newId(train.number)]));
  const fresh = incoming.filter((train) => !matches.has(train));
  const isLoose = (train: Train): boolean => options.journeys.has(train) && !hasLine(train);
  const links = new Map(proposeTurnRounds(new Map(fresh.filter(isLoose).map((it) => [it, options.journeys.get(it)]))));
  const renamed = (train: Train): Train => {
    const onward = links.get(train)?.id ?? train.continuesAs;
    return {
      ...train,
      id: ids.get(train.id) ?? train.id,
      ...(onward !== undefined && { continuesAs: ids.get(onward) }),
    };
  };

  let plan = removeItems(before, before.trains.filter((it) => !kept.has(it) && options.isReplaced(it)).map(trainKey));
  plan = { ...plan, trains: [...plan.trains, ...fresh.map(renamed)] };
  for (const [train, { id }] of matches) {
    // An earlier update may have moved its set to another line.
    plan = updateTrain(plan, plan.trains.find((it) => it.id === id) as Train, renamed(train));
  }
  plan = withoutStaleLinks(plan, before);

  // Where two trains now meet, the one that has moved gives way.
  const moved = [...matches].filter(([train, old]) => isRetimed(old, train));
  const grown = [...matches].filter(([train, old]) => (train.length ?? 0) > (old.length ?? 0));
  const unsure = [...new Set([...moved, ...grown].map(([, { id }]) => id))];
  const pinned = new Set([...matches].filter(([train]) => hasLine(train)).map(([, { id }]) => id));
  if (unsure.length > 0) plan = refit(before, plan, unsure, (id) => pinned.has(id));
  plan = placeTrains(plan, new Set(fresh.map(({ id }) => ids.get(id) ?? id)), options.mayAddLines);
  return isSameValue(plan, before) ? before : plan;
}
