// What formulas 1 to 13 of Instruction 115 take from the routes. A value that the layout does not give is left out.
import type { Station } from '../plan/schema.ts';
import { lengthOf, type Step } from './graph.ts';
import { networkOf } from './network.ts';
import { ZERO_OVERLAP_SPEED } from './overlap.ts';
import type { Route } from './route.ts';

const firstSwitch = (steps: readonly Step[]): number => steps.findIndex(({ from }) => from.legs);

/** From the outermost switch to the line's useful length. */
export function diagonalOf({ kind, steps, spec }: Route): number {
  const inward = kind === 'exit' ? [...spec.approach, ...steps].map(({ back }) => back).reverse() : steps;
  const line = spec.places.find(({ type }) => type === 'line')?.id;
  const throat = inward.slice(0, inward.findIndex((step) => step.line === line) + 1);
  return firstSwitch(throat) < 0 ? 0 : lengthOf(throat.slice(firstSwitch(throat))) - (throat.at(-1)?.length ?? 0);
}

/** None while a line's length is only that of its drawing. */
function betweenOuterSwitches({ lines }: Station, { steps }: Route): number[] {
  const isUnknown = ({ line, track }: Step): boolean =>
    track?.length === undefined && lines.some(({ id, usefulLength }) => id === line && usefulLength === undefined);
  if (steps.some(isUnknown)) return [];
  const inner = steps.slice(firstSwitch(steps), steps.findLastIndex(({ from }) => from.legs) + 1);
  return inner.length > 1 ? [lengthOf(inner) - (inner.at(-1)?.length ?? 0)] : [];
}

const longest = (values: number[]): number | undefined => (values.length > 0 ? Math.max(...values) : undefined);

/** The longest of the direction's routes, and the lowest speed over their diverging switches. */
export function lengthsOfDirection(
  station: Station,
  direction: string,
): Record<'ls' | 'ld' | 'lst' | 'vi', number | undefined> {
  const routes = networkOf(station)?.trains.all ?? [];
  const entries = routes.filter(({ kind, from }) => kind === 'entry' && from.id === direction);
  const signalled = entries.filter(({ startSignal, steps }) => startSignal && firstSwitch(steps) >= 0);
  const speeds = entries.filter(({ speed, spec }) => speed < Infinity && !spec.isDeadEnd).map(({ speed }) => speed);
  return {
    ls: longest(signalled.map(({ steps }) => lengthOf(steps.slice(0, firstSwitch(steps))))),
    ld: longest(entries.map(diagonalOf)),
    lst: longest(routes.filter(({ kind }) => kind === 'through').flatMap((it) => betweenOuterSwitches(station, it))),
    vi: speeds.length > 0 ? Math.min(...speeds) : undefined,
  };
}

export interface LineLengths extends Record<'ld' | 'ldExit' | 'vi', number | undefined> {
  hasZeroOverlap: boolean;
}

export function lengthsOfLine(station: Station, direction: string, line: string): LineLengths {
  const [entry, exit] = (['entry', 'exit'] as const).map((kind) =>
    networkOf(station)?.trains.find(kind, direction, line),
  );
  const hasZeroOverlap = entry?.overlap?.type === 'zero';
  const speed = Math.min(entry?.speed ?? Infinity, hasZeroOverlap ? ZERO_OVERLAP_SPEED : Infinity);
  const route = entry ?? exit;
  return {
    ld: route && diagonalOf(route),
    ldExit: exit && diagonalOf(exit),
    vi: speed < Infinity ? speed : undefined,
    hasZeroOverlap,
  };
}
