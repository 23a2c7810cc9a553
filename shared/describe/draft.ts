// A draft in words, for the window and the command line alike.
import type { CostlyWait, Gap } from '../drafting/bound.ts';
import { type FleetRow, verdictOf } from '../drafting/fleet.ts';
import type { Draft } from '../drafting/index.ts';
import { formatNumber, type Language, translate } from '../messages/index.ts';
import { formatClock } from '../time/clock.ts';

export const wagonHoursText = (language: Language, value: number | undefined): string =>
  formatNumber(language, value ?? null, 1);

/** How far above the bound it is, in per cent. */
export function gapPercent({ gap, bound, wagonHours }: Draft): number | undefined {
  return gap && bound ? Math.max(0, (wagonHours / bound - 1) * 100) : undefined;
}

export function causeText(language: Language, { cause, wagonHours }: Gap['causes'][number]): string {
  return `${translate(language, `draft.cause.${cause}`)}: ${translate(language, 'draft.wagonHours', { value: wagonHoursText(language, wagonHours) })}`;
}

export function waitText(language: Language, { number, task, at, minutes, cause, wagonHours }: CostlyWait): string {
  const what = translate(language, 'draft.taskOf', { train: number, task, time: formatClock(at) });
  return translate(language, 'draft.costlyWait', { what, minutes, cause, value: wagonHoursText(language, wagonHours) });
}

export function fleetVerdict(language: Language, rows: readonly FleetRow[]): string {
  const verdict = verdictOf(rows);
  if (!verdict) return translate(language, 'fleet.none', { count: rows.at(-1)?.count ?? 0 });
  const { enough, best } = verdict;
  const required = formatNumber(language, best.draft.required, 2);
  const saved = wagonHoursText(language, enough.draft.wagonHours - best.draft.wagonHours);
  return translate(language, enough === best ? 'fleet.same' : 'fleet.differ', {
    enough: enough.count,
    best: best.count,
    saved,
    required,
  });
}
