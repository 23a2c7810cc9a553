import { readPlan } from '../../shared/plan/read.ts';
import { api } from './api.ts';
import { bytesOf } from './files.ts';
import { showPlan } from './route.svelte.ts';

/** The import dialog is open while there is a list here, even an empty one. */
export const importing: { files: File[] | undefined } = $state({ files: undefined });

/** Opens what the user has chosen or dropped: timetables in the import dialog, anything else as a plan. */
export async function openFiles(files: File[]): Promise<void> {
  if (files.length > 0 && files.every(({ name }) => /\.xml$/i.test(name))) {
    importing.files = files;
    return;
  }
  for (const file of files) showPlan((await api.addFile(readPlan(await bytesOf(file), file.name), file.name)).id);
}
