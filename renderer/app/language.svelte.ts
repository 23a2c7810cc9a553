import {
  formatNumber,
  type Language,
  type Message,
  type MessageKey,
  type Params,
  translate,
} from '../../shared/messages/index.ts';
import { api } from './api.ts';

let current = $state<Language>('ro');

export const language = (): Language => current;

function show(next: Language): void {
  current = next;
  document.documentElement.lang = next;
}

export async function loadLanguage(): Promise<void> {
  show((await api.settings()).language);
}

export async function chooseLanguage(next: Language): Promise<void> {
  show(next);
  await api.changeSettings({ language: next });
}

export function t(message: Message | MessageKey, params?: Params): string {
  return translate(current, message, params);
}

/** A number as the language writes it; nothing for no value, so that it suits an empty field. */
export function num(value: number | null | undefined, digits?: number): string {
  return value === undefined ? '' : formatNumber(current, value, digits);
}

export function dateAndTime(milliseconds: number): string {
  const format = new Intl.DateTimeFormat(current === 'ro' ? 'ro-RO' : 'en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  return format.format(milliseconds);
}
