// Which column holds what: by its heading, and for wagons by destination also by its numbers.
import { sumOf } from '../collections.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { fold } from '../text.ts';
import { findHeading, type HeadingRow } from './heading-row.ts';
import { type Heading, readGroupHeading, readHeading } from './headings.ts';
import { asRole, type ColumnRole, isGroup } from './roles.ts';
import type { TextTable } from './table.ts';

/** More than this in one train is not a count of wagons. */
const MOST_IN_GROUP = 150;

export interface Layout {
  heading: HeadingRow;
  roles: ColumnRole[];
}

const countIn = (cell = ''): number => (/^\d*([.,]0+)?$/.test(cell) ? parseInt(cell) || 0 : NaN);

function rolesFor(headings: (Heading | undefined)[]): ColumnRole[] {
  const roles = headings.map((): ColumnRole => 'ignored');
  const columns = [...headings.entries()].sort(([, a], [, b]) => Number(a?.isVague ?? 0) - Number(b?.isVague ?? 0));
  for (const [n, heading] of columns) {
    if (!heading) continue;
    // Of two columns with one heading, the first is the arrival's.
    const twins = columns.filter(([, it]) => it?.field === heading.field && !it.side && !it.isVague).map(([m]) => m);
    const side = heading.side ?? (twins.length === 2 ? SIDES[twins.indexOf(n)] : undefined);
    const role = asRole(`${side}.${heading.field}`) ?? asRole(heading.field);
    if (role && !roles.includes(role)) roles[n] = role;
  }
  return roles;
}

/** Columns of small whole numbers are wagons if their headings say so, or if they add up to the trains' wagons. */
function addGroups({ heading, roles }: Layout, body: string[][], destinations: readonly string[]): void {
  const number = roles.indexOf('number');
  const trains = body.filter((row) => /^\D{0,5}\d/.test(row[number] ?? ''));
  const known = new Set(destinations.map(fold));
  const candidates = heading.texts.flatMap((text, n) => {
    const { name, side, namesWagons } = readGroupHeading(text);
    if (roles[n] !== 'ignored' || !name || (readHeading(text) && !known.has(fold(name)))) return [];
    const counts = trains.map((row) => countIn(row[n]));
    const isSure = namesWagons || known.has(fold(name));
    // A slip in one cell must not turn the column into something else, and so lose its wagons.
    const fitting = counts.filter((count) => count > 0 && count <= MOST_IN_GROUP).length;
    const isCounts = fitting > 0 && fitting * 2 >= counts.filter((count) => count !== 0).length;
    return isSure || isCounts ? { n, isSure, role: side ? (`${side}.group` as const) : ('group' as const) } : [];
  });
  const total = roles.findIndex((role) => role.endsWith('wagons'));
  const sums = trains.map((row) => [sumOf(candidates, ({ n }) => countIn(row[n])), countIn(row[total])]);
  const filled = sums.filter(([sum]) => sum !== 0);
  const addsUp = total < 0 || filled.filter(([sum, whole]) => sum === whole || whole === 0).length * 2 >= filled.length;
  for (const { n, isSure, role } of candidates) if (isSure || addsUp) roles[n] = role;
}

/** `chosen` are the roles given by hand, by column. `destinations` are those that the station is known to gather. */
export function layOutTable(
  { rows }: TextTable,
  chosen: ReadonlyMap<number, ColumnRole> = new Map(),
  destinations: readonly string[] = [],
): Layout {
  const heading = findHeading(rows);
  const body = rows.slice(heading.end);
  const width = body.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), heading.texts.length);
  const roles = rolesFor(Array.from({ length: width }, (_, n) => readHeading(heading.texts[n] ?? '')));
  const choose = (): void => {
    for (const [n, role] of chosen) {
      if (!isGroup(role) && roles.includes(role)) roles[roles.indexOf(role)] = 'ignored';
      if (n < width) roles[n] = role;
    }
  };
  choose();
  addGroups({ heading, roles }, body, destinations);
  choose();
  return { heading, roles };
}

export function isTrainTable({ roles }: Layout): boolean {
  return roles.includes('number') && SIDES.some((side) => roles.includes(`${side}.time`));
}
