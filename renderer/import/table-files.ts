// The train table and its template as files for Excel.
import { safeFileName } from '../../shared/files/names.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { trainCsv } from '../../shared/table/write.ts';
import { send } from '../app/api.ts';
import { download } from '../app/files.ts';
import { language, t } from '../app/language.svelte.ts';

function save(content: BlobPart, name: string, extension: string): void {
  download(new File([content], safeFileName(name, extension), { type: 'application/octet-stream' }));
}

export async function downloadTemplate(): Promise<void> {
  save(await (await send('GET', 'tables/template')).blob(), t('template.file'), 'xlsx');
}

export async function downloadTrains(plan: Plan, name: string, format: 'xlsx' | 'csv'): Promise<void> {
  const content =
    format === 'csv' ? trainCsv(plan, language()) : await (await send('POST', 'tables/trains', writePlan(plan))).blob();
  save(content, t('import.exportName', { name }), format);
}
