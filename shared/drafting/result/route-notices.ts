// The conflicts of routes that a draft is left with.
import type { Analysis } from '../../analysis.ts';
import { citationOf, type Finding } from '../../findings/finding.ts';
import { msg } from '../../messages/index.ts';
import { idOf, operationKey, trainKey, typeOf } from '../../plan/item.ts';
import { SIDES } from '../../plan/vocabulary.ts';
import type { Notice } from './notices.ts';

export function routeNotices({ plan, findings }: Analysis): Notice[] {
  const drafted = new Set([
    ...plan.trains.filter((train) => SIDES.some((side) => train[side]?.drafted?.includes('line'))).map(trainKey),
    ...plan.operations.filter((work) => work.drafted).map(operationKey),
  ]);
  const own = (...codes: Finding['code'][]): Finding[] =>
    findings.filter(({ code, items }) => codes.includes(code) && items.some((key) => drafted.has(key)));
  const obstacles = own('route-conflict', 'no-route').map((found): Notice => {
    const [train, other] = found.items.filter((key) => typeOf(key) === 'train').map(idOf);
    const text = msg('draft.cited', { text: found.text, article: citationOf(found) });
    return {
      type: 'obstacle',
      text,
      details: other ? [msg('draft.timetableConflict')] : [],
      train,
      at: found.at,
      resources: [],
    };
  });
  const details = own('shunting-crossed', 'line-in-the-way', 'work-interrupted').map(({ text }) => text);
  return details.length > 0
    ? [...obstacles, { type: 'remark', text: msg('draft.takeTurns'), details, resources: [] }]
    : obstacles;
}
