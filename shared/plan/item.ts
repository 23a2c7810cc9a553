import type { Note, Operation, Train } from './schema.ts';

/** Names something that can be selected. Each list has its own ids, so the key carries its list. */
export type ItemKey = `${ItemType}:${string}`;
export type ItemType = 'train' | 'operation' | 'note';

export const trainKey = (train: Pick<Train, 'id'>): ItemKey => `train:${train.id}`;
export const operationKey = (operation: Pick<Operation, 'id'>): ItemKey => `operation:${operation.id}`;
export const noteKey = (note: Pick<Note, 'id'>): ItemKey => `note:${note.id}`;

export const ROW_TYPES = [
  'arrival-direction',
  'arrival-times',
  'unplaced',
  'line',
  'crew',
  'departure-times',
  'departure-direction',
  'locomotive',
  'switch',
] as const;
export type RowType = (typeof ROW_TYPES)[number];

/** Names a row of the sheet. */
export type RowKey = `${RowType}:${string}`;

export const rowKey = (type: RowType, id = ''): RowKey => `${type}:${id}`;

export function idOf(key: ItemKey | RowKey): string {
  return key.slice(key.indexOf(':') + 1);
}

export function typeOf(key: ItemKey): ItemType;
export function typeOf(key: RowKey): RowType;
export function typeOf(key: string): string {
  return key.slice(0, key.indexOf(':'));
}

/** The rows that a note can name. */
export const NOTE_ROWS = ['line', 'locomotive', 'crew', 'switch'] as const;

export function rowOfNote(note: Note): RowKey {
  const type = NOTE_ROWS.find((field) => note[field] !== undefined);
  return type ? rowKey(type, note[type]) : rowKey('arrival-times');
}
