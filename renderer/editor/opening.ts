import { analyse, type Analysis } from '../../shared/analysis.ts';
import type { StoredPlan } from '../../shared/api.ts';
import { readPlan } from '../../shared/plan/read.ts';
import { api } from '../app/api.ts';
import { documents } from '../approval/documents.ts';
import { Editor, VIEWS } from './editor.svelte.ts';

let added: [StoredPlan, Analysis] | undefined;

/** The window works the plan out while the back end stores it. Gives its id in the library. */
export async function addPlanFile(file: File): Promise<string> {
  const bytes = await file.arrayBuffer();
  const workOut = async (): Promise<Analysis> => {
    // The request leaves first.
    await new Promise((resolve) => setTimeout(resolve));
    return analyse(readPlan(new Uint8Array(bytes), file.name));
  };
  added = await Promise.all([api.addFile(bytes, file.name), workOut()]);
  return added[0].id;
}

/** That of the file just added, unless the plan has been saved since. */
function analysisOf({ id, serial, text, name }: StoredPlan): Analysis {
  const [stored, analysis] = added ?? [];
  added = undefined;
  return analysis && stored?.id === id && stored.serial === serial ? analysis : analyse(readPlan(text, name));
}

export async function openEditor(id: string): Promise<Editor> {
  const [stored, exports] = await Promise.all([api.stored(id), documents.list()]);
  const editor = new Editor(stored, analysisOf(stored), exports);
  editor.view = VIEWS.find((it) => it === history.state?.view) ?? editor.view;
  return editor;
}
