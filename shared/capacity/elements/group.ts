// The capacity of a group of reception or departure lines, over the day and at the peak (art. 3).
import { msg } from '../../messages/index.ts';
import { spanOf } from '../../plan/facts.ts';
import { rowKey } from '../../plan/item.ts';
import type { Compartment } from '../../plan/schema.ts';
import { HOUR } from '../../time/clock.ts';
import { normsOf } from '../breakup-time.ts';
import { type Element, ratingOf, shareOf } from '../element.ts';
import type { Key } from '../quantities.ts';
import { type Day, hourlyLoads, meanOf, minutesOf } from '../traffic.ts';
import { counted, countedOr, type Quantity, tagged, Worksheet } from '../worksheet.ts';
import type { UsualTimes } from './direction.ts';
import { type Category, type Visit, visitsTo } from './visits.ts';

const COUNTS = ['N_transit', 'N_breakup', 'N_formed'] as const;

type Mean = [key: Key, valueOf: (visit: Visit) => number, usual?: number];

/** Trains go from the group straight over a hump that lies in series with it. */
function feedsHump({ station, timeline }: Day): boolean {
  return station.lines.some(
    ({ id, capacity }) => timeline.lookup.roles.get(id) === 'hump' && capacity?.groups !== 'parallel',
  );
}

function workOccupations(day: Day, sheet: Worksheet, visits: readonly Visit[], usual: UsualTimes): void {
  const norms = normsOf(day.station);
  const block = (category: Category, means: Mean[], apply: () => Quantity): void => {
    const own = visits.filter((visit) => visit.category === category);
    const begun = sheet.begin(msg(`capacity.block.${category}`));
    const count = sheet.input(`N_${category}`, counted(own.length));
    for (const [key, valueOf, otherwise] of means) {
      const known = /^t[ie]_/.test(key) ? own : own.filter(({ isOpen }) => !isOpen);
      sheet.input(key, countedOr(meanOf(known, valueOf), otherwise));
    }
    const time = apply();
    begun.brief = count.value === 0 ? [count] : [count, time];
  };
  for (const tag of ['passenger', 'parcel', 'transit'] as const) {
    const { arrival, departure } = usual[tag === 'transit' ? 'freight' : 'passenger'];
    const means: Mean[] = [
      [`ti_${tag}`, (it) => it.entry, arrival],
      [`tst_${tag}`, (it) => it.bringing + it.stand + it.clearing],
      [`te_${tag}`, (it) => it.exit, departure],
    ];
    block(tag, means, () =>
      tag === 'transit' ? sheet.apply(19) : sheet.apply(18, tagged(tag, 'tLine', 'ti', 'tst', 'te')),
    );
  }
  const isHumped = feedsHump(day);
  const arriving: Mean[] = [
    ['ti_breakup', (it) => it.entry, usual.freight.arrival],
    ['ta1', (it) => it.firstWait],
    ['tstIn', (it) => it.work, norms.arrivalInspection],
    ['ta2', (it) => Math.max(0, it.stand - it.firstWait - it.work)],
    [isHumped ? 'ttr' : 'tsc', (it) => it.clearing, norms.breakup],
  ];
  block('breakup', arriving, () => sheet.apply(isHumped ? 21 : 20));
  const leaving: Mean[] = [
    ['tbring', (it) => it.bringing, norms.transfer],
    ['tstOut', (it) => it.stand, norms.departureInspection],
    ['te_formed', (it) => it.exit, usual.freight.departure],
  ];
  block('formed', leaving, () => sheet.apply(22));
}

export function group(day: Day, { id, name, role }: Compartment, usual: UsualTimes): Element {
  const sheet = new Worksheet(day.station, { list: 'compartments', id });
  const lines = new Set(day.station.lines.filter((line) => line.compartment === id).map((line) => line.id));
  const { visits, spans } = visitsTo(day, lines);
  const closures = day.operations.filter(({ kind, line }) => kind === 'closure' && lines.has(line ?? ''));
  workOccupations(day, sheet, visits, usual);

  sheet.begin(msg('capacity.block.daily'));
  sheet.input('nLines', { value: lines.size, source: 'station' });
  const isClosed = sheet.input('Tclosed', counted(minutesOf(closures.map(spanOf)))).value !== 0;
  for (const formula of [23, 24, isClosed ? '25-closed' : 25, 28, 29] as const) sheet.apply(formula);

  sheet.begin(msg('capacity.block.peak'));
  const hours = [...Map.groupBy(visits, ({ at }) => Math.floor(at / HOUR)).values()];
  sheet.input('Nmax', counted(hours.length > 0 ? Math.max(...hours.map(({ length }) => length)) : undefined));
  for (const formula of ['hourly', 27, isClosed ? '26-closed' : 26] as const) sheet.apply(formula);
  const theoretical = sheet.apply(28, { K: 'Kpeak', Ct: 'CtPeak' });
  const practical = sheet.apply(29, { Ct: 'CtPeak', Cp: 'CpPeak' });

  const title = msg('capacity.named', { name: name || id });
  const daily = ratingOf(sheet, title, COUNTS);
  const peak = {
    ...daily,
    title: msg('capacity.atPeak', { name: title }),
    load: sheet.get('Kpeak'),
    theoretical,
    practical,
  };
  const hasOwnGroups = day.station.compartments.some((it) => it.role === 'reception' || it.role === 'departure');
  const open = visits.filter(({ isOpen }) => isOpen).length;
  return {
    kind: 'groups',
    id,
    title,
    blocks: sheet.blocks,
    // With no trains there is no peak to ask about.
    ratings: daily.demand === 0 ? [daily] : [daily, peak],
    results: [],
    notes: open > 0 ? [msg('capacity.openStays', { count: open })] : [],
    hours: hourlyLoads(
      [...lines].map((line) => [
        rowKey('line', line),
        [...(spans.get(line) ?? []), ...closures.filter((it) => it.line === line).map(spanOf)],
      ]),
    ),
    shares:
      role === 'reception-departure' && !hasOwnGroups
        ? { both: shareOf(sheet, COUNTS, 0, 1, 2) }
        : {
            reception: role === 'departure' ? undefined : shareOf(sheet, COUNTS, 0, 1),
            departure: role === 'reception' ? undefined : shareOf(sheet, COUNTS, 0, 2),
          },
  };
}
