import { Hono } from 'hono';
import { templateTables, trainTable } from '../../shared/table/write.ts';
import { writeWorkbook } from '../export/workbook.ts';
import type { Library } from '../library/library.ts';
import { fileResponse, planIn } from './request.ts';

/** Working copies of the train table. Unlike exports, they do not enter the plan's history. */
export function tableRoutes(library: Library): Hono {
  return new Hono()
    .get('/tables/template', async () => fileResponse(await writeWorkbook(templateTables(library.language))))
    .post('/tables/trains', async (c) =>
      fileResponse(await writeWorkbook([trainTable(await planIn(c), library.language)])),
    );
}
