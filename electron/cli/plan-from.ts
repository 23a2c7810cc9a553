import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { readBytes } from '../files.ts';
import { isPdf } from '../pdf/is-pdf.ts';
import type { Terminal } from './terminal.ts';

/** The plan in a `.pgl` file or in an exported PDF, with a warning if that PDF is not as it was made. */
export async function planFrom(terminal: Terminal, file: string): Promise<Plan> {
  const bytes = await readBytes(file);
  if (!isPdf(bytes)) return readPlan(bytes, file);
  const { inspectPdf, planOf } = await import('../documents/inspect.ts');
  const inspection = await inspectPdf(bytes, file);
  const plan = planOf(inspection, file);
  terminal.tell(...inspection.problems.map((problem) => `${terminal.t('severity.warning')}: ${terminal.t(problem)}`));
  return plan;
}
