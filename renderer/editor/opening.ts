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

async function load(id: string): Promise<[StoredPlan, Analysis]> {
  const stored = await api.stored(id);
  return [stored, analyse(readPlan(stored.text, stored.name))];
}

export async function openEditor(id: string): Promise<Editor> {
  const ready = added?.[0].id === id ? added : undefined;
  added = undefined;
  const [[stored, analysis], exports] = await Promise.all([ready ?? load(id), documents.list()]);
  const editor = new Editor(stored, analysis, exports);
  editor.view = VIEWS.find((it) => it === history.state?.view) ?? editor.view;
  return editor;
}
