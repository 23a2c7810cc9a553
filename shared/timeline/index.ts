import { pushTo } from '../collections.ts';
import type { Plan } from '../plan/schema.ts';
import { buildLedgers, type Ledger } from './ledger.ts';
import { buildLookup, type Lookup } from './lookup.ts';
import { buildPassages, type Passage } from './passages.ts';
import { buildStays, type Stay, type Stays } from './stays.ts';

/** Everything that follows from a plan about who is where and when. Figures, findings and the sheet all read it. */
export interface Timeline extends Stays {
  plan: Plan;
  lookup: Lookup;
  ledgers: Map<string, Ledger>;
  passages: Passage[];
  staysByLine: Map<string, Stay[]>;
}

export function buildTimeline(plan: Plan): Timeline {
  const lookup = buildLookup(plan);
  const ledgers = buildLedgers(lookup);
  const stays = buildStays(lookup, ledgers);
  const staysByLine = new Map<string, Stay[]>();
  for (const stay of stays.stays) pushTo(staysByLine, stay.line, stay);
  return { plan, lookup, ledgers, passages: buildPassages(plan), ...stays, staysByLine };
}
