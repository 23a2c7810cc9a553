// Formulas 55 and 56 written out with a plan's numbers, for the sheet, the window and the command line alike.
import { formatNumber, type Language, translate } from '../messages/index.ts';
import type { Dwell } from './dwell.ts';
import type { LocomotiveNeed } from './locomotives.ts';

export function workedDwell(language: Language, dwell: Dwell): string {
  if (dwell.meanHours === null) return translate(language, 'dwell.noWagons');
  const [hours, mean] = [formatNumber(language, dwell.wagonHours, 2), formatNumber(language, dwell.meanHours, 2)];
  return translate(language, 'dwell.worked', { hours, in: dwell.in, out: dwell.out, mean });
}

export function workedNeed(language: Language, need: LocomotiveNeed): string {
  return translate(language, 'need.worked', {
    work: formatNumber(language, need.workMinutes),
    servicing: formatNumber(language, need.servicingMinutes),
    required: formatNumber(language, need.required, 3),
  });
}
