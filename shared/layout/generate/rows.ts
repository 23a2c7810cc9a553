// Which row of a generated layout each line lies on, counted from the station building (Regulation 002, art. 165(4)).
import { rolesOf } from '../../plan/facts.ts';
import { isDirect } from '../../plan/line-use.ts';
import type { Line, Station } from '../../plan/schema.ts';
import { isLoadingPoint, isWorkLine, type Role, takesTrains } from '../../plan/vocabulary.ts';
import { fold } from '../../text.ts';
import type { Heading } from '../graph.ts';

export interface Row {
  line: Line;
  role: Role;
  row: number;
}

export interface Rows {
  /** 1 where the rows go down the page, and −1 where up: whichever puts the trains on the right-hand track. */
  down: number;
  /** Between the building and the main lines. */
  near: Row[];
  mains: Row[];
  /** The other lines that take trains. */
  groups: Row[][];
  yard: Row[];
  /** The row on which the leads and the yard meet. */
  yardRow: number;
  leads: Record<Heading, Line[]>;
  /** The one end at which dead-end lines are joined. */
  deadEndSide: Heading;
}

export const isDeadEnd = (role: Role): boolean => isLoadingPoint(role) || role === 'siding' || role === 'servicing';

export function rowsOf(station: Station, hasDoubleLine: boolean): Rows {
  const roles = rolesOf(station);
  const roleOf = ({ id }: Line): Role => roles.get(id) as Role;
  const linesAs = (isWanted: (role: Role) => boolean): Line[] => station.lines.filter((line) => isWanted(roleOf(line)));
  const order: Role[] = ['reception-departure', 'departure', 'reception'];
  const all = [...Map.groupBy(linesAs(takesTrains), ({ compartment }) => compartment).values()];
  const rank = (lines: Line[]): number => (lines.some(isDirect) ? -1 : order.indexOf(roleOf(lines[0] as Line)));
  const [own = [], ...others] = all.sort((a, b) => rank(a) - rank(b));
  const first = Math.max(0, own.findIndex(isDirect));
  const later = own.slice(first + 1);
  const second = later.find(isDirect) ?? (hasDoubleLine ? later[0] : undefined);
  const down = /\b(?:spre|to|towards) x\b/.test(fold(own[first]?.use ?? '')) ? 1 : -1;

  let next = 0;
  const place = (lines: Line[]): Row[] =>
    lines.map((line) => {
      const role = roleOf(line);
      // A loading front is drawn under its line.
      const room = isLoadingPoint(role) ? 1 : 0;
      const row = next + (down < 0 ? room : 0);
      next += 1 + room;
      return { line, role, row };
    });
  const near = place(own.slice(0, first));
  const mains = place([own[first], second].filter((line) => line !== undefined));
  const groups = [later.filter((line) => line !== second), ...others].filter(({ length }) => length > 0).map(place);
  const through = linesAs((role) => !takesTrains(role) && !isWorkLine(role) && !isDeadEnd(role));
  const yard = place([...through, ...linesAs(isDeadEnd)]);
  const leads = {
    X: linesAs((role) => role === 'hump' || role === 'breakup-lead'),
    Y: linesAs((role) => role === 'makeup-lead' || role === 'resorting-hump'),
  };
  const deadEndSide = leads.Y.length === 0 && leads.X.length > 0 ? 'X' : 'Y';
  return { down, near, mains, groups, yard, yardRow: yard[0]?.row ?? next, leads, deadEndSide };
}
