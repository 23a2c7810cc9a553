import { InputError, msg } from '../../shared/messages/index.ts';
import { templateTables } from '../../shared/table/write.ts';
import { writeWorkbook } from '../export/workbook.ts';
import { writeOutput } from '../files.ts';
import { EXIT, type Terminal } from './terminal.ts';

export async function template(terminal: Terminal, { output }: { output: string }): Promise<number> {
  if (!/\.xlsx$/i.test(output)) throw new InputError(msg('cli.templateType', { file: output }));
  await writeOutput(output, await writeWorkbook(templateTables(terminal.language)));
  terminal.tell(terminal.t('cli.exported', { file: output }));
  return EXIT.fine;
}
