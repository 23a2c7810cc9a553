// What a column of a train table can hold.
import { type Message, msg } from '../messages/index.ts';
import { type Side, SIDES } from '../plan/vocabulary.ts';

export const TRAIN_FIELDS = [
  'number',
  'category',
  'type',
  'length',
  'days',
  'processing',
  'continuesAs',
  'takes',
  'maxWagons',
] as const;

/** A column may give one of these for both sides at once. A `group` is the wagons for the destination in its heading. */
export const SHARED_FIELDS = ['direction', 'line', 'wagons', 'group', 'axles', 'tonnes'] as const;
export const SIDE_FIELDS = ['time', ...SHARED_FIELDS, 'minutes', 'prepare', 'via', 'hostile'] as const;

export type TrainField = (typeof TRAIN_FIELDS)[number];
export type SideField = (typeof SIDE_FIELDS)[number];
export type ColumnRole = TrainField | (typeof SHARED_FIELDS)[number] | `${Side}.${SideField}` | 'ignored';

export const COLUMN_ROLES: ColumnRole[] = [
  'ignored',
  ...TRAIN_FIELDS,
  ...SHARED_FIELDS,
  ...SIDES.flatMap((side) => SIDE_FIELDS.map((field): ColumnRole => `${side}.${field}`)),
];

export const asRole = (name: string | undefined): ColumnRole | undefined => COLUMN_ROLES.find((role) => role === name);
export const isGroup = (role: ColumnRole): boolean => role.endsWith('group');

/** Also the heading under which the column is exported. */
export function labelOfRole(role: ColumnRole): Message {
  if (role === 'ignored') return msg('table.ignored');
  if (!role.includes('.')) return msg(`field.${role as Exclude<ColumnRole, `${string}.${string}` | 'ignored'>}`);
  const [side, field] = role.split('.') as [Side, SideField];
  const name = field === 'direction' || field === 'minutes' ? msg(`field.${field}.${side}`) : msg(`field.${field}`);
  return msg('table.sided', { side: msg(`side.${side}`), name });
}
