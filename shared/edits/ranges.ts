import { InputError, msg } from '../messages/index.ts';

const MOST_IN_RANGE = 200;

/** Keeps leading zeros: 02 follows 01. */
export function countOn(digits: string, step: number): string {
  return String(Number(digits) + step).padStart(digits.length, '0');
}

/** The parts of a list typed with commas or semicolons. */
export function splitList(text: string): string[] {
  return [...new Set(text.split(/[,;]/).map((part) => part.trim()))].filter(Boolean);
}

/** Reads names as people list them: `1–12`, `B1-B8`, `B1-8`, `1A-4A`, `1, II, 3-5`. */
export function expandNames(text: string): string[] {
  const names = splitList(text).flatMap((part) => {
    const match = /^(\D*)(\d+)(\D*?)\s*(?:[-‑–—−]|\.\.+|…)\s*\1?(\d+)\3$/i.exec(part);
    if (!match) return [part];
    const [, prefix = '', from = '', suffix = '', to = ''] = match;
    const count = Number(to) - Number(from) + 1;
    if (count < 1 || count > MOST_IN_RANGE) throw new InputError(msg('edit.badRange', { part, most: MOST_IN_RANGE }));
    return Array.from({ length: count }, (_, n) => `${prefix}${countOn(from, n)}${suffix}`);
  });
  return [...new Set(names)];
}

/** The name that follows the last one: M3 after M2. */
export function nextName(taken: readonly string[], first: string): string {
  let name = taken.findLast((id) => /\d$/.test(id)) ?? first;
  while (taken.includes(name)) name = name.replace(/\d{0,9}$/, (digits) => countOn(digits || '1', 1));
  return name;
}
