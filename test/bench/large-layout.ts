// The large plan on a generated layout. Its two yards then share their ladders, so it is full of conflicts: a hard case.
import assert from 'node:assert/strict';
import { withLayout, withoutHandLists } from '../../shared/edits/layout/index.ts';
import { generateLayout } from '../../shared/layout/generate/index.ts';
import { networkOf } from '../../shared/layout/network.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { largePlan } from './large-plan.ts';

export function largeLayoutText(): string {
  const plain = withoutHandLists(largePlan());
  const plan = withLayout(plain, generateLayout(plain.station, ['D1', 'D3']));
  const { switches } = networkOf(plan.station)?.graph ?? { switches: [] };
  assert(switches.length >= 150, 'The layout is too small.');
  // As many rows as the large plan has, for the outermost switches.
  const rows = plan.station.switches.map((_, n) => ({ id: String(n + 1) }));
  return writePlan({ ...plan, station: { ...plan.station, switches: rows } });
}

export const largeLayoutPlan = (): Plan => readPlan(largeLayoutText(), 'large.pgl');
