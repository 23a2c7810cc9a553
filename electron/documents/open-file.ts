import { readPlan } from '../../shared/plan/read.ts';
import { readBytes } from '../files.ts';
import type { Library } from '../library/library.ts';
import { isPdf } from '../pdf/is-pdf.ts';
import { recordReceived } from './record.ts';

/** Puts a plan or a PDF in the library, and gives the part of the window's address that shows it. */
export async function openFile(library: Library, file: string): Promise<string> {
  const bytes = await readBytes(file);
  if (isPdf(bytes)) return `#/document/${(await recordReceived(library, bytes, file)).id}`;
  return `#/plan/${library.addUnlessPresent(readPlan(bytes, file), file).id}`;
}
