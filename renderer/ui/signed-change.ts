import { num } from '../app/language.svelte.ts';

/** "+0,25" or "−3"; empty where the change does not show at that many decimals. */
export function signedChange(before: number | null, after: number | null, digits: number): string {
  const change = before === null || after === null ? 0 : Number(after.toFixed(digits)) - Number(before.toFixed(digits));
  return change === 0 ? '' : `${change > 0 ? '+' : '−'}${num(Math.abs(change), digits)}`;
}
