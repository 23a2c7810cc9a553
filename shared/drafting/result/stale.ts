// What was typed for a train's earlier line or wagons, and may not hold for those that a new draft gives it.
import { byId } from '../../collections.ts';
import { msg } from '../../messages/index.ts';
import { trainName, wagonCount } from '../../plan/facts.ts';
import type { Plan } from '../../plan/schema.ts';
import { SIDES } from '../../plan/vocabulary.ts';
import type { Notice } from './notices.ts';

/** The values are the user's, and so are pointed out and not changed. */
export function staleNotices(original: Plan, { trains }: Plan): Notice[] {
  const known = byId(original.trains);
  const movements = trains.flatMap((train) =>
    SIDES.flatMap((side) => {
      const [was, now] = [known.get(train.id)?.[side], train[side]];
      return was && now ? { train: trainName(train), was, now } : [];
    }),
  );
  const weights = movements.flatMap(({ train, was, now }) =>
    (now.axles ?? now.tonnes) !== undefined && was.wagons && wagonCount(was) !== wagonCount(now)
      ? msg('draft.staleTrain', { train, was: wagonCount(was), now: wagonCount(now) })
      : [],
  );
  const routes = movements.flatMap(({ train, was, now }) =>
    (now.via?.length || now.hostile?.length) && was.line && now.line && was.line !== now.line
      ? msg('draft.staleTrain', { train, was: was.line, now: now.line })
      : [],
  );
  return [
    { text: msg('draft.staleWeights'), details: weights },
    { text: msg('draft.staleSwitches'), details: routes },
  ].flatMap((notice) => (notice.details.length > 0 ? { type: 'remark', ...notice, resources: [] } : []));
}
