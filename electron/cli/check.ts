import { analyse, toReport } from '../../shared/analysis.ts';
import { countErrors } from '../../shared/findings/finding.ts';
import { workedDwell, workedNeed } from '../../shared/indicators/worked.ts';
import { WAGON_KINDS } from '../../shared/plan/vocabulary.ts';
import { planFrom } from './plan-from.ts';
import { EXIT, type Terminal } from './terminal.ts';

export async function check(terminal: Terminal, file: string, options: { json?: boolean }): Promise<number> {
  const analysis = analyse(await planFrom(terminal, file));
  const { plan, dwell, locomotives, findings } = analysis;
  const { language } = terminal;
  if (options.json) terminal.print(JSON.stringify(toReport(analysis, language), null, 2));
  else {
    const readings = (['station', 'columnTotals'] as const).flatMap((reading) => [
      `  ${terminal.t(`dwell.${reading}`)}. ${terminal.t(`dwell.${reading}.note`)}`,
      ...[...WAGON_KINDS, 'all' as const].map(
        (kind) => `    ${terminal.t(`dwell.${kind}`).padEnd(26)}${workedDwell(language, dwell[reading][kind])}`,
      ),
    ]);
    const whole = locomotives.whole === null ? [] : [`  ${terminal.t('need.whole', { count: locomotives.whole })}`];
    terminal.print(plan.station.name, '', terminal.t('dwell.title'), ...readings, '');
    terminal.print(
      terminal.t('need.title'),
      `  ${workedNeed(language, locomotives)}`,
      ...whole,
      '',
      ...terminal.describe(findings),
    );
  }
  return countErrors(findings) > 0 ? EXIT.findings : EXIT.fine;
}
