import { NONE, pushTo } from '../collections.ts';
import type { Plan } from '../plan/schema.ts';
import { buildTraffic, type Traffic } from './holds.ts';
import { type Loss, lossesIn } from './hostile.ts';
import { buildLedgers, type Ledger } from './ledger.ts';
import { buildLookup, type Lookup } from './lookup.ts';
import { buildPassages, type Passage } from './passages.ts';
import { type Edit, editBetween, type Reach, reachOf, wholeOf } from './reach.ts';
import { buildStays, type Stay, type Stays } from './stays.ts';

/** Everything that follows from a plan about who is where and when. Figures, findings and the sheet all read it. */
export interface Timeline extends Stays {
  plan: Plan;
  lookup: Lookup;
  ledgers: Map<string, Ledger>;
  passages: Passage[];
  staysByLine: Map<string, Stay[]>;
  traffic: Traffic | undefined;
  losses: readonly Loss[];
}

function timelineOf(lookup: Lookup, reach: Reach, before?: Timeline, edit?: Edit): Timeline {
  const { plan } = lookup;
  const ledgers = buildLedgers(lookup, reach, before?.ledgers);
  const stays = buildStays(lookup, ledgers, reach, before);
  const staysByLine = new Map<string, Stay[]>();
  for (const stay of stays.stays) pushTo(staysByLine, stay.line, stay);
  const [passages, traffic] = [
    buildPassages(plan, before?.passages),
    buildTraffic(plan, before?.traffic && edit && [before.traffic, edit]),
  ];
  const timeline: Timeline = { plan, lookup, ledgers, passages, ...stays, staysByLine, traffic, losses: NONE };
  timeline.losses = lossesIn(timeline, reach, before?.losses);
  return timeline;
}

export function buildTimeline(plan: Plan): Timeline {
  return timelineOf(buildLookup(plan), wholeOf(plan));
}

/** The timeline of an edited plan, and the part of it that may differ from `before`. */
export function updateTimeline(plan: Plan, before?: Timeline): [Timeline, Reach] {
  const edit = before && editBetween(before.plan, plan);
  if (!before || !edit) return [buildTimeline(plan), wholeOf(plan)];
  const lookup = buildLookup(plan, before.lookup, edit.operations);
  const reach = reachOf(edit, lookup, before.traffic);
  const timeline = timelineOf(lookup, reach, before, edit);
  // Which trains are one consist decides what conflicts on any line.
  const { sets } = timeline;
  const hasSameSets = sets.size === before.sets.size && [...sets].every(([id, set]) => before.sets.get(id) === set);
  return [timeline, hasSameSets ? reach : wholeOf(plan)];
}
