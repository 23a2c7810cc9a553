import { serialMaker } from '../../plan/ids.ts';
import { noteKey, type RowKey } from '../../plan/item.ts';
import type { Plan } from '../../plan/schema.ts';
import type { Time } from '../../time/clock.ts';
import type { Addition } from '../change.ts';
import { noteOnRow } from '../relocate.ts';

export function addNote(plan: Plan, row: RowKey, at: Time): Addition {
  const notes = plan.notes ?? [];
  const note = noteOnRow({ id: serialMaker(notes, 'n')(), at, text: '' }, row);
  return { plan: { ...plan, notes: [...notes, note] }, keys: [noteKey(note)] };
}
