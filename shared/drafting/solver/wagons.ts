// The cost: which train each wagon leaves in, where catching a train depends on how the steps are moved.
import { pushTo, sumOf } from '../../collections.ts';
import { DAY, until } from '../../time/clock.ts';
import type { Demand, Lot } from '../problem/model.ts';
import { circumstancesOf } from '../search/cost.ts';
import { dwellOf, type Flow } from '../search/flows.ts';
import type { Schedule } from '../search/schedule.ts';
import { addVariable, FAR, type Program } from './program.ts';
import { minutesIn, type Shifts } from './times.ts';

/** Besides those that they leave in now, wagons are offered only their first few trains. */
const MOST_OFFERS = 6;

interface Offer {
  demand: Demand;
  seconds: number;
  /** Set where the wagons make it only if they gain or lose no more than this on the train. */
  rule: Program['rules'][number] | undefined;
}

function offersFor({ variables }: Program, { problem, timeOf }: Schedule, shifts: Shifts, lot: Lot): Offer[] {
  const ready = timeOf(lot.step)?.end;
  return problem.demands.flatMap((demand) => {
    const cutOff = timeOf(demand.step)?.start;
    if (ready === undefined || cutOff === undefined || !demand.accepts(lot)) return [];
    const [own, other] = [shifts.get(lot.step), shifts.get(demand.step)];
    const terms = [own, other].flatMap((it, n): [number, number][] => (it === undefined ? [] : [[it, n ? -1 : 1]]));
    const [a, b] = [variables[own ?? -1], variables[other ?? -1]];
    const [least, most] = [(a?.least ?? 0) - (b?.most ?? 0), (a?.most ?? 0) - (b?.least ?? 0)];
    const offers: Offer[] = [];
    for (let day = -DAY; offers.length === 0 || offers.at(-1)?.rule; day += DAY) {
      const slack = minutesIn(until(ready, cutOff) + day);
      if (slack < least) continue;
      const rule = slack < most ? { terms, least: -FAR, most: slack } : undefined;
      offers.push({ demand, seconds: dwellOf(lot, ready, demand, cutOff) + day, rule });
    }
    return offers;
  });
}

export function addWagons(program: Program, schedule: Schedule, shifts: Shifts, flows: readonly Flow[]): void {
  const taken = new Map<Demand, [number, number][]>();
  for (const [lot, own] of Map.groupBy(flows, (flow) => flow.lot)) {
    const offers = offersFor(program, schedule, shifts, lot).sort((a, b) => a.seconds - b.seconds);
    const terms = offers.flatMap(({ demand, seconds, rule }, n): [number, number][] => {
      const now = sumOf(own, (flow) => (flow.demand === demand && flow.seconds === seconds ? flow.count : 0));
      if (n >= MOST_OFFERS && now === 0) return [];
      const count = addVariable(program, 0, lot.count, now);
      if (rule) {
        const when = addVariable(program, 0, 1, Number(now > 0));
        const only: [number, number][] = [
          [count, 1],
          [when, -lot.count],
        ];
        program.rules.push({ ...rule, when }, { terms: only, least: -FAR, most: 0 });
      }
      program.cost.push([count, minutesIn(seconds)]);
      pushTo(taken, demand, [count, 1]);
      return [[count, 1]];
    });
    program.rules.push({ terms, least: lot.count, most: lot.count });
  }
  const { limitsOf } = circumstancesOf(schedule);
  for (const [demand, terms] of taken) {
    const [least, most] = limitsOf(demand);
    const now = sumOf(flows, (flow) => (flow.demand === demand ? flow.count : 0));
    program.rules.push({ terms, least: Math.min(least, now), most: Math.min(most, FAR) });
  }
}
