// Where a train that is received would go if it did not stop (Regulation 002, art. 194 to 200).
import { isCentralised } from '../plan/facts.ts';
import { isDirect } from '../plan/line-use.ts';
import { gathersWagons, isWorkLine, takesTrains } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { maskOf, nextOf, type Spot, type Step } from './graph.ts';
import type { Network } from './network.ts';
import { LONG_OVERLAP, MOST_FALL, SHORT_OVERLAP } from './overlap.ts';
import { meanFall, type Route } from './route.ts';

/** Per mille, before the entry signal. */
const MOST_APPROACH_FALL = 6;

/**
 * A way on that keeps clear of `mask`, to a catch siding, an open line or another line that can do their job.
 * None where the entry is not separated from what the mask holds.
 */
function wayOn({ roles }: Network, entry: Route, mask: bigint): Step[] | undefined {
  const seen = new Set<Step>();
  const walk = (last: Step): Step[] | undefined => {
    if (nextOf(last).length === 0) return [];
    for (const step of nextOf(last)) {
      if (seen.has(step) || (step.bit | step.from.bit) & mask || step.to.node.kind === 'derailer') continue;
      seen.add(step);
      const role = roles.get(step.line ?? '');
      // A train cannot be let run into a loading line or a depot.
      const rest = !role ? walk(step) : isWorkLine(role) || takesTrains(role) || gathersWagons(role) ? [] : undefined;
      if (rest) return [step, ...rest];
    }
    return undefined;
  };
  return walk(entry.steps.at(-1) as Step);
}

const known = new WeakMap<Route, { steps: Step[]; mask: bigint }>();

/** The way on while nothing else moves. What keeps clear of this one is separated from the entry. */
export function plainWayOn(network: Network, entry: Route): { steps: Step[]; mask: bigint } {
  return remembered(known, entry, () => {
    const steps = wayOn(network, entry, 0n) ?? [];
    return { steps, mask: maskOf(steps) };
  });
}

export function meetsContinuation(network: Network, entry: Route, mask: bigint): boolean {
  return (plainWayOn(network, entry).mask & mask) !== 0n && wayOn(network, entry, mask) === undefined;
}

/** The switches that every way on passes. An entry blocks them unless it meets art. 196. */
export function blockedAhead(network: Network, entry: Route): Spot[] {
  if (!entry.overlap || unmetBy(network, entry).length === 0) return [];
  const spots = plainWayOn(network, entry).steps.map(({ from }) => from);
  return spots.filter(({ bit }) => meetsContinuation(network, entry, bit));
}

/** The conditions of art. 196(1) and 200(1), which have the same letters. */
export const CONDITIONS = {
  centralised: 'a',
  exitSignal: 'b',
  trainControl: 'c, g, h',
  approachFall: 'd',
  routeFall: 'e',
  overlap: 'f',
  stops: 'g',
};
export type Condition = keyof typeof CONDITIONS;

export function unmetBy({ station, layout, lines }: Network, entry: Route): Condition[] {
  const { overlap, spec, steps } = entry;
  if (!overlap) return ['stops'];
  const needed = isDirect(lines.get(entry.to.id) ?? entry.to) ? LONG_OVERLAP : SHORT_OVERLAP;
  const isMet: Record<Exclude<Condition, 'stops'>, boolean> = {
    centralised: isCentralised(station),
    exitSignal: entry.endSignal !== undefined,
    trainControl: layout.trainControl === true,
    approachFall: meanFall(spec.approach) <= MOST_APPROACH_FALL,
    routeFall: meanFall(steps) <= MOST_FALL,
    overlap: Math.max(overlap.free, overlap.chosen?.length ?? 0) >= needed,
  };
  return Object.entries(isMet).flatMap(([condition, holds]) => (holds ? [] : (condition as Condition)));
}
