import { documents } from '../approval/documents.ts';
import { addPlanFile } from '../editor/opening.ts';
import { importing } from '../import/importing.svelte.ts';
import { TRAIN_FILES } from './files.ts';
import { showDocument, showPlan } from './route.svelte.ts';

/** Opens what the user has chosen or dropped: trains in the import dialog, a PDF read-only, anything else as a plan. */
export async function openFiles(files: File[]): Promise<void> {
  const holdsTrains = ({ name }: File): boolean => TRAIN_FILES.some((ending) => name.toLowerCase().endsWith(ending));
  if (importing.job || files.some(holdsTrains)) return importing.start().read(files);
  for (const file of files) {
    if (/\.pdf$/i.test(file.name)) showDocument((await documents.receive(file)).id);
    else showPlan(await addPlanFile(file));
  }
}
