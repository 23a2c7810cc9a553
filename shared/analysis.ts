import { collectFindings, type Findings } from './findings/index.ts';
import { articleOf, type Finding, sourceOf } from './findings/finding.ts';
import { computeDwell, type DwellTable } from './indicators/dwell.ts';
import { computeLocomotives, type LocomotiveNeed } from './indicators/locomotives.ts';
import { type Language, translate } from './messages/index.ts';
import { idOf } from './plan/item.ts';
import type { Plan } from './plan/schema.ts';
import { formatClock } from './time/clock.ts';
import { type Timeline, updateTimeline } from './timeline/index.ts';

/** All that is derived from a plan, short of its drawing. None of it is ever stored. */
export interface Analysis extends Findings {
  plan: Plan;
  timeline: Timeline;
  dwell: DwellTable;
  locomotives: LocomotiveNeed;
}

/** With the analysis of the plan `before` an edit, only what the edit reaches is worked out again. */
export function analyse(plan: Plan, before?: Analysis): Analysis {
  const [timeline, reach] = updateTimeline(plan, before?.timeline);
  const locomotives = computeLocomotives(timeline);
  return {
    plan,
    timeline,
    dwell: computeDwell(timeline),
    locomotives,
    ...collectFindings(timeline, locomotives, reach, before?.findings),
  };
}

export function findingJson(found: Finding, language: Language): object {
  const { code, severity, text, at, items, row, part } = found;
  return {
    code,
    severity,
    message: translate(language, text),
    article: articleOf(found),
    source: sourceOf(found),
    at: at === undefined ? undefined : formatClock(at),
    subjects: [...items, ...(row ? [row] : [])].map(idOf),
    part,
  };
}

/** The JSON of `pgl check`. */
export function toReport({ timeline, dwell, locomotives, findings }: Analysis, language: Language): object {
  return {
    dwell: { ...dwell, compartments: Object.fromEntries(dwell.compartments), lines: Object.fromEntries(dwell.lines) },
    stock: Object.fromEntries([...timeline.ledgers].map(([id, { opening, closing }]) => [id, { opening, closing }])),
    locomotives,
    findings: findings.map((found) => findingJson(found, language)),
  };
}
