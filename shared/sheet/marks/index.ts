import { NONE, pushTo } from '../../collections.ts';
import { noteKey, type RowKey, rowOfNote } from '../../plan/item.ts';
import type { Train } from '../../plan/schema.ts';
import type { Timeline } from '../../timeline/index.ts';
import type { RowSpec } from '../rows.ts';
import type { AddMark, Mark } from './mark.ts';
import { addOperationMarks } from './operations.ts';
import { addRouteMarks } from './routes.ts';
import { addTrainMarks } from './trains.ts';
import { addWagonMarks } from './wagons.ts';

/** The marks of every row but the switches', which are many and seldom in view. With `only`, that row's are complete and the others' are not. */
export function marksByRow(timeline: Timeline, unplaced: Map<Train, RowKey>, only?: RowSpec): Map<RowKey, Mark[]> {
  const marks = new Map<RowKey, Mark[]>();
  const add: AddMark = (row, mark) => pushTo(marks, row, mark);
  addTrainMarks(timeline, unplaced, add, only);
  addWagonMarks(timeline, add, only);
  addOperationMarks(timeline, add, only);
  addRouteMarks(timeline, add, only);
  for (const note of timeline.plan.notes ?? NONE) {
    add(rowOfNote(note), { type: 'note', at: note.at, text: note.text, item: noteKey(note), part: undefined });
  }
  return marks;
}
