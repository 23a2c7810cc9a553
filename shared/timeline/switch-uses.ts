// What is on each switch row: the lists entered by hand and, in their absence, what the layout gives.
import { NONE, pushTo } from '../collections.ts';
import { spanOf } from '../plan/facts.ts';
import type { Operation, Train } from '../plan/schema.ts';
import { remembered } from '../remembered.ts';
import { overlaps, type Span } from '../time/span.ts';
import { HoldIndex } from './hold-index.ts';
import type { Hold, Traffic } from './holds.ts';
import type { Timeline } from './index.ts';
import { onSwitches, type Passage } from './passages.ts';

export interface SwitchUse extends Span {
  subject: Train | Operation;
  /** Set for a train. */
  passage: Passage | undefined;
  isHostile: boolean;
  /** Set where it comes from the layout. */
  hold: Hold | undefined;
}

type Lists = Pick<Operation, 'via' | 'hostile'>;

/** By row. A list may name a switch twice, and passing it outweighs blocking it. */
export function usesByHand(
  { plan, passages }: Timeline,
  wanted: Pick<ReadonlySet<string>, 'has'>,
): Map<string, SwitchUse[]> {
  const uses = new Map<string, SwitchUse[]>();
  const add = (lists: Lists, time: Span, subject: Train | Operation, passage?: Passage): void => {
    const { via = NONE as readonly string[], hostile = NONE } = lists;
    const { start, length } = time;
    const addTo = (id: string, n: number, all: readonly string[]): void => {
      const isHostile = all !== via;
      if (wanted.has(id) && all.indexOf(id) === n && !(isHostile && via.includes(id)))
        pushTo(uses, id, { start, length, subject, passage, isHostile, hold: undefined });
    };
    via.forEach(addTo);
    hostile.forEach(addTo);
  };
  const isWanted = (id: string): boolean => wanted.has(id);
  const namesOne = ({ via, hostile }: Lists): boolean => Boolean(via?.some(isWanted) || hostile?.some(isWanted));
  for (const own of passages) {
    if (!namesOne(own.movement)) continue;
    const passage = onSwitches(own);
    add(passage.movement, passage, passage.train, passage);
  }
  for (const work of plan.operations) if (namesOne(work)) add(work, spanOf(work), work);
  return uses;
}

/** An edit leaves most holds as they are, and so their signs too. */
const known = new WeakMap<Hold, [solid: SwitchUse, hollow: SwitchUse]>();

function signsOf(hold: Hold): [SwitchUse, SwitchUse] {
  const { start, length, subject } = hold;
  const use = { start, length, subject, passage: hold.type === 'train' ? hold.passage : undefined, hold };
  return [
    { ...use, isHostile: false },
    { ...use, isHostile: true },
  ];
}

/**
 * A movement has one sign at a time. A switch that is locked for flank protection is not shown as blocked while another
 * movement passes it in that position ("Protecția de flanc", section 2).
 */
export function usesFromLayout(traffic: Traffic | undefined, row: string): SwitchUse[] {
  const [passing, blocking] = [new Map<object, Hold>(), new Map<object, Hold>()];
  for (const hold of traffic?.holds ?? NONE) {
    const sign = hold.way.signs.get(row);
    if (!sign) continue;
    // Of the two holds of sorting work, the later spans the earlier.
    const owner = hold.type === 'train' ? hold.passage.movement : hold.subject;
    if (sign === 'solid') passing.set(owner, hold);
    else if (!owner.hostile) blocking.set(owner, hold);
  }
  const index = new HoldIndex(blocking.size > 0 ? passing.values() : NONE);
  const isBlocking = ([owner, hold]: [object, Hold]): boolean =>
    !(passing.has(owner) && overlaps(hold, passing.get(owner) as Hold)) &&
    index.during(hold).every((other) => (hold.way.mask & other.way.mask) !== 0n || hold.way.conflictWith(other.way));
  return [
    ...[...passing.values()].map((hold) => remembered(known, hold, signsOf)[0]),
    ...[...blocking].filter(isBlocking).map(([, hold]) => remembered(known, hold, signsOf)[1]),
  ];
}
