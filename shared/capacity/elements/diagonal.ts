// The transit capacity of a switch or diagonal (art. 2(3) to (5)).
import { pushTo } from '../../collections.ts';
import { msg } from '../../messages/index.ts';
import { isNonStop } from '../../plan/facts.ts';
import { rowKey } from '../../plan/item.ts';
import type { Operation } from '../../plan/schema.ts';
import { until } from '../../time/clock.ts';
import type { Span } from '../../time/span.ts';
import { type SwitchUse, usesByHand, usesFromLayout } from '../../timeline/switch-uses.ts';
import { type Element, ratingOf, shareOf } from '../element.ts';
import { type Day, hourlyLoads, isPermanent, minutesOf, tally } from '../traffic.ts';
import { counted, Worksheet } from '../worksheet.ts';
import type { UsualTimes } from './direction.ts';

const COUNTS = ['Ni', 'Ne', 'Nt'] as const;

type Use = Span & { train?: string };

/** By the count that each belongs to. */
function usesOf(day: Day, signs: readonly SwitchUse[]): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  const passing = new Map<string, Use>();
  for (const { start, length, subject, passage, isHostile } of signs) {
    if (!passage) {
      const operation = subject as Operation;
      const isBlocking = isHostile || operation.kind === 'hostile' || operation.kind === 'closure';
      const own = isPermanent(day, operation) ? 'Tm' : operation.kind === 'light-run' ? 'Nl' : 'Nm';
      pushTo(uses, isBlocking ? 'No' : own, { start, length });
      continue;
    }
    const { train, side } = passage;
    const use = { start, length, train: train.id };
    const count = isNonStop(train) ? 'Nt' : side === 'arrival' ? 'Ni' : 'Ne';
    const key = isHostile ? 'No' : train.type === 'freight' ? count : `${count}_${train.type}`;
    // A train that does not stop is one movement, though both its halves name the switch.
    const first = isNonStop(train) ? passing.get(key + train.id) : undefined;
    if (first) first.length = until(first.start, start + length);
    else pushTo(uses, key, use);
    passing.set(key + train.id, use);
  }
  return uses;
}

/** Those of the day that is counted. */
function signsOn({ timeline, trains, operations }: Day, id: string): SwitchUse[] {
  const own = new Set([...trains, ...operations]);
  const byHand = usesByHand(timeline, new Set([id])).get(id) ?? [];
  return [...byHand, ...usesFromLayout(timeline.traffic, id)].filter(({ subject }) => own.has(subject));
}

export function diagonal(day: Day, id: string, usual: UsualTimes): Element {
  const sheet = new Worksheet(day.station, { list: 'switches', id });
  const signs = signsOn(day, id);
  const uses = usesOf(day, signs);
  const passages = (tag: '' | '_passenger' | '_parcel'): void => {
    const { arrival, departure } = usual[tag ? 'passenger' : 'freight'];
    tally(sheet, `Ni${tag}`, `ti${tag}`, uses.get(`Ni${tag}`), arrival);
    tally(sheet, `Ne${tag}`, `te${tag}`, uses.get(`Ne${tag}`), departure);
    tally(sheet, `Nt${tag}`, `tt${tag}`, uses.get(`Nt${tag}`));
  };
  const permanent = sheet.begin(msg('capacity.block.permanent'));
  passages('_passenger');
  passages('_parcel');
  sheet.input('Tm_passenger', counted(minutesOf(uses.get('Tm') ?? [])));
  permanent.brief = [sheet.apply('permanent')];

  sheet.begin(msg('capacity.block.diagonal'));
  passages('');
  tally(sheet, 'Nl', 'tl', uses.get('Nl'), day.station.norms?.lightRun);
  tally(sheet, 'Nm', 'tm', uses.get('Nm'));
  tally(sheet, 'No', 'to', uses.get('No'));
  for (const formula of [14, 15, 16, 17] as const) sheet.apply(formula);

  const title = msg('capacity.diagonal', { name: id });
  const idsOf = (count: string): string[] =>
    [count, 'Nt'].flatMap((key) => uses.get(key)?.flatMap(({ train }) => train ?? []) ?? []);
  // A passing train belongs to the end at which it takes this diagonal; one that is only typed, to both.
  const passesAt = (side: string): boolean =>
    !uses.has('Nt') ||
    signs.some(({ passage, isHostile }) => passage?.side === side && isNonStop(passage.train) && !isHostile);
  const share = (side: string, count: 'Ni' | 'Ne'): NonNullable<Element['shares']>['entry'] => ({
    ...shareOf(sheet, COUNTS, COUNTS.indexOf(count), ...(passesAt(side) ? [2] : [])),
    ids: passesAt(side) ? idsOf(count) : uses.get(count)?.flatMap(({ train }) => train ?? []),
  });
  return {
    kind: 'switches',
    id,
    title,
    blocks: sheet.blocks,
    ratings: [ratingOf(sheet, title, COUNTS)],
    results: [],
    hours: hourlyLoads([[rowKey('switch', id), [...uses.values()].flat()]]),
    shares: { entry: share('arrival', 'Ni'), exit: share('departure', 'Ne') },
  };
}
