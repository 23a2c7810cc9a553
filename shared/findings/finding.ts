import { type Message, msg } from '../messages/index.ts';
import { trainName } from '../plan/facts.ts';
import { type ItemKey, operationKey, type RowKey, trainKey } from '../plan/item.ts';
import type { Operation, Train } from '../plan/schema.ts';
import { formatClock, type Time } from '../time/clock.ts';

/** The article of Instruction 115 behind each kind of finding. */
export const ARTICLES = {
  'line-conflict': '14',
  'line-not-cleared': '3',
  'locomotive-conflict': '16',
  'crew-conflict': '13(2)',
  'switch-conflict': '14(1)–(3)',
  'negative-stock': '13(8)',
  'unbalanced-stock': '13(8)',
  'train-too-long': '13(4)',
  'line-overfull': '13(4)',
  'locomotive-jump': '14(8)',
  'missing-shunt': '13(8)',
  'out-of-order': '12(3)',
  'below-norm': '14(6)',
  'unplaced-train': '12(3)',
  'servicing-exceeds-day': '16(4)',
};
export type FindingCode = keyof typeof ARTICLES;

/** With these the day can still be worked as drawn; with any other it cannot. */
const WARNINGS: readonly FindingCode[] = ['line-not-cleared', 'locomotive-jump', 'missing-shunt', 'below-norm'];

export interface Finding {
  code: FindingCode;
  severity: 'error' | 'warning';
  text: Message;
  at: Time | undefined;
  row: RowKey | undefined;
  items: ItemKey[];
}

/** A train or an operation. */
export type Subject = Train | Operation;

export function keyOf(subject: Subject): ItemKey {
  return isTrain(subject) ? trainKey(subject) : operationKey(subject);
}

export function isTrain(subject: Subject): subject is Train {
  // Not told by `number`, since a file may give an operation any key of its own.
  return typeof (subject as Operation).at !== 'number';
}

/** The id of the train that it is, or is work for. */
export function trainIdOf(subject: Subject): string | undefined {
  return isTrain(subject) ? subject.id : subject.train;
}

export function finding(code: FindingCode, text: Message, subjects: Subject[], row?: RowKey, at?: Time): Finding {
  return { code, severity: WARNINGS.includes(code) ? 'warning' : 'error', text, at, row, items: subjects.map(keyOf) };
}

/** "trenul 1621", or "descompunerea de la 02:30". */
export function nameOf(subject: Subject): Message {
  return isTrain(subject)
    ? msg('subject.train', { number: trainName(subject) })
    : msg(`subject.${subject.kind}`, { time: formatClock(subject.at) });
}

export function countErrors(findings: readonly Finding[]): number {
  return findings.filter((item) => item.severity === 'error').length;
}
