// Why two routes conflict, in words.
import type { Conflict } from '../layout/conflicts.ts';
import { CONDITIONS } from '../layout/continuation.ts';
import type { Route } from '../layout/route.ts';
import { type Message, msg } from '../messages/index.ts';

const SWITCHES_NAMED = 4;

function joined([first, ...rest]: Message[]): Message {
  const head = first ?? msg('list.one', { first: '' });
  return rest.length > 0 ? msg('list.more', { first: head, rest: joined(rest) }) : head;
}

export function reasonFor({ reason, isForbidden, article, routes, spots, unmet }: Conflict): Message {
  const [own] = routes as [Route];
  const names = spots.slice(0, SWITCHES_NAMED).map(({ name }) => name);
  const params = {
    names: names.join(', ') + (spots.length > SWITCHES_NAMED ? '…' : ''),
    count: spots.length,
    line: own.to.id,
  };
  const why = msg(`conflict.${reason}`, params);
  if (unmet) {
    const conditions = unmet.map((it) =>
      msg('conflict.condition', { text: msg(`condition.${it}`), letter: CONDITIONS[it] }),
    );
    return msg('conflict.unmet', {
      why,
      article: article?.startsWith('194') ? 196 : 200,
      conditions: joined(conditions),
    });
  }
  if (isForbidden || !article) return why;
  return msg('conflict.allowed', { why, terms: msg(`conflict.terms.${article as '196' | '198' | '200' | '201'}`) });
}
