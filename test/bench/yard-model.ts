// A yard as a mixed-integer program, for comparing the drafter with a general solver. It is easier than the real task:
// it has no lines for trains or wagons, no transit trains and no locomotive for local wagons, and it only counts the
// locomotives and crews at work, without naming them.
import type { Plan } from '../../shared/plan/schema.ts';
import { NORMS } from '../drafting/yards.ts';

const DAY = 1440;
/** Minutes by which a step may be later, or earlier, than at best. */
const MOST_WAIT = 45;
const SERVICING_GRID = 5;
const WAITS = Array.from({ length: MOST_WAIT + 1 }, (_, wait) => wait);
const wrap = (minute: number): number => ((minute % DAY) + DAY) % DAY;

/** In the LP file format. The objective is in wagon-minutes. */
export function yardModel({ station, trains }: Plan): string {
  const [objective, rows, binaries]: [string[], string[], string[]] = [[], [], []];
  const loads = new Map<string, string[]>();
  const use = (key: string, term: string): unknown => loads.set(key, [...(loads.get(key) ?? []), term]);
  const step = (name: string, best: number, way: number, needs: Record<string, [number, number]>): void => {
    const choices = WAITS.map((wait) => `${name}_${wait}`);
    binaries.push(...choices);
    rows.push(`${choices.join(' + ')} = 1`, `${choices.map((it, wait) => `${wait} ${it}`).join(' + ')} - ${name} = 0`);
    for (const [pool, [from, to]] of Object.entries(needs))
      for (const wait of WAITS)
        for (let m = from; m < to; m++) use(`${pool} ${wrap(best + way * wait + m)}`, `${name}_${wait}`);
  };
  const { arrivalInspection, breakup, makeup, transfer, departureInspection, lightRun, placing, cargo, servicing } =
    NORMS;
  const [arrivals, departures] = [trains.filter((it) => !it.departure), trains.filter((it) => !it.arrival)];
  const forming = makeup + transfer;
  for (const { id, departure } of departures) {
    const due = (departure?.at ?? 0) / 60 - departureInspection;
    step(`i${id}`, due, -1, { crew: [0, departureInspection] });
    step(`w${id}`, due - forming, -1, { lead: [0, forming], locomotive: [-lightRun, forming] });
  }
  for (const { id, arrival } of arrivals) {
    const at = (arrival?.at ?? 0) / 60;
    step(`i${id}`, at, 1, { crew: [0, arrivalInspection] });
    step(`w${id}`, at + arrivalInspection, 1, { hump: [0, breakup], locomotive: [-lightRun, breakup] });
    arrival?.wagons?.forEach(({ kind, count, destination, then }, n) => {
      const least =
        arrivalInspection + breakup + (kind === 'local' ? 2 * placing + cargo : 0) + forming + departureInspection;
      const flows = departures.flatMap(({ id: onward, departure }) => {
        if (!departure?.takes?.destinations.includes(then ?? destination ?? '')) return [];
        const slack = wrap(departure.at / 60 - at - least);
        const [caught, missed, link] = ['x', 'z', 'y'].map((letter) => `${letter}${id}_${n}_${onward}`) as [
          string,
          string,
          string,
        ];
        objective.push(`${least + slack} ${caught}`, `${least + slack + DAY} ${missed}`);
        for (const flow of [caught, missed]) use(`train ${onward}`, flow);
        if (slack < 2 * MOST_WAIT) {
          binaries.push(link);
          rows.push(
            `${caught} - ${count} ${link} <= 0`,
            `w${id} + w${onward} + ${2 * MOST_WAIT - slack} ${link} <= ${2 * MOST_WAIT}`,
          );
        }
        return [caught, missed];
      });
      rows.push(`${flows.join(' + ')} = ${count}`);
    });
  }
  const starts = Array.from({ length: DAY / SERVICING_GRID }, (_, n) => n * SERVICING_GRID);
  binaries.push(...starts.map((start) => `s${start}`));
  rows.push(`${starts.map((start) => `s${start}`).join(' + ')} = ${station.locomotives.length}`);
  for (const start of starts)
    for (let m = -lightRun; m < servicing; m++) use(`locomotive ${wrap(start + m)}`, `s${start}`);
  for (const { id } of [...arrivals, ...departures]) rows.push(`w${id} - i${id} >= 0`);
  const limits: Record<string, number> = {
    crew: station.crews.length,
    locomotive: station.locomotives.length,
    hump: 1,
    lead: 2,
    train: 45,
  };
  for (const [key, terms] of loads) rows.push(`${terms.join(' + ')} <= ${limits[key.split(' ')[0] ?? '']}`);
  return ['Minimize', objective.join(' + '), 'Subject To', ...rows, 'Binary', ...binaries, 'End'].join('\n');
}
