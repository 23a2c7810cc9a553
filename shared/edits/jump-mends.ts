// Ways to bring a locomotive from where one operation leaves it to where the next begins; the fewest trips first.
import { msg } from '../messages/index.ts';
import { spanOf } from '../plan/facts.ts';
import type { Operation, Plan } from '../plan/schema.ts';
import { formatClock, toSeconds, wrap } from '../time/clock.ts';
import { endOf } from '../time/span.ts';
import { endLine, startLine } from '../timeline/duties.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Mend } from './mends.ts';
import { addOperations } from './operations.ts';
import { minutesFor } from './propose/resources.ts';
import { isLightRun, joinRuns, redirect } from './runs.ts';

function redirected(plan: Plan, run: Operation, from = '', to = ''): Mend {
  const time = formatClock(run.at);
  const label = from === to ? msg('mend.dropRun', { time }) : msg('mend.redirectRun', { time, from, to });
  return { label, plan: redirect(plan, run, from, to) };
}

function joined(plan: Plan, before: Operation, after: Operation): Mend {
  const times = { first: formatClock(before.at), second: formatClock(after.at) };
  const [from = '', to = ''] = [before.from, after.to];
  const label = from === to ? msg('mend.dropRuns', times) : msg('mend.joinRuns', { ...times, from, to });
  return { label, plan: joinRuns(plan, before, after) };
}

export function* jumpMends({ plan, lookup }: Timeline, after: Operation, before: Operation): Iterable<Mend> {
  const [from = '', to = ''] = [endLine(before), startLine(after)];
  // A run to the servicing line has a purpose even with no work drawn there.
  const leadsNowhere = isLightRun(before) && lookup.roles.get(from) !== 'servicing';
  if (leadsNowhere && isLightRun(after) && before !== after) yield joined(plan, before, after);
  if (isLightRun(after)) yield redirected(plan, after, from, after.to);
  if (leadsNowhere) yield redirected(plan, before, before.from, to);
  const minutes = minutesFor(plan.station, 'lightRun');
  for (const at of [wrap(after.at - toSeconds(minutes)), endOf(spanOf(before))]) {
    const run = { kind: 'light-run', at, minutes, from, to, locomotive: after.locomotive } as const;
    yield { label: msg('mend.lightRun', { from, to, time: formatClock(at) }), plan: addOperations(plan, [run]).plan };
  }
}
