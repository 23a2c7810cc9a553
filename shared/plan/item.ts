import type { Operation, Train } from './schema.ts';

/** Names something that can be selected. Trains and operations have separate ids, so the key carries its list. */
export type ItemKey = `train:${string}` | `operation:${string}`;

export const trainKey = (train: Pick<Train, 'id'>): ItemKey => `train:${train.id}`;
export const operationKey = (operation: Pick<Operation, 'id'>): ItemKey => `operation:${operation.id}`;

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
