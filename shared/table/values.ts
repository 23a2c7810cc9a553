// The other values of a train table's cells. Each reader gives undefined for an empty cell, or says what is wrong.
import { LIMITS, type Limits, typedNumber } from '../edits/typed.ts';
import { typedWagons } from '../edits/typed-wagons.ts';
import { InputError, msg } from '../messages/index.ts';
import type { WagonGroup } from '../plan/schema.ts';
import type { TrainType, WagonKind } from '../plan/vocabulary.ts';
import { fold } from '../text.ts';

const TYPE_WORDS: [RegExp, TrainType][] = [
  [/^(m|mf|f|marfa|marfuri|marfar|freight|goods|cargo)( |$)/, 'freight'],
  [/^(c|p|cal|calatori|persoane|pasageri|pass|passengers?)( |$)/, 'passenger'],
  [/^(col|coletarie|mesageri[ei]|postal?|parcels?|mail)( |$)/, 'parcel'],
];
const PASSENGER_CATEGORY = /^(r|re|r e|r m|ir|irn|ir n|ic|icn|ec|en|regio|interregio|intercity)$/;

export const isPassengerCategory = (text = ''): boolean => PASSENGER_CATEGORY.test(fold(text));

/** The type that a word names, if it names one. */
export function typeNamed(text: string): TrainType | undefined {
  const words = fold(text).replace(/^tren (de )?/, '');
  return TYPE_WORDS.find(([pattern]) => pattern.test(words))?.[1];
}

export function flagIn(text: string): boolean | undefined {
  if (text === '') return undefined;
  if (/^(da|d|x|1|yes|y|true|adevarat|cu( prel.*)?)$/.test(fold(text))) return true;
  if (/^(nu|n|0|no|false|fals|fara( prel.*)?)$/.test(fold(text))) return false;
  throw new InputError(msg('table.flag', { text }));
}

/** A name that a spreadsheet has taken for a number, and given thousands or decimals. */
export function plainName(text: string): string {
  const whole = text.replace(/^([\d ,.]+?)[.,]0{1,2}$/, '$1');
  return /^[1-9]\d{0,2}([ .,']\d{3})+$/.test(whole) ? whole.replace(/\D/g, '') : whole;
}

export function numberIn(text: string, limits: Limits): number | undefined {
  const bare = text.replace(/^(\d[\d ,.]*?) ?(t|to|tone|tonnes|m|min)\.?$/i, '$1');
  const [, digits = '', sign, decimals] = /^([1-9]\d?([ .,'])\d{3})(?:(?!\2)[.,](\d+))?$/.exec(bare) ?? [];
  // No train weighs 1.830 t or is 1,050 m long in decimals, so there a point or a comma before three digits is thousands.
  const hasThousands = sign && (decimals || limits.most > 9999 || sign === ' ');
  return typedNumber(hasThousands ? `${digits.replace(/\D/, '')}.${decimals ?? 0}` : bare, limits);
}

/** What `numberIn` reads back: three decimals alone would be taken for a group of thousands. */
export const numberText = (value: number): string => String(value).replace(/\.\d{3}$/, '$&0');

export function wagonsIn(text: string, usual: WagonKind): WagonGroup[] {
  // "3O" is a slip of the finger, and not three wagons for O.
  if (/^\d+\p{L}\d*$/u.test(text)) typedNumber(text, LIMITS.count);
  return typedWagons(plainName(text), usual);
}
