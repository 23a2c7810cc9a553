// What is to be drawn on a row, before it has a place. Marks are flat, so that two lists compare quickly.
import type { ItemKey, RowKey, RowType } from '../../plan/item.ts';
import type { Time } from '../../time/clock.ts';
import type { Span } from '../../time/span.ts';
import type { Ink } from '../inks.ts';
import type { RowSpec } from '../rows.ts';
import type { Owner } from '../shapes.ts';
import type { PassageSign } from '../signs/passage.ts';
import type { Align } from '../text.ts';

interface Owned {
  item: ItemKey | undefined;
  part: Owner['part'];
}

export interface PassageMark extends PassageSign, Owned {
  type: 'passage';
}

export interface BarMark extends Span, Owned {
  type: 'bar';
  ink: Ink;
  /** Written inside, where it fits. */
  label: string;
  /** `line` always stands on the line. `free` hangs below it where the line is taken; `below` always does. */
  place: 'line' | 'free' | 'below';
}

export interface WagonsMark extends Owned {
  type: 'wagons';
  at: Time;
  count: number;
  total: number;
}

export interface LabelMark extends Owned {
  type: 'label';
  at: Time;
  text: string;
  /** Follows the text in a lighter face. */
  detail: string;
  colour: string;
  align: Align;
  /** `train` is written above a train's signs; `tick` above a stroke at its minute. */
  form: 'train' | 'tick';
}

export interface NoteMark extends Owned {
  type: 'note';
  at: Time;
  text: string;
}

export interface StockMark extends Span {
  type: 'stock';
  /** From 0 to 1. */
  fullness: number;
}

export type Mark = PassageMark | BarMark | WagonsMark | LabelMark | NoteMark | StockMark;
export type AddMark = (row: RowKey, mark: Mark) => void;

/** Marks are made for every row, or for `only` that one. */
export function isWanted(only: RowSpec | undefined, type: RowType, id = ''): boolean {
  return !only || (only.type === type && only.id === id);
}

export function bar(
  time: Span,
  ink: Ink,
  place: BarMark['place'],
  item?: ItemKey,
  label = '',
  part?: Owner['part'],
): BarMark {
  return { type: 'bar', start: time.start, length: time.length, ink, label, place, item, part };
}

export function sameMarks(a: readonly Mark[], b: readonly Mark[]): boolean {
  if (a.length !== b.length) return false;
  for (let n = 0; n < a.length; n++) {
    const first = a[n] as unknown as Record<string, unknown>;
    const second = b[n] as unknown as Record<string, unknown>;
    if (first === second) continue;
    for (const key in first) if (first[key] !== second[key]) return false;
  }
  return true;
}
