// What a person states for the capacity calculation. It lies on the direction, line or other part that it is about.
import { z } from '../zod.ts';

export const MAX_CAPACITY_VALUE = 9_999_999;

/** The first of each is the usual one. */
export const CHOICES = {
  signal: ['distant', 'no-distant'],
  ending: ['through', 'terminus'],
  groups: ['series', 'parallel'],
  humping: ['one', 'two'],
  relief: ['no-relief', 'relief'],
  front: ['loading', 'transshipment', 'no-front'],
  rounds: ['by-times', 'by-placings'],
  parking: ['trains', 'sorting', 'loading', 'storage', 'left-out'],
  section: [
    'paired',
    'unpaired',
    'block',
    'block-unequal',
    'posts',
    'posts-unequal',
    'double-station',
    'double-block',
    'double-posts',
  ],
  crossing: ['both-stop', 'one-passes'],
  aspect: ['green', 'yellow'],
  follower: ['stops', 'passes', 'after-notice'],
} as const;

export type ChoiceKey = keyof typeof CHOICES;
export type Option<K extends ChoiceKey = ChoiceKey> = (typeof CHOICES)[K][number];

const choices = Object.fromEntries(Object.entries(CHOICES).map(([key, options]) => [key, z.enum(options).optional()]));
const stated = { ...choices, values: z.record(z.string(), z.number().min(0).max(MAX_CAPACITY_VALUE)).optional() };

/** `values` are by the keys of `shared/capacity/quantities.ts`. */
export type Stated = { [K in ChoiceKey]?: Option<K> } & { values?: Record<string, number> };
/** `intervals` are those of a direction's line section. */
export type CapacityData = Stated & { intervals?: (Stated & { name?: string })[] };

export const capacityData = z.looseObject({
  ...stated,
  intervals: z.array(z.looseObject({ ...stated, name: z.string().optional() })).optional(),
}) as z.ZodType<CapacityData>;
