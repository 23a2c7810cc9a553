import { readFile } from 'node:fs/promises';
import { analyse } from '../../shared/analysis.ts';
import type { Language } from '../../shared/messages/index.ts';
import { paginate, type PrintOptions } from '../../shared/paper/index.ts';
import type { Page } from '../../shared/paper/page.ts';
import { writeSvg } from '../../shared/paper/svg.ts';
import { tablesOf } from '../../shared/paper/tables.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import type { Format } from '../../shared/plan/vocabulary.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { ro } from '../../shared/sheet/text.ts';
import { SHEET_FONTS } from '../paths.ts';
import { fingerprintOf } from '../pdf/attachment.ts';
import { exportPdf } from '../pdf/export.ts';
import { writeWorkbook } from './workbook.ts';

export interface ExportOptions extends PrintOptions {
  format: Format;
  /** For the workbook. The sheet is always in Romanian. */
  language: Language;
}

async function exportSvg(plan: Plan, { copy }: PrintOptions): Promise<Uint8Array> {
  const [page] = paginate(analyse(plan), { copy, fingerprint: fingerprintOf(writePlan(plan)) });
  const fonts = {
    regular: await readFile(SHEET_FONTS.regular, 'base64'),
    bold: await readFile(SHEET_FONTS.bold, 'base64'),
  };
  return Buffer.from(writeSvg(page as Page, ro('sheet.heading', { station: plan.station.name }), fonts));
}

export function exportAs(plan: Plan, options: ExportOptions): Promise<Uint8Array> {
  if (options.format === 'xlsx') return writeWorkbook(tablesOf(analyse(plan), options.language));
  return options.format === 'svg' ? exportSvg(plan, options) : exportPdf(plan, options);
}
