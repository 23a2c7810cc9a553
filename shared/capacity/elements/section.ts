// The capacity of the line section in one direction, set against the trains that the plan sends over it (art. 17 to 21).
import { sumOf } from '../../collections.ts';
import { type Message, msg } from '../../messages/index.ts';
import type { Option } from '../../plan/capacity-data.ts';
import { directionOf, nameOfDirection } from '../../plan/facts.ts';
import type { Direction } from '../../plan/schema.ts';
import type { Element, Rating } from '../element.ts';
import { type Traffic, trafficOf } from '../times.ts';
import type { Day } from '../traffic.ts';
import { type Bindings, counted, partOf, prescribed, type Quantity, tagged, Worksheet } from '../worksheet.ts';
import { longestTrain } from './direction.ts';
import { type Sense, SENSES, workPeriod } from './periods.ts';

/** The reduction coefficient, and the formulas of theoretical and practical capacity. */
const CASES = {
  paired: { e: 1.1, theoretical: 59, practical: 60, unit: 'pairs' },
  unpaired: { e: 1.4, theoretical: 62, practical: 63, unit: 'senses' },
  block: { e: 1.4, theoretical: 67, practical: 73, unit: 'pairs' },
  'block-unequal': { e: 1.5, theoretical: 74, practical: 75, unit: 'trains' },
  posts: { e: 1.3, theoretical: 85, practical: 86, unit: 'pairs' },
  'posts-unequal': { e: 1.5, theoretical: 74, practical: 75, unit: 'trains' },
  'double-station': { e: 0.9, theoretical: 88, practical: 89, unit: 'senses' },
  'double-block': { e: 1.4, theoretical: 91, practical: 92, unit: 'senses' },
  'double-posts': { e: 1.1, theoretical: 95, practical: 96, unit: 'senses' },
} as const;

/** Gives whether trains follow each other on green. */
function addTraffic(day: Day, sheet: Worksheet, direction: Direction, kind: Option<'section'>): boolean {
  const { e, unit } = CASES[kind];
  const passages = day.passages.filter(({ train, side }) => directionOf(train, side) === direction.id);
  const counts = (traffic: Traffic): number[] =>
    ['departure', 'arrival'].map(
      (side) => passages.filter((it) => it.side === side && trafficOf(it.train) === traffic).length,
    );
  for (const [id, traffic] of [
    ['Ncal', 'passenger'],
    ['Nfreight', 'freight'],
  ] as const) {
    if (unit === 'senses') SENSES.forEach((sense, n) => sheet.input(`${id}_${sense}`, counted(counts(traffic)[n])));
    // A train with no partner in the other sense takes a whole period all the same.
    else if (unit === 'pairs') sheet.input(`${id}Pairs`, counted(Math.max(...counts(traffic))));
    else sheet.input(id, counted(sumOf(counts(traffic), (count) => count)));
  }
  sheet.input('e', prescribed(e));
  if (kind === 'block') sheet.input('Kgroup');
  if (kind === 'unpaired' || unit === 'trains') for (const sense of SENSES) sheet.input(`Kgroup_${sense}`);
  if (kind === 'block' || unit === 'trains') {
    sheet.input('Nall', counted(passages.length || undefined));
    sheet.apply(68);
  }
  if (!kind.includes('block')) return false;
  sheet.input('ltr_freight', counted(longestTrain(day, direction, 'freight')));
  if (sheet.choice('aspect') === 'green') return true;
  sheet.input('lfr');
  sheet.input('tsee', prescribed(0.1));
  return false;
}

interface Worked {
  sheet: Worksheet;
  name: Message;
  theoretical: Quantity;
  practical: Quantity;
  /** Before rounding, to tell apart intervals that allow as many whole trains. */
  exact: number;
}

/** The interval that allows the fewest trains: the one with the longest period, unless another is held for other work. */
function limitingInterval(
  parent: Worksheet,
  direction: Direction,
  kind: Option<'section'>,
  isGreen: boolean,
  sense?: Sense,
): Worked {
  const stated = direction.capacity?.intervals;
  const formulas = CASES[kind];
  const worked = (stated?.length ? stated : [{}]).map((interval: { name?: string }, n): Worked => {
    const sheet = parent.fork({ ...parent.place, interval: n });
    const name = interval.name
      ? msg('capacity.named', { name: interval.name })
      : msg('capacity.interval', { number: n + 1 });
    const block = sheet.begin(sense ? msg('capacity.part', { name, part: msg(`tag.${sense}`) }) : name);
    block.place = sheet.place;
    workPeriod(sheet, kind, isGreen, sense);
    const isHeld = sheet.input('tHeld', { value: 0, source: 'usual' }).value !== 0;
    const own: Bindings = sense ? tagged(sense, 'Ncal', 'I') : {};
    const theoretical = sheet.apply(isHeld ? `97-${formulas.theoretical}` : formulas.theoretical, own);
    const exact = sumOf(block.steps.at(-1)?.exact ?? [], (term) => term);
    const inPairs: Bindings = formulas.unit === 'pairs' ? { Ct: 'CtPairs', Cp: 'CpPairs' } : {};
    return { sheet, name, theoretical, exact, practical: sheet.apply(isHeld ? 98 : formulas.practical, inPairs) };
  });
  // While any interval lacks a value, nobody can say which limits.
  return (
    worked.find(({ practical }) => practical.value === undefined) ??
    worked.reduce((a, b) => (b.exact < a.exact ? b : a))
  );
}

export function section(day: Day, direction: Direction): Element {
  const parent = new Worksheet(day.station, { list: 'directions', id: direction.id });
  parent.begin(msg('capacity.block.section'));
  const kind = parent.choice('section');
  const isGreen = addTraffic(day, parent, direction, kind);
  const { unit } = CASES[kind];
  const title = msg('capacity.section', { name: nameOfDirection(direction) });
  const [ratings, notes, results]: [Rating[], Message[], Quantity[]] = [[], [], []];
  const titleOf = (sense?: Sense): Message =>
    sense ? msg('capacity.part', { name: title, part: msg(`tag.${sense}`) }) : title;

  for (const track of kind.startsWith('double') ? SENSES : [undefined]) {
    const { sheet, name, theoretical, practical } = limitingInterval(parent, direction, kind, isGreen, track);
    if (practical.value !== undefined) notes.push(msg('capacity.limiting', { section: titleOf(track), name }));
    sheet.begin(msg('capacity.block.sectionLoad', { name: titleOf(track) }));
    if (unit === 'trains') {
      sheet.apply(78);
      results.push(sheet.apply(76), sheet.apply(77));
    }
    for (const [n, sense] of (kind === 'unpaired' ? SENSES : [track]).entries()) {
      const own = (whole: Quantity): Quantity => partOf(whole, whole.key, n);
      const demand = sense ? (`Nfreight_${sense}` as const) : unit === 'pairs' ? 'NfreightPairs' : 'Nfreight';
      sheet.set('Ct', own(theoretical));
      const load = sheet.apply('load', { Nfreight: demand, K: sense ? `K_${sense}` : 'K' });
      ratings.push({
        title: titleOf(sense),
        load,
        theoretical: own(theoretical),
        practical: own(practical),
        demand: sheet.get(demand).value,
      });
    }
  }
  return { kind: 'sections', id: direction.id, title, blocks: parent.blocks, ratings, results, notes };
}
