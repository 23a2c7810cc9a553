// Overlaps, by the annex "Drumuri de alunecare" and Regulation 002, art. 66 and 68.
import { sumOf } from '../collections.ts';
import { lengthOf, nextOf, plainFrom, type Setting, settingsOf, type Spot, type Step } from './graph.ts';
import { Paths } from './paths.ts';

export const AT_ENTRY_SIGNAL = 200;
export const REDUCED_SPEED = 40;
export const [SHORT_OVERLAP, LONG_OVERLAP] = [50, 100];
export const ZERO_OVERLAP_SPEED = 20;
/** Per mille. */
export const MOST_FALL = 2;

/** The track beyond a signal that no other movement can touch. */
export interface Clearance {
  needed: number;
  /** Infinity where nothing is in the way. */
  free: number;
  /** The switch or level crossing at which it ends. */
  limit: Spot | undefined;
}

export interface TechnicalOverlap {
  /** 1 for D1. */
  number: number;
  steps: Step[];
  length: number;
  switches: Setting[];
  /** They count as part of the route, and must be closed before its signal clears. */
  crossings: Spot[];
}

export interface Overlap extends Clearance {
  type: 'physical' | 'technical' | 'zero';
  options: TechnicalOverlap[];
  /** The one that is locked with the route. */
  chosen: TechnicalOverlap | undefined;
  isToOpenLine: boolean;
}

export const isCrossing = ({ node }: Spot): boolean => node.kind === 'level-crossing';

export function clearanceAfter(last: Step, needed: number): Clearance {
  const plain = last.to.legs ? [] : plainFrom(nextOf(last)[0]);
  const end = [last, ...plain].findIndex(({ to }) => to.legs ?? isCrossing(to));
  const free = end < 0 ? Infinity : sumOf(plain.slice(0, end), ({ length }) => length);
  return { needed, free, limit: [last, ...plain][end]?.to };
}

/** Every way on for `metres`, those over plus legs first. */
function waysOn(last: Step, metres: number): Step[][] {
  // A switch that begins within the distance is taken whole, with both halves of a double slip.
  if ((metres <= 0 && last.track) || nextOf(last).length === 0) return [[]];
  return nextOf(last).flatMap((step) => waysOn(step, metres - lengthOf([step])).map((rest) => [step, ...rest]));
}

/** The way into a catch siding is first, and so is D1. */
function waysAhead(last: Step, metres: number): Step[][] {
  const isCaught = (steps: Step[]): number => Number(plainFrom(steps.at(-1)).at(-1)?.to.node.kind === 'catch');
  return waysOn(last, metres).sort((a, b) => isCaught(b) - isCaught(a));
}

function waysOut(last: Step, exits: readonly Step[]): Step[][] {
  const paths = new Paths([last], { priceOf: () => 0 });
  return exits
    .toSorted((a, b) => Math.sign(paths.costOf(a) - paths.costOf(b)) || 0)
    .flatMap((exit) => (paths.costOf(exit) < Infinity ? [paths.to([exit])?.slice(1) ?? []] : []));
}

/** `last` ends at the signal, `fall` is the route's mean, and `exits` lead onto the open lines. */
export function overlapAfter(last: Step, speed: number, fall: number, exits: readonly Step[]): Overlap {
  const clearance = clearanceAfter(last, speed > REDUCED_SPEED ? LONG_OVERLAP : SHORT_OVERLAP);
  if (clearance.free >= clearance.needed)
    return { ...clearance, type: 'physical', options: [], chosen: undefined, isToOpenLine: false };
  const out = fall > MOST_FALL ? waysOut(last, exits) : [];
  const options = (out.length > 0 ? out : waysAhead(last, clearance.needed)).map((steps, n): TechnicalOverlap => {
    const length = lengthOf(steps);
    const isWithin = (m: number): boolean => out.length > 0 || lengthOf(steps.slice(0, m + 1)) < clearance.needed;
    const crossings = steps.filter(({ to }, m) => isCrossing(to) && isWithin(m)).map(({ to }) => to);
    return { number: n + 1, steps, length, switches: settingsOf([last, ...steps]), crossings };
  });
  const { overlap: wanted = 1 } = last.to.node;
  const chosen = wanted === 0 ? undefined : (options[wanted - 1] ?? options[0]);
  return { ...clearance, type: chosen ? 'technical' : 'zero', options, chosen, isToOpenLine: out.length > 0 };
}
