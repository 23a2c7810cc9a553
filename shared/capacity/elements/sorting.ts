// The processing capacity of a lead (art. 4) and of a hump (art. 5).
import { sumOf } from '../../collections.ts';
import { computeLocomotives } from '../../indicators/locomotives.ts';
import { msg } from '../../messages/index.ts';
import { spanOf } from '../../plan/facts.ts';
import { rowKey } from '../../plan/item.ts';
import type { Operation } from '../../plan/schema.ts';
import { isRun, isServicing } from '../../plan/vocabulary.ts';
import { MINUTE } from '../../time/clock.ts';
import type { Span } from '../../time/span.ts';
import { hostileTimesOn } from '../../timeline/stoppages.ts';
import { normsOf, workBreakup } from '../breakup-time.ts';
import { type Element, ratingOf, shareOf } from '../element.ts';
import { type Day, hourlyLoads, isPermanent, meanOf, minutesOf, tally, trainOfWork } from '../traffic.ts';
import { counted, countedOr, taken, Worksheet } from '../worksheet.ts';

const LEAD_COUNTS = ['Nd', 'Ndg', 'Ndcv', 'Nc', 'Ncg', 'Nccv'] as const;
type Count = (typeof LEAD_COUNTS)[number] | 'Nm' | 'No' | 'Tc';

/** Work for a train that both arrives and leaves handles a group, and work for no train a convoy. */
function countOf(day: Day, operation: Operation): Count {
  const { kind } = operation;
  if (kind === 'hostile' || kind === 'closure') return 'No';
  if (isPermanent(day, operation)) return 'Tc';
  if (kind !== 'breakup' && kind !== 'makeup') return 'Nm';
  const train = trainOfWork(day, operation);
  return `${kind === 'breakup' ? 'Nd' : 'Nc'}${!train ? 'cv' : train.arrival && train.departure ? 'g' : ''}`;
}

/** Servicing is left out, since it has a term of its own. */
function workOn(day: Day, id: string): Operation[] {
  return day.operations.filter(({ kind, line, from, to }) =>
    isRun(kind) ? from === id || to === id : line === id && !isServicing(kind),
  );
}

function addHostile(sheet: Worksheet, work: readonly Operation[], derived: readonly Span[]): void {
  tally(sheet, 'No', 'to', [...work.map(spanOf), ...derived]);
  sheet.apply(40);
}

function hasRelief(day: Day, sheet: Worksheet): boolean {
  if (sheet.choice('relief') === 'relief') return true;
  const { servicingMinutes } = computeLocomotives(day.timeline);
  const isDrawn = day.operations.some(({ kind, locomotive }) => isServicing(kind) && locomotive !== undefined);
  sheet.input('Tservice', countedOr(isDrawn ? servicingMinutes : undefined, day.station.norms?.servicing));
  return false;
}

export function lead(day: Day, id: string): Element {
  const sheet = new Worksheet(day.station, { list: 'lines', id });
  const all = workOn(day, id);
  const work = Map.groupBy(all, (operation) => countOf(day, operation));
  const { breakup, makeup } = normsOf(day.station);
  const usual: Partial<Record<Count, number>> = { Nd: breakup, Nc: makeup };
  sheet.begin(msg('capacity.block.lead'));
  for (const count of [...LEAD_COUNTS, 'Nm'] as const)
    tally(sheet, count, count.replace('N', 't') as 'td', work.get(count)?.map(spanOf), usual[count]);
  sheet.input('Tc', counted(minutesOf(work.get('Tc')?.map(spanOf) ?? [])));
  const hostile = hostileTimesOn(day.timeline, id);
  addHostile(sheet, work.get('No') ?? [], hostile);
  for (const formula of [30, hasRelief(day, sheet) ? '31-relief' : 31, 32, 'practical'] as const) sheet.apply(formula);
  const title = msg('capacity.lead', { name: id });
  return {
    kind: 'leads',
    id,
    title,
    blocks: sheet.blocks,
    ratings: [ratingOf(sheet, title, LEAD_COUNTS)],
    results: [],
    hours: hourlyLoads([[rowKey('line', id), [...all.map(spanOf), ...hostile]]]),
    shares: { breakup: shareOf(sheet, LEAD_COUNTS, 0, 1, 2), makeup: shareOf(sheet, LEAD_COUNTS, 3, 4, 5) },
  };
}

export function hump(day: Day, id: string): Element {
  const sheet = new Worksheet(day.station, { list: 'lines', id });
  // A locomotive's run to the next train belongs to the break-up time (formula 33), or goes on beside it (44).
  const all = workOn(day, id).filter(({ kind }) => kind !== 'light-run');
  const [breakups = [], makeups = []] = ['breakup', 'makeup'].map((kind) => all.filter((it) => it.kind === kind));
  const wagons = meanOf(breakups, ({ moves = [] }) => sumOf(moves, ({ count }) => count));
  const { time, hasTwo } = workBreakup(sheet, counted(wagons));

  sheet.begin(msg('capacity.block.hump'));
  sheet.input('Nd', counted(breakups.length));
  const drawn = meanOf(breakups, (it) => spanOf(it).length / MINUTE);
  const norm = day.station.norms?.breakup;
  sheet.input(
    'td',
    (drawn ?? norm) === undefined || (drawn === undefined && time.value)
      ? taken(time, 'formula')
      : countedOr(drawn, norm),
  );
  tally(sheet, 'Nc', 'tc', makeups.map(spanOf), day.station.norms?.makeup);
  const hostile = hostileTimesOn(day.timeline, id);
  // Whatever else takes the hump keeps it from sorting.
  addHostile(
    sheet,
    all.filter(({ kind }) => kind !== 'breakup' && kind !== 'makeup'),
    hostile,
  );
  const makesUp = sheet.get('Nc').value !== 0;
  sheet.apply(makesUp ? '39-makeup' : 39);
  sheet.apply(hasTwo ? 45 : hasRelief(day, sheet) ? '41-relief' : 41);
  for (const formula of [makesUp ? '42-makeup' : 42, 'practical', 43] as const) sheet.apply(formula);
  const inWagons = sheet.apply('practical', { Ct: 'CtWagons', Cp: 'CpWagons' });

  const [title, counts] = [msg('capacity.hump', { name: id }), ['Nd', 'Nc'] as const];
  return {
    kind: 'humps',
    id,
    title,
    blocks: sheet.blocks.toReversed(),
    ratings: [ratingOf(sheet, title, counts)],
    results: [inWagons, time].filter(({ value }) => value !== undefined),
    hours: hourlyLoads([[rowKey('line', id), [...all.map(spanOf), ...hostile]]]),
    shares: { breakup: shareOf(sheet, counts, 0), makeup: shareOf(sheet, counts, 1) },
  };
}
