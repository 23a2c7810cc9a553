import { analyse } from '../../shared/analysis.ts';
import { ratedIn } from '../../shared/capacity/element.ts';
import { type Capacity, capacityOfPlan } from '../../shared/capacity/index.ts';
import { capacityJson } from '../../shared/capacity/json.ts';
import { CapacityWords } from '../../shared/describe/capacity.ts';
import { countErrors } from '../../shared/findings/finding.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import { requireNotAmong, writeOutput } from '../files.ts';
import { planFrom } from './plan-from.ts';
import { EXIT, type Terminal } from './terminal.ts';

function describe(words: CapacityWords, capacity: Capacity): string[] {
  const { summary, elements } = capacity;
  const rows = ratedIn(elements);
  const width = Math.max(0, ...rows.map((row) => words.rated(...row).length));
  const line = (name: string, figures: string[], rest = ''): string =>
    `${name.padEnd(width)}${figures.map((figure) => figure.padStart(8)).join('')}  ${rest}`.trimEnd();
  const parked = elements.find(({ kind }) => kind === 'parking')?.results ?? [];
  return [
    ...words.verdicts(summary).map(({ name, value, detail }) => `${name}: ${value}\n  ${detail}`),
    ...parked.map((it) => `${words.name(it)}: ${words.amount(it)}`),
    ...words.caveats(capacity),
    '',
    words.t('cli.capacity.columns'),
    line('', ['K', 'Ct', 'Cp', 'N']),
    ...rows.map(([element, it]) => {
      const figures = words.figures(it);
      return line(
        words.rated(element, it),
        [words.load(it.load.value), ...figures],
        `${words.unit(it.practical.key).padEnd(12)}${words.standing(it)}`,
      );
    }),
    '',
    ...elements.flatMap((element) => [
      ...words.problems(element).map((problem) => `${words.t(element.title)}. ${problem}`),
      ...(element.kind === 'times' ? [] : (element.notes ?? []).map((note) => words.t(note))),
    ]),
  ];
}

export async function capacity(
  terminal: Terminal,
  file: string,
  { json, output }: { json?: boolean; output?: string },
): Promise<number> {
  if (output !== undefined && !/\.pdf$/i.test(output))
    throw new InputError(msg('cli.capacity.notPdf', { file: output }));
  if (output !== undefined) await requireNotAmong(output, [file]);
  const { plan, timeline, findings } = analyse(await planFrom(terminal, file));
  const result = capacityOfPlan(timeline);
  if (output !== undefined) {
    const { exportPdf } = await import('../pdf/export.ts');
    await writeOutput(output, await exportPdf(plan, { subject: 'capacity' }));
    terminal.tell(terminal.t('cli.exported', { file: output }));
  }
  if (json) terminal.print(JSON.stringify(capacityJson(result, terminal.language), null, 2));
  else
    terminal.print(
      terminal.t('capacity.heading', { station: plan.station.name }),
      '',
      ...describe(new CapacityWords(terminal.language), result),
    );
  if (countErrors(findings) === 0) return EXIT.fine;
  terminal.tell(...terminal.describe(findings));
  return EXIT.findings;
}
