import { documents } from '../approval/documents.ts';
import { api } from './api.ts';
import { showDocument, showPlan } from './route.svelte.ts';

/** The import dialog is open while there is a list here, even an empty one. */
export const importing: { files: File[] | undefined } = $state({ files: undefined });

/** Opens what the user has chosen or dropped: timetables in the import dialog, a PDF read-only, anything else as a plan. */
export async function openFiles(files: File[]): Promise<void> {
  if (files.length > 0 && files.every(({ name }) => /\.xml$/i.test(name))) {
    importing.files = files;
    return;
  }
  for (const file of files) {
    if (/\.pdf$/i.test(file.name)) showDocument((await documents.receive(file)).id);
    else showPlan((await api.addFile(await file.arrayBuffer(), file.name)).id);
  }
}
