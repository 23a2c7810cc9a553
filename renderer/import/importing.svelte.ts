import type { Editor } from '../editor/editor.svelte.ts';
import { ImportJob } from './job.svelte.ts';

class Importing {
  /** The dialog is open while there is one. */
  job: ImportJob | undefined = $state.raw();
  /** The open plan, which takes what is imported. With none, the import makes a new plan. */
  editor: Editor | undefined;

  start(): ImportJob {
    return (this.job ??= new ImportJob(this.editor?.plan));
  }

  close(): void {
    this.job?.clear();
    this.job = undefined;
  }
}

export const importing = new Importing();
