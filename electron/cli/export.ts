import { extname } from 'node:path';
import { analyse } from '../../shared/analysis.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import { type Copy, FORMATS, type Paper } from '../../shared/plan/vocabulary.ts';
import { trainCsv } from '../../shared/table/write.ts';
import { exportAs } from '../export/index.ts';
import { requireNotAmong, writeOutput } from '../files.ts';
import { planFrom } from './plan-from.ts';
import { EXIT, type Terminal } from './terminal.ts';

export async function exportPlan(
  terminal: Terminal,
  file: string,
  { output, paper, copy }: { output: string; paper: Paper; copy?: Copy },
): Promise<number> {
  const format = [...FORMATS, 'csv' as const].find((name) => `.${name}` === extname(output).toLowerCase());
  if (!format) throw new InputError(msg('cli.exportType', { file: output }));
  if (format === 'svg' && paper !== 'sheet') throw new InputError(msg('cli.svgPaper'));
  await requireNotAmong(output, [file]);
  const plan = await planFrom(terminal, file);
  const { language } = terminal;
  await writeOutput(
    output,
    format === 'csv' ? trainCsv(plan, language) : await exportAs(plan, { format, paper, copy, language }),
  );
  terminal.tell(terminal.t('cli.exported', { file: output }), ...terminal.describe(analyse(plan).findings));
  return EXIT.fine;
}
