// What is on each switch row: the lists entered by hand and, in their absence, what the layout gives.
import { NONE, pushTo } from '../collections.ts';
import { spanOf } from '../plan/facts.ts';
import type { Operation, Train } from '../plan/schema.ts';
import { overlaps, type Span } from '../time/span.ts';
import type { Hold } from './holds.ts';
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

export function switchUses(
  { plan, passages, traffic }: Timeline,
  wanted: Pick<ReadonlySet<string>, 'has'>,
): Map<string, SwitchUse[]> {
  const uses = new Map<string, SwitchUse[]>();
  const add = (lists: Lists, time: Span, subject: SwitchUse['subject'], passage?: Passage, hold?: Hold): void => {
    const { start, length } = time;
    for (const id of lists.via ?? NONE)
      if (wanted.has(id)) pushTo(uses, id, { start, length, subject, passage, isHostile: false, hold });
    for (const id of lists.hostile ?? NONE)
      if (wanted.has(id)) pushTo(uses, id, { start, length, subject, passage, isHostile: true, hold });
  };
  for (const own of passages) {
    if (!own.movement.via && !own.movement.hostile) continue;
    const passage = onSwitches(own);
    add(passage.movement, passage, passage.train, passage);
  }
  for (const work of plan.operations) if (work.via ?? work.hostile) add(work, spanOf(work), work);
  for (const hold of traffic?.holds ?? NONE) {
    const passage = hold.type === 'train' ? hold.passage : undefined;
    const { hostile } = hold.type === 'train' ? hold.passage.movement : hold.subject;
    add(hostile ? { via: hold.way.via } : hold.way, hold, hold.subject, passage, hold);
  }
  return uses;
}

/**
 * The signs of one row. A movement has one sign at a time, and a switch that is locked for flank protection is not
 * shown as blocked while another movement passes it in that position ("Protecția de flanc", section 2).
 */
export function signsAmong(uses: readonly SwitchUse[] = NONE): SwitchUse[] {
  const solid = uses.filter(({ hold, isHostile }) => hold && !isHostile);
  if (solid.length === 0 && !uses.some(({ hold }) => hold)) return [...uses];
  const own = Map.groupBy(uses, ({ subject }) => subject);
  const outweighs = (other: SwitchUse, use: SwitchUse, all: SwitchUse[]): boolean =>
    other !== use &&
    overlaps(other, use) &&
    (other.isHostile === use.isHostile ? all.indexOf(other) > all.indexOf(use) : use.isHostile);
  return uses.filter((use) => {
    const { hold, subject, isHostile, passage } = use;
    if (!hold) return true;
    const all = own.get(subject) ?? [];
    if (!passage && all.some((other) => outweighs(other, use, all))) return false;
    return !isHostile || !solid.some((it) => overlaps(it, use) && !hold.way.conflictWith((it.hold as Hold).way));
  });
}
