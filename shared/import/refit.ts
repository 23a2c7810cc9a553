// A retimed train keeps its line and takes its work along. Where that no longer fits, the least change that does is made.
import { analyse, type Analysis } from '../analysis.ts';
import { byId } from '../collections.ts';
import { mapItems } from '../edits/change.ts';
import { withLinkedWork } from '../edits/items.ts';
import { changeLine, withSets } from '../edits/relocate.ts';
import { countErrors } from '../findings/finding.ts';
import { firstLineOf } from '../plan/facts.ts';
import { trainKey } from '../plan/item.ts';
import type { Plan, Train } from '../plan/schema.ts';
import { linesFor } from './lines.ts';

/** `isPinned` trains have their line from the import, and are not moved off it. */
export function refit(before: Plan, plan: Plan, retimed: readonly string[], isPinned: (id: string) => boolean): Plan {
  const oldWork = byId(before.operations);
  let analysis = analyse(plan);
  function* options({ plan: now, timeline }: Analysis, train: Train): Iterable<Plan> {
    const keys = [trainKey(train)];
    const unmoved = mapItems(now, withLinkedWork(now, keys), {
      operation: (work) => {
        const { at } = oldWork.get(work.id) ?? work;
        return at === work.at ? work : { ...work, at };
      },
    });
    if (unmoved !== now) yield unmoved;
    const own = firstLineOf(train);
    if (own === undefined || isPinned(train.id)) return;
    for (const line of linesFor(timeline, train)) if (line !== own) yield changeLine(now, keys, own, line);
  }

  for (const id of retimed) {
    const train = analysis.timeline.lookup.trains.get(id);
    if (!train) continue;
    const keys = withLinkedWork(analysis.plan, withSets(analysis.plan, [trainKey(train)]));
    const isAtFault = ({ findings }: Analysis): boolean =>
      findings.some(({ severity, items }) => severity === 'error' && items.some((key) => keys.includes(key)));
    if (!isAtFault(analysis)) continue;
    for (const option of options(analysis, train)) {
      const tried = analyse(option, analysis);
      if (countErrors(tried.findings) >= countErrors(analysis.findings)) continue;
      analysis = tried;
      if (!isAtFault(tried)) break;
    }
  }
  return analysis.plan;
}
