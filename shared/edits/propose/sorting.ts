// Which line gathers which wagons.
import { NONE, sumOf } from '../../collections.ts';
import { normOrFallback } from '../../plan/facts.ts';
import type { Line, Move, Train, WagonGroup } from '../../plan/schema.ts';
import { isLoadingPoint } from '../../plan/vocabulary.ts';
import { fold } from '../../text.ts';
import type { Time } from '../../time/clock.ts';
import type { Timeline } from '../../timeline/index.ts';
import { standingAt } from '../../timeline/ledger.ts';
import { gatheringLines, groupsChanged, merged } from './wagons.ts';

export function gathers(line: Line, destinations: readonly (string | undefined)[]): boolean {
  return destinations.some((wanted) => wanted && line.destinations?.some((own) => fold(own) === fold(wanted)));
}

/** The formation-plan groups that a departing train names. */
export function namedDestinations({ departure }: Train): string[] {
  const taken = departure?.takes?.destinations;
  return taken?.length ? taken : (departure?.wagons?.flatMap((group) => group.destination ?? []) ?? []);
}

/** The groups that a departing train takes; failing any, those named like its direction. */
export function destinationsOf({ plan }: Timeline, train: Train): string[] {
  const named = namedDestinations(train);
  const direction = plan.station.directions.find(({ id }) => id === train.departure?.to);
  return named.length > 0 ? named : direction ? [direction.id, direction.name] : [];
}

/** Where there are no sorting lines, local wagons go straight to and from the loading points. */
export function directLoadingLines({ plan, lookup }: Timeline): Line[] {
  const sorts = [...lookup.roles.values()].some((role) => role === 'sorting' || role === 'resorting');
  return sorts ? [] : plan.station.lines.filter(({ id }) => isLoadingPoint(lookup.roles.get(id)));
}

/**
 * The lines that gather a destination. Those that none gathers share the spare lines, in the order in which the plan
 * first brings them, so that every train drops a destination on the same line.
 */
export function linesFor(timeline: Timeline, destination: string | undefined): Line[] {
  const lines = gatheringLines(timeline);
  const own = lines.filter((line) => gathers(line, [destination]));
  if (own.length > 0) return own;
  const brought = timeline.plan.trains.flatMap((train) => groupsChanged(train, 'arrival'));
  const onward = brought.filter(({ kind }) => kind === 'local').map((group) => group.then);
  const names = [...new Set([...brought.map((group) => group.destination), ...onward])];
  const homeless = names.filter((name) => !lines.some((line) => gathers(line, [name])));
  const index = [...new Set(homeless.map((name) => fold(name ?? '')))].indexOf(fold(destination ?? ''));
  const spare = lines.filter((line) => !line.destinations?.length);
  const line = index < 0 ? undefined : (spare[index % spare.length] ?? lines[0]);
  return line ? [line] : [];
}

/** Each group goes to a line that gathers its destination and has room, or else to the least full of them. */
export function proposeDrops(timeline: Timeline, groups: readonly WagonGroup[], from: string, at: Time): Move[] {
  const { plan, ledgers } = timeline;
  const wagonLength = normOrFallback(plan.station, 'wagonLength');
  const moves: Move[] = [];
  const roomOn = ({ id, usefulLength = Infinity }: Line): number => {
    const ledger = ledgers.get(id);
    const there = (ledger ? standingAt(ledger, at) : 0) + sumOf(moves, (move) => (move.to === id ? move.count : 0));
    return usefulLength - there * wagonLength;
  };
  for (const { kind, count, destination } of groups) {
    const loading = kind === 'local' ? directLoadingLines(timeline) : NONE;
    const named = plan.station.lines.filter(({ id }) => kind === 'local' && id === destination);
    const lists = [loading.length > 0 ? named : NONE, loading, linesFor(timeline, destination), named];
    const own = lists.map((lines) => lines.filter(({ id }) => id !== from)).find((lines) => lines.length > 0) ?? [];
    const line = own.find((it) => roomOn(it) >= count * wagonLength) ?? own.sort((a, b) => roomOn(b) - roomOn(a))[0];
    if (line) moves.push({ from, to: line.id, kind, count });
  }
  return merged(moves);
}
