import { analyse } from '../../shared/analysis.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import { readPlanFile, writeOutput } from '../files.ts';
import { exportPdf } from '../pdf/export.ts';
import { EXIT, type Terminal } from './terminal.ts';

export async function exportPlan(terminal: Terminal, file: string, { output }: { output: string }): Promise<number> {
  if (!/\.pdf$/i.test(output)) throw new InputError(msg('cli.exportType', { file: output }));
  const plan = await readPlanFile(file);
  await writeOutput(output, await exportPdf(plan));
  terminal.tell(terminal.t('cli.exported', { file: output }), ...terminal.describe(analyse(plan).findings));
  return EXIT.fine;
}
