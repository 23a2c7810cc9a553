import { IntlMessageFormat } from 'intl-messageformat';
import { approval } from './approval.ts';
import { capacity } from './capacity.ts';
import { cli } from './cli.ts';
import { drafting } from './drafting.ts';
import { editor } from './editor.ts';
import { edits } from './edits.ts';
import { errors } from './errors.ts';
import { fields } from './fields.ts';
import { findings } from './findings.ts';
import { importing } from './importing.ts';
import { keys } from './keys.ts';
import { layout } from './layout.ts';
import { paper } from './paper.ts';
import { quantities } from './quantities.ts';
import { routes } from './routes.ts';
import { sheet } from './sheet.ts';
import { shell } from './shell.ts';
import { tables } from './tables.ts';
import { terms } from './terms.ts';
import { verify } from './verify.ts';
import { views } from './views.ts';

export const LANGUAGES = ['ro', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Each entry is `[Romanian, English]`, in ICU message syntax. */
export const TOPICS = [
  terms,
  errors,
  findings,
  sheet,
  cli,
  shell,
  editor,
  edits,
  fields,
  views,
  approval,
  paper,
  keys,
  verify,
  importing,
  tables,
  drafting,
  capacity,
  quantities,
  layout,
  routes,
];
const catalogue = {
  ...terms,
  ...errors,
  ...findings,
  ...sheet,
  ...cli,
  ...shell,
  ...editor,
  ...edits,
  ...fields,
  ...views,
  ...approval,
  ...paper,
  ...keys,
  ...verify,
  ...importing,
  ...tables,
  ...drafting,
  ...capacity,
  ...quantities,
  ...layout,
  ...routes,
};

export type MessageKey = keyof typeof catalogue;
export type Params = Record<string, string | number | Message>;

/** A text not yet put into a language. It is plain data, so it can cross from the back end to the window. */
export interface Message {
  key: MessageKey;
  params?: Params;
}

export function msg(key: MessageKey, params?: Params): Message {
  return { key, params };
}

const compiled = new Map<string, IntlMessageFormat>();

export function translate(language: Language, message: Message | MessageKey, params?: Params): string {
  if (typeof message !== 'string') return translate(language, message.key, message.params);
  const pattern = catalogue[message][LANGUAGES.indexOf(language)] ?? message;
  if (!params) return pattern;
  let format = compiled.get(language + message);
  if (!format) {
    format = new IntlMessageFormat(pattern, language, undefined, { ignoreTag: true });
    compiled.set(language + message, format);
  }
  const values = Object.entries(params).map(([name, value]) => [
    name,
    typeof value === 'object' ? translate(language, value) : value,
  ]);
  return String(format.format(Object.fromEntries(values)));
}

const numberFormats = new Map<string, Intl.NumberFormat>();

/** With `digits` decimals, or with at most two where `digits` is left out. No value is shown as a dash. */
export function formatNumber(language: Language, value: number | null, digits?: number): string {
  if (value === null) return '–';
  let format = numberFormats.get(`${language}${digits}`);
  if (!format) {
    // No thousands separator: the Romanian one is a point, which readers of Excel take for a decimal sign.
    const options = { minimumFractionDigits: digits ?? 0, maximumFractionDigits: digits ?? 2, useGrouping: false };
    format = new Intl.NumberFormat(language, options);
    numberFormats.set(`${language}${digits}`, format);
  }
  return format.format(value);
}

/** Input that cannot be used. It is shown to the user as it is, with no stack trace. */
export class InputError extends Error {
  readonly summary: Message;
  readonly details: Message[];

  constructor(summary: Message, details: Message[] = []) {
    super([summary, ...details].map((message) => translate('en', message)).join('\n'));
    this.summary = summary;
    this.details = details;
  }
}

/** Gives an error that nobody foresaw the same form, so that callers have one thing to show. */
export function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(msg('error.unexpected', { cause: error instanceof Error ? error.message : String(error) }));
}
