import { analyse } from '../../shared/analysis.ts';
import { draft, type DraftOptions } from '../../shared/drafting/index.ts';
import { translate } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { judgeDraft } from './checker.ts';
import { planOf } from './yards.ts';

export const findingsOf = (plan: Plan) => analyse(plan).findings.map(({ text }) => translate('en', text));

/** Drafts with a fixed, small amount of search, and has the result judged from its file. */
export function drafted(json: object, options: DraftOptions = {}, start = planOf(json)) {
  const result = draft(start, { steps: 300, ...options });
  const said = result.notices.map(({ text, details }) => [text, ...details].map((it) => translate('en', it)).join(' '));
  return { ...result, said, findings: findingsOf(result.plan), judged: judgeDraft(writePlan(result.plan), json) };
}
