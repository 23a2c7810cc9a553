// Invented yards with a day's traffic and nothing drawn, as the JSON of a plan file.
import { randomLcg } from 'd3-random';
import { readPlan } from '../../shared/plan/read.ts';

export const planOf = (json: object) => readPlan(JSON.stringify(json), 'yard.pgl');

export const NORMS = {
  entry: 5,
  exit: 4,
  arrivalInspection: 25,
  breakup: 18,
  makeup: 20,
  transfer: 8,
  departureInspection: 35,
  lightRun: 4,
  placing: 12,
  cargo: 180,
  servicing: 90,
  wagonLength: 15,
};

const GROUPS = ['Alun', 'Brad', 'Carpen', 'Dud', 'Frasin', 'Gorun', 'Ienupăr', 'Jugastru'];

export const YARD = {
  seed: 1,
  /** Trains to break up. As many are formed, and a few more. */
  breakups: 24,
  transits: 10,
  /** Of the transit trains, how many leave a group and take one. */
  processed: 0,
  passengers: 20,
  nonStops: 0,
  groups: 6,
  /** Every so many trains bring local wagons. */
  localEvery: 6,
  locomotives: 4,
  crews: 4,
  receptionLines: 5,
  departureLines: 5,
  linesPerGroup: 2,
  humps: 1,
  leads: 2,
  /** Each train to form takes this many groups. */
  takes: 1,
};

const clock = (minutes: number) => {
  const time = ((Math.round(minutes) % 1440) + 1440) % 1440;
  return [Math.floor(time / 60), time % 60].map((part) => String(part).padStart(2, '0')).join(':');
};
const times = <T>(count: number, make: (n: number) => T) => Array.from({ length: count }, (_, n) => make(n));

function stationOf(shape: typeof YARD) {
  const groups = GROUPS.slice(0, shape.groups);
  const lines = (compartment: string, count: number, usefulLength: number) =>
    times(count, (n) => ({ id: `${compartment}${n + 1}`, compartment, usefulLength }));
  const roles = {
    A: 'reception',
    P: 'reception-departure',
    H: 'hump',
    B: 'sorting',
    T: shape.humps > 0 ? 'makeup-lead' : 'breakup-lead',
    C: 'departure',
    M: 'goods-shed',
    D: 'servicing',
  };
  return {
    name: 'Triaj inventat',
    interlocking: 'relay',
    norms: NORMS,
    directions: [
      { id: 'V', name: 'Vest', end: 'X' },
      { id: 'E', name: 'Est', end: 'Y' },
    ],
    compartments: Object.entries(roles).map(([id, role]) => ({ id, name: id, role })),
    lines: [
      ...lines('A', shape.receptionLines, 800),
      ...['1', 'II', '3', '4', '5'].map((id) => ({ id, compartment: 'P', usefulLength: id === '1' ? 400 : 800 })),
      ...lines('H', shape.humps, 800),
      ...lines('B', groups.length * shape.linesPerGroup + 1, 1000).map((line, n, all) => ({
        ...line,
        destinations: [n === all.length - 1 ? 'M1' : groups[n % groups.length]],
      })),
      ...lines('T', shape.leads, 800),
      ...lines('C', shape.departureLines, 800),
      ...lines('M', 1, 300),
      ...lines('D', 1, 80),
    ],
    locomotives: times(shape.locomotives, (n) => ({ id: `L${n + 1}` })),
    crews: times(shape.crews, (n) => ({ id: `R${n + 1}` })),
    switches: [],
  };
}

export function yard(changes: Partial<typeof YARD> = {}) {
  const shape = { ...YARD, ...changes };
  const random = randomLcg(shape.seed);
  const between = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const groups = GROUPS.slice(0, shape.groups);
  const anyGroup = () => groups[between(0, groups.length - 1)] as string;
  const spread = (n: number, count: number, phase: number) => ((n + phase + random() * 0.6) * 1440) / count;
  const [from, to] = [(n: number) => 'VE'[n % 2], (n: number) => 'EV'[n % 2]];
  const brought = new Map(groups.map((group) => [group, 0]));
  const bring = (kind: string, count: number, group: string) => {
    brought.set(group, (brought.get(group) ?? 0) + count);
    return kind === 'local' ? { kind, count, destination: 'M1', then: group } : { kind, count, destination: group };
  };
  const train = (number: number, type: string, rest: object) => ({
    id: `${number}`,
    number: `${number}`,
    type,
    ...rest,
  });

  const arrivals = times(shape.breakups, (n) => {
    const mixed = groups.map((group) => ({ group, turn: random() })).sort((a, b) => a.turn - b.turn);
    const wagons = mixed.slice(0, 4).map(({ group }) => bring('processed', between(5, 11), group));
    if (n % shape.localEvery === 0) wagons.push(bring('local', between(2, 4), anyGroup()));
    return train(30001 + n, 'freight', {
      arrival: { from: from(n), at: clock(spread(n, shape.breakups, -0.3)), wagons },
    });
  });
  const transits = times(shape.transits, (n) => {
    const at = spread(n, shape.transits, 0.1);
    const staying = { kind: 'transit', count: between(24, 36) };
    const isProcessed = n < shape.processed;
    const wagons = isProcessed ? [staying, bring('processed', between(3, 8), anyGroup())] : [staying];
    const takes = isProcessed ? { destinations: [anyGroup()], maxWagons: staying.count + 8 } : undefined;
    return train(20001 + n, 'freight', {
      arrival: { from: from(n), at: clock(at), wagons },
      departure: { to: to(n), at: clock(at + (isProcessed ? between(50, 110) : 35)), wagons: [staying], takes },
    });
  });
  // Each group gets trains for about a third more wagons than it has, spread over the day.
  const formed = groups
    .flatMap((group, g) => {
      const count = Math.ceil((brought.get(group) ?? 0) / 33);
      return times(count, (n) => ({ g, turn: (n + g / groups.length) / count }));
    })
    .sort((a, b) => a.turn - b.turn)
    .map(({ g }, n, all) => {
      const takes = { destinations: times(shape.takes, (m) => groups[(g + m) % groups.length]), maxWagons: 45 };
      return train(40001 + n, 'freight', { departure: { to: to(g), at: clock(spread(n, all.length, 0.4)), takes } });
    });
  const calls = times(shape.passengers + shape.nonStops, (n) => {
    const at = spread(n, shape.passengers + shape.nonStops, 0.25);
    const stand = n < shape.nonStops ? 0 : 2;
    return train(5001 + n, 'passenger', {
      arrival: { from: from(n), at: clock(at) },
      departure: { to: to(n), at: clock(at + stand) },
    });
  });
  const trains = [...arrivals, ...formed, ...transits, ...calls];
  return { format: 'pgl', version: 1, station: stationOf(shape), trains, operations: [] as object[] };
}
