// A part of the station or a line section, with its calculation.
import { sumOf } from '../collections.ts';
import type { Message } from '../messages/index.ts';
import type { Key } from './quantities.ts';
import type { HourLoad } from './traffic.ts';
import { type Block, type Input, isChanged, partOf, type Quantity, type Worksheet } from './worksheet.ts';

/** In the order of the regulation's articles. */
export const KINDS = [
  'times',
  'switches',
  'groups',
  'leads',
  'humps',
  'fronts',
  'sheds',
  'parking',
  'sections',
] as const;
export type Kind = (typeof KINDS)[number];

/** What every train has to pass through to transit the station, or to be processed in it (art. 10). */
export const TRANSIT_STAGES = ['entry', 'reception', 'both', 'exit', 'departure'] as const;
export const PROCESSING_STAGES = ['breakup', 'makeup'] as const;
export type Stage = (typeof TRANSIT_STAGES)[number] | (typeof PROCESSING_STAGES)[number];

/** A row of the table of art. 11(2). */
export interface Rating {
  title: Message;
  load: Quantity;
  theoretical: Quantity;
  practical: Quantity;
  /** What the plan asks of it, in the same unit. */
  demand: number | undefined;
}

export interface Share {
  practical: Quantity;
  trains: number;
  /** The drawn trains among them, where another element may count the same ones. */
  ids?: readonly string[];
}

export interface Element {
  kind: Kind | 'summary';
  id: string;
  title: Message;
  blocks: Block[];
  ratings: Rating[];
  /** Its results that are not in a rating. */
  results: Quantity[];
  notes?: Message[];
  /** Inputs that can be calculated with, but hardly be right. */
  doubts?: Message[];
  hours?: HourLoad[] | undefined;
  shares?: Partial<Record<Stage, Share>>;
}

export const keyOf = ({ kind, id }: Element): string => `${kind}:${id}`;

export const totalOf = (sheet: Worksheet, keys: readonly Key[]): number =>
  sumOf(keys, (key) => sheet.get(key).value ?? 0);

/** `counts` are the trains of each term of the capacity, and `terms` those that belong to the stage. */
export function shareOf(sheet: Worksheet, counts: readonly Key[], ...terms: number[]): Share {
  return {
    practical: partOf(sheet.get('Cp'), 'Cown', ...terms),
    trains: totalOf(
      sheet,
      counts.filter((_, n) => terms.includes(n)),
    ),
  };
}

export function ratingOf(sheet: Worksheet, title: Message, counts: readonly Key[]): Rating {
  return {
    title,
    load: sheet.get('K'),
    theoretical: sheet.get('Ct'),
    practical: sheet.get('Cp'),
    demand: totalOf(sheet, counts),
  };
}

export function ratedIn(elements: readonly Element[]): [Element, Rating][] {
  return elements.flatMap((element) => element.ratings.map((rating): [Element, Rating] => [element, rating]));
}

export function outcomesOf({ ratings, results }: Element): Quantity[] {
  return [...ratings.flatMap(({ load, practical }) => [load, practical]), ...results];
}

export const inputsOf = ({ blocks }: Pick<Element, 'blocks'>): Input[] => blocks.flatMap(({ inputs }) => inputs);

/** The inputs that its results wait for, each once, in the order of its fields. */
export function missingOf(element: Element): Input[] {
  const fields = inputsOf(element);
  const inputs = [...new Set(outcomesOf(element).flatMap(({ missing }) => missing))];
  inputs.sort((a, b) => fields.indexOf(a) - fields.indexOf(b));
  return [...new Map(inputs.map((input) => [idOfInput(input), input])).values()];
}

export const idOfInput = ({ key, place }: Input): string => JSON.stringify([key, place.list, place.id, place.interval]);

export function overriddenIn(elements: readonly Element[]): number {
  return new Set(elements.flatMap(inputsOf).filter(isChanged).map(idOfInput)).size;
}

/** The five readings of art. 2(4). */
export const BANDS = ['below', 'at-practical', 'reserve', 'at-theoretical', 'over'] as const;
export type Band = (typeof BANDS)[number];

export function bandOf(load: number): Band {
  const isAt = (limit: number): boolean => Math.abs(load - limit) < 1e-9;
  return isAt(0.8) ? 'at-practical' : isAt(1) ? 'at-theoretical' : load < 0.8 ? 'below' : load < 1 ? 'reserve' : 'over';
}
