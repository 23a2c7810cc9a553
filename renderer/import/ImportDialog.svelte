<script lang="ts">
  import { changeCounts } from '../../shared/describe/import.ts';
  import { changesBetween } from '../../shared/import/report.ts';
  import { api } from '../app/api.ts';
  import { language, t } from '../app/language.svelte.ts';
  import { tell } from '../app/questions.svelte.ts';
  import { showPlan } from '../app/route.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { importing } from './importing.svelte.ts';
  import ImportOptions from './ImportOptions.svelte';
  import ImportPreview from './ImportPreview.svelte';
  import type { ImportJob } from './job.svelte.ts';

  let { job }: { job: ImportJob } = $props();

  async function apply(): Promise<void> {
    const [{ outcome }, { editor }] = [job, importing];
    if (!outcome) return;
    const { before, plan } = outcome;
    importing.close();
    if (!editor) return showPlan((await api.add(plan)).id);
    tell(t('import.done', { counts: changeCounts(language(), changesBetween(before, plan)) }));
    editor.commit(plan);
  }

  /** Several cells are a table wherever they are pasted; one is for the field that has the caret. */
  function onpaste(event: ClipboardEvent): void {
    const [text = '', files] = [event.clipboardData?.getData('text/plain'), [...(event.clipboardData?.files ?? [])]];
    if (text && event.target instanceof HTMLInputElement && !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    if (text) job.paste(text);
    else void job.read(files);
  }
</script>

<svelte:document {onpaste} />

<Dialog
  title={t(job.into ? 'import.trains' : 'start.import')}
  width={1240}
  action={t(job.into ? 'import.apply' : 'start.create')}
  isReady={job.outcome !== undefined}
  onsubmit={apply}
  onclose={() => importing.close()}
>
  <div class="halves">
    <ImportOptions {job} />
    <ImportPreview {job} />
  </div>
</Dialog>

<style>
  .halves {
    display: grid;
    grid-template: minmax(0, 1fr) / 300px minmax(0, 1fr);
    gap: 18px;
    height: min(680px, 100vh - 170px);
  }
</style>
