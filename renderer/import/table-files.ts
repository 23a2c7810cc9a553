// The train table and its template as files for Excel.
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { trainCsv } from '../../shared/table/write.ts';
import { send } from '../app/api.ts';
import { downloadAs } from '../app/files.ts';
import { language, t } from '../app/language.svelte.ts';

export async function downloadTemplate(): Promise<void> {
  downloadAs(await (await send('GET', 'tables/template')).blob(), t('template.file'), 'xlsx');
}

export async function downloadTrains(plan: Plan, name: string, format: 'xlsx' | 'csv'): Promise<void> {
  const content =
    format === 'csv' ? trainCsv(plan, language()) : await (await send('POST', 'tables/trains', writePlan(plan))).blob();
  downloadAs(content, t('import.exportName', { name }), format);
}
