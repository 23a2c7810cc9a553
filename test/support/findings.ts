import { analyse } from '../../shared/analysis.ts';
import { translate } from '../../shared/messages/index.ts';
import { plan, type PlanParts } from './plans.ts';

export interface Found {
  code: string;
  severity: string;
  message: string;
  at: number | undefined;
  items: string[];
}

/** Every finding is put into both languages, so that a message with a missing parameter fails the test. */
export function findingsOf(parts: PlanParts): Found[] {
  return analyse(plan(parts)).findings.map(({ code, severity, text, at, items }) => {
    translate('ro', text);
    return { code, severity, message: translate('en', text), at, items };
  });
}

export function codesOf(parts: PlanParts): string[] {
  return findingsOf(parts).map(({ code }) => code);
}
