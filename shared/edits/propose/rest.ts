// The wagons that a train's drawn work does not carry yet.
import { bringsTo, takesFrom } from '../../plan/facts.ts';
import type { Operation } from '../../plan/schema.ts';
import { type Side, WAGON_KINDS } from '../../plan/vocabulary.ts';
import { type Time, toSeconds, wrap } from '../../time/clock.ts';
import { missingOn, partsOn } from './legs.ts';
import { lineOfWagons } from './operation.ts';
import { proposeGroups, sourcesFor } from './pick-ups.ts';
import type { Chain } from './slots.ts';
import { proposeDrops } from './sorting.ts';
import { addMoves, carry, minutesOf, workOf } from './steps.ts';
import { type Counts, countsOf } from './wagons.ts';

/** Makes the shunts from one line to another carry `counts` in all. The last of them takes the difference. */
export function setCarried(chain: Chain, from: string | undefined, to: string | undefined, counts: Counts): void {
  if (from === undefined || to === undefined || from === to) return;
  const isAlong = (run: Pick<Operation, 'from' | 'to'>): boolean => run.from === from && run.to === to;
  const shunts = workOf(chain).filter((work) => work.kind === 'shunt' && isAlong(work));
  const left = { ...counts };
  for (const shunt of shunts) {
    const carried = countsOf(shunt.moves?.filter(isAlong) ?? []);
    const changes = WAGON_KINDS.map((kind) => {
      const count = shunt === shunts.at(-1) ? left[kind] : Math.min(left[kind], carried[kind]);
      left[kind] -= count;
      return { from, to, kind, count: count - carried[kind] };
    });
    addMoves(chain, shunt, changes);
  }
}

/** The shunt between the train's line and a lead carries what is sorted there. */
export function relay(chain: Chain, side: Side, lead: string): void {
  const line = chain.train[side]?.line;
  const moves = workOf(chain).flatMap((work) => work.moves ?? []);
  if (side === 'arrival') setCarried(chain, line, lead, countsOf(moves.filter(({ from }) => from === lead)));
  else setCarried(chain, lead, line, countsOf(moves.filter(({ to }) => to === lead)));
}

const lastOf = (chain: Chain, kind: Operation['kind']): Operation | undefined =>
  workOf(chain).findLast((work) => work.kind === kind);

/** Into the train's break-up if it has one, and else by shunts from `at` on. Returns the time at which those end. */
export function dropRest(chain: Chain, line: string, at: Time): Time {
  const { timeline, train } = chain;
  const groups = missingOn(timeline, train, 'drop');
  const breakup = lastOf(chain, 'breakup');
  if (!breakup) return carry(chain, proposeDrops(timeline, groups, line, at), at, 1);
  const from = breakup.moves?.[0]?.from ?? (train.departure ? line : (lineOfWagons(timeline, train) ?? line));
  const moves = proposeDrops(timeline, groups, from, breakup.at);
  addMoves(chain, breakup, moves);
  if (moves.length > 0) relay(chain, 'arrival', from);
  return at;
}

/** Into the train's make-up if it has one, and else by shunts: from `at` on, or without it before the inspection. */
export function pickUpRest(chain: Chain, line: string, at?: Time): void {
  const { timeline, train } = chain;
  const makeup = lastOf(chain, 'makeup');
  const transfer = workOf(chain).find((work) => takesFrom(work, makeup?.line) && bringsTo(work, line));
  const to = makeup ? (makeup.moves?.[0]?.to ?? transfer?.from ?? line) : line;
  const edge = at ?? wrap((train.departure?.at ?? 0) - toSeconds(minutesOf(chain, 'departureInspection')));
  const time = makeup?.at ?? edge;
  const sources = sourcesFor(timeline, train, time).filter((id) => id !== line && id !== to);
  const isTopUp = makeup !== undefined || partsOn(timeline, train, 'pick-up').length > 0;
  const moves = proposeGroups(timeline, missingOn(timeline, train, 'pick-up'), sources, to, time, isTopUp);
  if (moves.length === 0) return;
  if (makeup) {
    addMoves(chain, makeup, moves);
    relay(chain, 'departure', to);
  } else carry(chain, moves, edge, at === undefined ? -1 : 1);
}
