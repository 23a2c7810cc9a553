import { MINUTES_PER_DAY, parseClock } from '../time/clock.ts';
import { parsePeriod } from '../time/dates.ts';
import { capacityData } from './capacity-data.ts';
import { layoutData } from './layout-data.ts';
import { pictureSize } from './picture.ts';
import { id, metres, object } from './values.ts';
import { FORMAT_VERSION, INTERLOCKINGS, OPERATION_KINDS, ROLES, TRAIN_TYPES, WAGON_KINDS } from './vocabulary.ts';
import { z } from '../zod.ts';

export const MAX_WAGONS = 9999;

const ids = z.array(id);
const minutes = z.number().min(0).max(MINUTES_PER_DAY);
const count = z.int().min(0).max(MAX_WAGONS);
const capacity = capacityData.optional();
const wagonKind = z.enum(WAGON_KINDS);

const time = z.string().transform((text, context) => {
  const seconds = parseClock(text);
  if (seconds === undefined) context.issues.push({ code: 'invalid_format', format: 'time', input: text });
  return seconds ?? z.NEVER;
});

const period = z.string().check((context) => {
  if (!parsePeriod(context.value))
    context.issues.push({ code: 'invalid_format', format: 'period', input: context.value });
});

const days = object({ weekdays: z.array(z.int().min(1).max(7)).optional(), periods: z.array(period).optional() });

const wagonGroup = object({ kind: wagonKind, count, destination: z.string().optional(), then: z.string().optional() });

const line = object({
  id,
  compartment: id,
  usefulLength: metres.optional(),
  use: z.string().optional(),
  destinations: z.array(z.string()).optional(),
  openingStock: z.union([z.partialRecord(wagonKind, count), z.array(wagonGroup)]).optional(),
  capacity,
  /** The opening stock is the drafter's. */
  drafted: z.boolean().optional(),
});

const norms = object({
  entry: minutes,
  exit: minutes,
  arrivalInspection: minutes,
  breakup: minutes,
  makeup: minutes,
  transfer: minutes,
  departureInspection: minutes,
  lightRun: minutes,
  placing: minutes,
  cargo: minutes,
  servicing: z.number().min(0),
  wagonLength: metres,
}).partial();

const resources = z.array(object({ id })).default([]);

const station = object({
  name: z.string(),
  code: z.union([z.string(), z.int().transform(String)]).optional(),
  region: z.string().optional(),
  interlocking: z.enum(INTERLOCKINGS),
  schematic: z.string().refine(pictureSize).optional(),
  norms: norms.optional(),
  capacity,
  directions: z.array(
    object({ id, name: z.string(), end: z.enum(['X', 'Y']), points: z.array(z.string()).optional(), capacity }),
  ),
  compartments: z.array(object({ id, name: z.string(), role: z.enum(ROLES), capacity })),
  lines: z.array(line),
  locomotives: resources,
  crews: resources,
  switches: z.array(object({ id, capacity })).default([]),
  layout: layoutData.optional(),
});

const movement = {
  at: time,
  line: id.optional(),
  minutes: minutes.optional(),
  prepare: minutes.optional(),
  via: ids.optional(),
  hostile: ids.optional(),
  wagons: z.array(wagonGroup).optional(),
  axles: count.optional(),
  tonnes: z.number().min(0).optional(),
  /** What the drafter chose, and may choose again. */
  drafted: z.array(z.enum(['line', 'wagons'])).optional(),
};

const takes = object({ destinations: z.array(z.string()), maxWagons: count.optional() });

const train = object({
  id,
  number: z.string(),
  type: z.enum(TRAIN_TYPES),
  category: z.string().optional(),
  length: metres.optional(),
  processing: z.boolean().optional(),
  days: days.optional(),
  continuesAs: id.optional(),
  arrival: object({ from: id, ...movement }).optional(),
  departure: object({ to: id, ...movement, takes: takes.optional() }).optional(),
});

const operation = object({
  id,
  kind: z.enum(OPERATION_KINDS),
  at: time,
  minutes,
  line: id.optional(),
  from: id.optional(),
  to: id.optional(),
  locomotive: id.optional(),
  crew: id.optional(),
  train: id.optional(),
  via: ids.optional(),
  hostile: ids.optional(),
  moves: z.array(object({ from: id, to: id, kind: wagonKind, count })).optional(),
  /** Drawn by the drafter and not locked since, so the next draft may replace it. */
  drafted: z.boolean().optional(),
});

/** A free text on the sheet. It stands on the row that it names, or else on that of the arrival times. */
const note = object({
  id,
  at: time,
  text: z.string(),
  line: id.optional(),
  locomotive: id.optional(),
  crew: id.optional(),
  switch: id.optional(),
});

export const planSchema = object({
  format: z.literal('pgl'),
  version: z.literal(FORMAT_VERSION),
  period: z.string().optional(),
  revision: z.string().optional(),
  station,
  trains: z.array(train),
  operations: z.array(operation),
  notes: z.array(note).optional(),
});

/** A plan in memory. It differs from its file only in that every `at` is a `Time`. */
export type Plan = z.output<typeof planSchema>;
export type Station = Plan['station'];
export type Line = Station['lines'][number];
export type Compartment = Station['compartments'][number];
export type Direction = Station['directions'][number];
export type Train = Plan['trains'][number];
export type Days = z.output<typeof days>;
export type Arrival = NonNullable<Train['arrival']>;
export type Departure = NonNullable<Train['departure']>;
export type Movement = Arrival | Departure;
export type WagonGroup = z.output<typeof wagonGroup>;
export type Operation = Plan['operations'][number];
export type Move = NonNullable<Operation['moves']>[number];
export type Note = z.output<typeof note>;
