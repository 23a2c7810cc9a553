// Loading and transshipment fronts (art. 6 and 7), and goods sheds (art. 8).
import { sumOf } from '../../collections.ts';
import { msg } from '../../messages/index.ts';
import type { Compartment, Line, Operation } from '../../plan/schema.ts';
import type { Element, Rating } from '../element.ts';
import { type Day, meanOf } from '../traffic.ts';
import { counted, countedOr, tagged, Worksheet } from '../worksheet.ts';

function workRounds({ station, operations }: Day, sheet: Worksheet, id: string, placings: readonly Operation[]): void {
  const { norms, locomotives } = station;
  // Art. 6(7): a station with no shunting locomotive counts the placings that it can make.
  if (sheet.choice('rounds', { usual: locomotives.length > 0 ? 'by-times' : 'by-placings' }) === 'by-placings')
    return void sheet.input('nRounds', counted(placings.length || undefined));
  const mean = (work: readonly Operation[]): number | undefined => meanOf(work, ({ minutes }) => minutes);
  sheet.input('tmi', countedOr(mean(placings), norms?.placing));
  sheet.input(
    'tcargo',
    countedOr(mean(operations.filter((it) => it.kind === 'process' && it.line === id)), norms?.cargo),
  );
  sheet.input(
    'tms',
    countedOr(mean(operations.filter((it) => it.moves?.some(({ from }) => from === id))), norms?.placing),
  );
  sheet.apply(47);
}

export function front(day: Day, { id, usefulLength }: Line, isLoadingLine: boolean): Element {
  const sheet = new Worksheet(day.station, { list: 'lines', id });
  sheet.begin(msg('capacity.block.front'));
  const use = sheet.choice('front', { usual: isLoadingLine ? 'loading' : 'no-front' });
  const title = msg('capacity.front', { name: id, use: use.replace('-', '') });
  const element: Element = { kind: 'fronts', id, title, blocks: sheet.blocks, ratings: [], results: [] };
  if (use === 'no-front') return element;

  const placings = day.operations.filter(({ moves }) => moves?.some(({ to }) => to === id));
  sheet.input('lfront', { value: usefulLength, source: 'station' });
  sheet.wagonLength();
  workRounds(day, sheet, id, placings);
  const isLimited = use === 'transshipment' && sheet.input('Cplant').value !== undefined;
  sheet.apply(46, isLimited ? { CtWagons: 'Cfront' } : {});
  if (isLimited) sheet.apply('plant');
  const practical = sheet.apply('practical', { Ct: 'CtWagons', Cp: 'CpWagons' });
  const placed = sumOf(
    placings.flatMap(({ moves = [] }) => moves),
    ({ to, count }) => (to === id ? count : 0),
  );
  const demand = sheet.input('Nwagons', counted(placed)).value;
  const load = sheet.apply('load', { Nfreight: 'Nwagons', Ct: 'CtWagons' });
  const tonnes = sheet.apply('tonnage');
  const ratings = [{ title, load, theoretical: sheet.get('CtWagons'), practical, demand }];
  return { ...element, ratings, results: tonnes.value === undefined ? [] : [tonnes] };
}

export function shed({ station }: Day, { id, name }: Compartment): Element {
  const sheet = new Worksheet(station, { list: 'compartments', id });
  const title = msg('capacity.named', { name: name || id });
  const ratings = (['arriving', 'departing'] as const).map((tag): Rating => {
    const side = sheet.fork();
    side.begin(msg(`capacity.block.${tag}`));
    const own = tagged(tag, 'S', 'g', 'tStored', 'Qmax', 'Qmonth');
    for (const key of Object.values(own)) side.input(key);
    side.apply(49, own);
    const theoretical = side.apply(48, own);
    const practical = side.apply('practical', { Ct: 'CtTonnes', Cp: 'CpTonnes' });
    // The capacity allows for the peak day already, so it is set against the mean one.
    const demand = side.apply('daily', own).value;
    const load = side.apply('load', { Nfreight: 'Qmed', Ct: 'CtTonnes' });
    return {
      title: msg('capacity.part', { name: title, part: msg(`tag.${tag}`) }),
      load,
      theoretical,
      practical,
      demand,
    };
  });
  return { kind: 'sheds', id, title, blocks: sheet.blocks, ratings, results: [] };
}
