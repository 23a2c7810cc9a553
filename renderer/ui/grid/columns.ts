import type { Snippet } from 'svelte';
import { fold } from '../../../shared/text.ts';
import type { Choice } from '../types.ts';

export interface Column<T> {
  label: string;
  /** Columns with the same group stand under one heading. */
  group?: string;
  /** Pixels. Columns with none share what is left. */
  width?: number;
  isNumber?: boolean;
  text(row: T): string;
  /** Takes the typed text or the chosen value, and may throw an `InputError`. */
  set?(row: T, text: string): void;
  choices?(row: T): Choice[];
  /** A form that opens on a click or Enter. Typing over the cell still goes to `set`. */
  editor?: Snippet<[T]>;
  isClosed?(row: T): boolean;
  sortKey?(row: T): string | number | undefined;
}

export interface Sorting {
  column: number;
  isDescending: boolean;
}

/** Exact matches first, then those that begin with the text, then those that contain it. */
export function matching(choices: Choice[], text: string): Choice[] {
  const wanted = fold(text);
  const rank = ({ label }: Choice): number =>
    [fold(label) === wanted, fold(label).startsWith(wanted), fold(label).includes(wanted)].indexOf(true);
  return choices.filter((choice) => rank(choice) >= 0).sort((a, b) => rank(a) - rank(b));
}

const collator = new Intl.Collator('ro', { numeric: true });

/** Empty cells go last, whichever way the rest is sorted. */
export function sorted<T>(rows: readonly T[], column: Column<T>, isDescending: boolean): T[] {
  const keyed = rows.map((row) => ({ row, key: String((column.sortKey ?? column.text)(row) ?? '') }));
  keyed.sort((a, b) => Number(!a.key) - Number(!b.key) || collator.compare(a.key, b.key) * (isDescending ? -1 : 1));
  return keyed.map(({ row }) => row);
}
