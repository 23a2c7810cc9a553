// The period of the graph on one interval of a line section, for each case of art. 18 to 21.
import type { Option } from '../../plan/capacity-data.ts';
import type { Key } from '../quantities.ts';
import { tagged, type Worksheet } from '../worksheet.ts';

/** Sense 1 leads away from the station. */
export const SENSES = ['1', '2'] as const;
export type Sense = (typeof SENSES)[number];

function onePair(sheet: Worksheet, result: Key): void {
  sheet.apply(sheet.choice('crossing') === 'both-stop' ? 57 : 58, { Tp: result });
}

function blockHeadway(sheet: Worksheet, sense: Sense, isGreen: boolean): void {
  const own = { ...tagged(sense, 'I', 'lmin', 'lblock', 'V'), ltr: 'ltr_freight' } as const;
  for (const formula of isGreen ? ([70, 69] as const) : ([72, 71] as const)) sheet.apply(formula, own);
}

function postHeadway(sheet: Worksheet, sense: Sense, follower: Option<'follower'>): void {
  const [t1, t2] = sense === '1' ? (['t1', 't2'] as const) : (['t3', 't4'] as const);
  const own = { ...tagged(sense, 'I', 't', 'V', 'lspPost', 'lsPost', 'lspA', 'lsA', 'ldA', 'luA'), t1, t2 };
  if (follower === 'after-notice') return void sheet.apply(94, own);
  const [first, second] = [sheet.get(t1), sheet.get(t2)];
  // Which formula holds cannot be told without both times, so the one that names the missing time is taken.
  const isFirstLonger = second.value !== undefined && (first.value ?? Infinity) >= second.value;
  sheet.apply(follower === 'stops' ? (isFirstLonger ? 80 : 81) : isFirstLonger ? 82 : 83, own);
}

/** `sense` is given for double track, where each has its own period. */
export function workPeriod(sheet: Worksheet, kind: Option<'section'>, isGreen: boolean, sense: Sense = '1'): void {
  if (kind === 'paired') return onePair(sheet, 'Tp');
  if (kind === 'unpaired') return void sheet.apply(61);
  if (kind === 'double-station') return void sheet.apply(87, tagged(sense, 't'));
  if (kind === 'double-block' || kind === 'double-posts') {
    if (kind === 'double-block') blockHeadway(sheet, sense, isGreen);
    else postHeadway(sheet, sense, sheet.choice('follower', { usual: 'after-notice' }));
    return void sheet.apply(kind === 'double-block' ? 90 : 93, tagged(sense, 'I'));
  }
  if (kind === 'block' || kind === 'block-unequal') {
    onePair(sheet, 'Tpair');
    for (const it of SENSES) blockHeadway(sheet, it, isGreen);
  } else {
    const follower = sheet.choice('follower', { options: ['stops', 'passes'] });
    sheet.apply('pair');
    for (const it of SENSES) postHeadway(sheet, it, follower);
  }
  if (kind.endsWith('unequal')) return void sheet.apply('packets');
  // The regulation writes each of these periods in two forms; 64 and 65 are for packets of three.
  const forms =
    kind === 'posts' ? ([79, 84] as const) : sheet.get('Kgroup').value === 3 ? ([64, 65] as const) : ([66] as const);
  for (const formula of forms) sheet.apply(formula);
}
