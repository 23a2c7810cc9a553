// An arrived train's local wagons: placed at their loading point, worked, and brought back to leave.
import { NONE } from '../../collections.ts';
import { spanOf } from '../../plan/facts.ts';
import type { Move, Operation, WagonGroup } from '../../plan/schema.ts';
import { type Time, until, wrap } from '../../time/clock.ts';
import type { Timeline } from '../../timeline/index.ts';
import { countIn, loadingLineOf, missingOn, type Part, partsOn, sharesOf } from './legs.ts';
import { bestSlot, type Chain } from './slots.ts';
import { directLoadingLines, gathers, proposeDrops } from './sorting.ts';
import { carry, draw, minutesOf } from './steps.ts';
import { gatheringLines } from './wagons.ts';

/** Local wagons that are brought to the line and taken by nothing, so that work drawn by hand is not drawn again. */
function untakenOn({ ledgers }: Timeline, line: string): number {
  const account = ledgers.get(line)?.accounts.local;
  return account ? account.in - account.out : 0;
}

/** When the last of the operations ends, counting round the clock from `since`. */
function endOfAll(since: Time, work: readonly Operation[]): Time {
  return wrap(since + Math.max(0, ...work.map((it) => until(since, it.at) + spanOf(it).length)));
}

/** Of the operations that name no train, the first from `since` on. */
function byHand(work: readonly Operation[], since: Time): Operation[] {
  const unlinked = work.filter(({ train }) => train === undefined);
  return unlinked.sort((a, b) => until(since, a.at) - until(since, b.at)).slice(0, 1);
}

function stillToPlace(timeline: Timeline, point: string, drops: Part[], placed: Part[]): Move[] {
  return [...Map.groupBy(drops, ({ to }) => to)].flatMap(([from, parts]) => {
    const left = countIn(parts) - countIn(placed.filter((part) => part.from === from));
    const count = Math.min(left, untakenOn(timeline, from));
    return from !== point && count > 0 ? { from, to: point, kind: 'local', count } : [];
  });
}

function movesBack(timeline: Timeline, point: string, groups: WagonGroup[], there: number, at: Time): Move[] {
  let left = there;
  const isDirect = directLoadingLines(timeline).length > 0;
  return groups.flatMap(({ count: wanted, then }) => {
    // With no sorting lines, trains collect from the loading point itself.
    if (isDirect && !gatheringLines(timeline).some((line) => gathers(line, [then]))) return [];
    const count = Math.max(0, Math.min(wanted, left));
    left -= count;
    // They are sorted like any other wagons now, and not sent to a loading point again.
    const drops = proposeDrops(timeline, [{ kind: 'processed', count, destination: then }], point, at);
    return drops.map((move): Move => ({ ...move, kind: 'local' }));
  });
}

function workAt(chain: Chain, point: string, drops: Part[], arrival: Time): void {
  const { timeline, train } = chain;
  const { lookup } = timeline;
  const workIn = (parts: Part[]): Operation[] => parts.map(({ operation }) => operation);
  const dropped = endOfAll(arrival, workIn(drops));
  const placed = partsOn(timeline, train, 'placing').filter(({ to }) => to === point);
  const toPlace = stillToPlace(timeline, point, drops, placed);
  const isOwn = placed.length + toPlace.length > 0 || drops.some(({ to }) => to === point);
  const bringing = lookup.operations.filter(({ moves }) => moves?.some((it) => it.kind === 'local' && it.to === point));
  const earlier = isOwn ? workIn(placed) : byHand(bringing, dropped);
  if (!isOwn && earlier.length === 0) return;
  const standing = carry(chain, toPlace, endOfAll(dropped, earlier), 1);

  const processes = (lookup.byLine.get(point) ?? NONE).filter(({ kind }) => kind === 'process');
  const own = processes.filter((work) => work.train === train.id);
  const cargo = own.length > 0 || toPlace.length > 0 ? own : byHand(processes, standing);
  const step = { kind: 'process', minutes: minutesOf(chain, 'cargo'), line: point } as const;
  const done = cargo.length > 0 ? endOfAll(standing, cargo) : draw(chain, bestSlot(chain, [[step]], standing, 1)).end;

  const groups = missingOn(timeline, train, 'collecting').filter((group) => loadingLineOf(timeline, group) === point);
  carry(chain, movesBack(timeline, point, groups, untakenOn(timeline, point) + countIn(toPlace), done), done, 1);
}

export function workLocalWagons(chain: Chain): void {
  const { timeline, train } = chain;
  const byPoint = Map.groupBy(sharesOf(timeline, train, 'drop'), ({ group }) => loadingLineOf(timeline, group));
  for (const [point, shares] of byPoint) {
    const drops = shares.flatMap(({ parts }) => parts);
    if (train.arrival && point !== undefined && drops.length > 0) workAt(chain, point, drops, train.arrival.at);
  }
}
