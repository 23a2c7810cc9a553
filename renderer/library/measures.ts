import type { Analysis } from '../../shared/analysis.ts';
import { countErrors } from '../../shared/findings/finding.ts';
import type { MessageKey } from '../../shared/messages/index.ts';
import { WAGON_KINDS } from '../../shared/plan/vocabulary.ts';

type Measure = [key: MessageKey, digits: number, valueOf: (analysis: Analysis) => number | null];

/** What a plan is judged by. */
export const MEASURES: Measure[] = [
  ...WAGON_KINDS.map((kind): Measure => [`compare.${kind}`, 2, ({ dwell }) => dwell.station[kind].meanHours]),
  ['compare.wagonHours', 2, ({ dwell }) => dwell.station.all.wagonHours],
  ['compare.locomotives', 3, ({ locomotives }) => locomotives.required],
  ['list.trains', 0, ({ plan }) => plan.trains.length],
  ['compare.errors', 0, ({ findings }) => countErrors(findings)],
];
