// How long each train holds the lines of a group, in the parts that art. 3(2) names.
import { clamp, pushTo } from '../../collections.ts';
import { spanOf } from '../../plan/facts.ts';
import type { Train } from '../../plan/schema.ts';
import { remembered } from '../../remembered.ts';
import { MINUTE, type Time, until } from '../../time/clock.ts';
import { lengthOfPieces, pieces, type Span, subtract } from '../../time/span.ts';
import type { Stay } from '../../timeline/stays.ts';
import type { Day } from '../traffic.ts';

export type Category = 'passenger' | 'parcel' | 'transit' | 'breakup' | 'formed';

/** In minutes. */
export interface Visit extends Record<
  'entry' | 'exit' | 'stand' | 'bringing' | 'clearing' | 'firstWait' | 'work',
  number
> {
  category: Category;
  at: Time;
  /** The work that ends or begins its stand is not drawn, so its length is not known. */
  isOpen: boolean;
}

function categoryOf({ type, arrival, departure }: Train): Category {
  return type !== 'freight' ? type : arrival && departure ? 'transit' : arrival ? 'breakup' : 'formed';
}

/** The wait before the first inspection, and the time for which any goes on. */
function workIn({ timeline }: Day, stay: Stay): [firstWait: number, work: number] {
  const done = (timeline.lookup.byLine.get(stay.line) ?? [])
    .filter(({ kind, train = stay.train.id }) => kind === 'process' && train === stay.train.id)
    .map((it) => ({ ...spanOf(it), start: until(stay.start, it.at) }))
    .filter(({ start }) => start < stay.length);
  const idle = lengthOfPieces(subtract([[0, stay.length]], done.flatMap(pieces)));
  const first = Math.min(...done.map(({ start }) => start));
  return [done.length > 0 ? clamp(first, 0, idle) / MINUTE : 0, (stay.length - idle) / MINUTE];
}

export function visitsTo(day: Day, lines: ReadonlySet<string>): { visits: Visit[]; spans: Map<string, Span[]> } {
  const [visits, spans] = [new Map<Train, Visit>(), new Map<string, Span[]>()];
  const visitOf = (train: Train, at: Time): Visit =>
    remembered(visits, train, () => {
      const category = categoryOf(train);
      const isOpen = category === 'breakup' || category === 'formed';
      return { category, at, isOpen, entry: 0, exit: 0, stand: 0, bringing: 0, clearing: 0, firstWait: 0, work: 0 };
    });
  for (const passage of day.passages) {
    const { train, side, movement, length } = passage;
    if (movement.line === undefined || !lines.has(movement.line)) continue;
    visitOf(train, movement.at)[side === 'arrival' ? 'entry' : 'exit'] += length / MINUTE;
    pushTo(spans, movement.line, passage);
  }
  for (const stay of day.stays) {
    if (!lines.has(stay.line)) continue;
    const visit = visitOf(stay.train, stay.start);
    const [firstWait, work] = workIn(day, stay);
    visit.isOpen &&= stay.isOpen ?? stay.length === 0;
    visit.stand += stay.length / MINUTE;
    visit.bringing += stay.broughtBy?.minutes ?? 0;
    visit.clearing += stay.clearedBy?.minutes ?? 0;
    visit.firstWait += firstWait;
    visit.work += work;
    for (const span of [stay, ...[stay.broughtBy, stay.clearedBy].flatMap((it) => (it ? spanOf(it) : []))])
      pushTo(spans, stay.line, span);
  }
  return { visits: [...visits.values()], spans };
}
