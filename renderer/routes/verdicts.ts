import type { Conflict } from '../../shared/layout/conflicts.ts';

/** The sign of each in the table of conflicts. */
export const VERDICTS = { forbidden: '×', onTerms: '!', free: '' };

export function verdictOf(conflict: Conflict | undefined): keyof typeof VERDICTS {
  return !conflict ? 'free' : conflict.isForbidden ? 'forbidden' : 'onTerms';
}
