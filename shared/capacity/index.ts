// The analytic calculation of capacity (art. 1 to 11 and 17 to 21), from the same plan as the sheet.
import { isUnplaced } from '../plan/facts.ts';
import type { Line } from '../plan/schema.ts';
import { isLoadingPoint, type Role, takesTrains } from '../plan/vocabulary.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Element } from './element.ts';
import { diagonal } from './elements/diagonal.ts';
import { directionTimes, usualTimes } from './elements/direction.ts';
import { front, shed } from './elements/goods.ts';
import { group } from './elements/group.ts';
import { parking } from './elements/parking.ts';
import { section } from './elements/section.ts';
import { hump, lead } from './elements/sorting.ts';
import { type Summary, summaryOf } from './summary.ts';
import { dayOf } from './traffic.ts';

export interface Capacity {
  summary: Summary;
  elements: Element[];
  /** Trains with no line, which no group counts. */
  unplaced: number;
}

export function capacityOfPlan(timeline: Timeline): Capacity {
  const day = dayOf(timeline);
  const { station } = day;
  const roleOf = ({ id }: Line): Role | undefined => timeline.lookup.roles.get(id);
  const linesAs = (...roles: Role[]): Line[] =>
    station.lines.filter((line) => roles.some((role) => role === roleOf(line)));
  const times = station.directions.map((direction) => directionTimes(day, direction));
  const usual = usualTimes(station, times);
  const elements = [
    ...times,
    ...station.switches.map(({ id }) => diagonal(day, id, usual)),
    ...station.compartments.filter(({ role }) => takesTrains(role)).map((it) => group(day, it, usual)),
    ...linesAs('breakup-lead', 'makeup-lead').map(({ id }) => lead(day, id)),
    ...linesAs('hump', 'resorting-hump').map(({ id }) => hump(day, id)),
    ...station.lines
      .filter((line) => isLoadingPoint(roleOf(line)) || roleOf(line) === 'siding')
      .map((line) => front(day, line, isLoadingPoint(roleOf(line)))),
    ...station.compartments.filter(({ role }) => role === 'goods-shed').map((it) => shed(day, it)),
    parking(day),
    ...station.directions.map((direction) => section(day, direction)),
  ];
  // A re-sorting hump handles wagons that have been broken up once already.
  const resorting = linesAs('resorting-hump').map(({ id }) => id);
  const stages = elements.filter(({ kind, id }) => kind !== 'humps' || !resorting.includes(id));
  return { summary: summaryOf(station, stages), elements, unplaced: day.trains.filter(isUnplaced).length };
}
