import type { PartKey } from '../layout/parts.ts';
import { type Message, msg } from '../messages/index.ts';
import { trainName } from '../plan/facts.ts';
import { type ItemKey, operationKey, type RowKey, trainKey } from '../plan/item.ts';
import type { Operation, Train } from '../plan/schema.ts';
import { formatClock, type Time } from '../time/clock.ts';

/** The article behind each kind of finding. */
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
  'no-route': '13(4)',
  'layout-broken': '13(4)',
  'shunting-crossed': '14(3)',
  'line-in-the-way': '14(8)',
  'work-interrupted': '16(3)',
  'overlap-missing': '68(5)',
  'route-conflict': '189(1)',
  'signal-distance': '66',
  'train-parity': '158(1)',
  numbering: '165',
  'catch-siding': '191',
};
export type FindingCode = keyof typeof ARTICLES;

/** Their articles are those of Regulation 002, and the others' those of Instruction 115. */
const OF_REGULATION: readonly FindingCode[] = [
  'route-conflict',
  'overlap-missing',
  'signal-distance',
  'train-parity',
  'numbering',
  'catch-siding',
];

/** With these the day can still be worked as drawn; with any other it cannot. */
const WARNINGS: readonly FindingCode[] = [
  'line-not-cleared',
  'locomotive-jump',
  'missing-shunt',
  'below-norm',
  'layout-broken',
  'shunting-crossed',
  'line-in-the-way',
  'work-interrupted',
  'overlap-missing',
  'signal-distance',
  'train-parity',
  'numbering',
  'catch-siding',
];

export interface Finding {
  code: FindingCode;
  severity: 'error' | 'warning';
  text: Message;
  at: Time | undefined;
  row: RowKey | undefined;
  items: ItemKey[];
  /** Where it is not the one of its code. */
  article?: string;
  /** Its place on the layout. */
  part?: PartKey | undefined;
}

export const articleOf = ({ code, article }: Finding): string => article ?? ARTICLES[code];
export const sourceOf = ({ code }: Finding): 'regulation-002' | 'instruction-115' =>
  OF_REGULATION.includes(code) ? 'regulation-002' : 'instruction-115';

export function citationOf(found: Finding): Message {
  return msg(sourceOf(found) === 'regulation-002' ? 'finding.regulation' : 'finding.article', {
    article: articleOf(found),
  });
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
