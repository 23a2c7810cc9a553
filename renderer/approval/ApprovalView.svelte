<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { DocumentSummary, OpenedDocument } from '../../shared/api.ts';
  import { countErrors } from '../../shared/findings/finding.ts';
  import { paginate } from '../../shared/paper/index.ts';
  import { revisionOf } from '../../shared/plan/revision.ts';
  import { COPIES, type Copy, type Format, type Paper, PAPERS, SUBJECTS } from '../../shared/plan/vocabulary.ts';
  import { t } from '../app/language.svelte.ts';
  import { confirm, tell } from '../app/questions.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { choicesOf } from '../ui/types.ts';
  import Beside from './Beside.svelte';
  import { documents, saveDocument } from './documents.ts';
  import ExportList from './ExportList.svelte';
  import PaperView from './PaperView.svelte';
  import Signatures from './Signatures.svelte';

  let { editor }: { editor: Editor } = $props();
  let copy: Copy | 'none' = $state('none');
  let isBusy = $state(false);
  let opened: OpenedDocument | undefined = $state.raw();
  const { subject } = $derived(editor);
  const chosenCopy = $derived(copy === 'none' ? undefined : copy);
  const errors = $derived(countErrors(editor.settled.findings));
  const revision = $derived(revisionOf(editor.plan));
  /** Of this revision's PDFs, the one whose approval has come furthest, or else the newest. */
  const current = $derived(
    editor.exports.list
      .filter((it) => it.revision === revision && it.format === 'pdf' && it.subject === subject)
      .sort((a, b) => b.signers.length - a.signers.length)[0],
  );
  const currentPaper = $derived(current?.paper ?? 'sheet');
  let paper: Paper = $derived(currentPaper);
  const pages = $derived(paginate(editor.settled, { subject, paper, copy: chosenCopy }));
  const signed = $derived(current?.signers.length ? current : undefined);
  const verification = $derived(opened && opened.summary.id === current?.id ? opened.verification : undefined);

  async function refresh(): Promise<void> {
    await editor.exports.refresh();
    opened = current && (await documents.open(current.id));
  }

  async function record(format: Format): Promise<DocumentSummary> {
    const order = { format, subject, paper, ...(copy === 'none' ? {} : { copy }) };
    return editor.exports.record(editor.plan, order).finally(refresh);
  }

  async function save(format: Format): Promise<void> {
    const question = {
      title: t('approval.exportPdf'),
      text: t('approval.exportAgain'),
      action: t('approval.exportUnsigned'),
    };
    if (format === 'pdf' && signed && !(await confirm(question))) return;
    isBusy = true;
    const file = await record(format)
      .then(saveDocument)
      .finally(() => (isBusy = false));
    tell(t('approval.done', { file }));
  }

  /** The first signature goes on the paper that is in view; the others on the PDF that has it. */
  async function toSign(): Promise<DocumentSummary> {
    return current && (current.signers.length > 0 || (currentPaper === paper && !chosenCopy)) ? current : record('pdf');
  }

  $effect(() => void (revision && subject && refresh()));
</script>

<Beside>
  <PaperView
    {pages}
    {subject}
    signatures={paper === currentPaper ? verification?.signatures : undefined}
    picture={editor.plan.station.schematic}
  />
  {#snippet column()}
    <section class="stack" aria-label={t('approval.export')}>
      <h2>{t('approval.export')}</h2>
      <Select
        label={t('approval.subject')}
        value={subject}
        choices={choicesOf(SUBJECTS, (it) => t(`subject.${it}`))}
        choose={(it) => (editor.subject = it)}
      />
      <div class="columns">
        {#if subject === 'plan'}<Select
            label={t('approval.paper')}
            value={paper}
            choices={choicesOf(PAPERS, (it) => t(`approval.paper.${it}`))}
            choose={(it) => (paper = it)}
          />{/if}
        <Select
          label={t('title.copy')}
          value={copy}
          choices={choicesOf(['none', ...COPIES] as const, (it) => t(`approval.copy.${it}`))}
          choose={(it) => (copy = it)}
        />
      </div>
      {#if pages[0]}
        {@const { width, height } = pages[0]}
        <p class="caption">
          {t('approval.pages', { subject, count: pages.length, width: Math.round(width), height: Math.round(height) })}
        </p>
      {/if}
      {#if errors > 0}<p class="notice warning">{t('approval.isDraft', { errors })}</p>{/if}
      {#if signed}
        {#if paper !== currentPaper}
          <p class="notice warning">{t('approval.otherPaper', { paper: t(`approval.paper.${currentPaper}`) })}</p>
        {/if}
        <button class="primary" onclick={async () => tell(t('approval.done', { file: await saveDocument(signed) }))}>
          <Download />{t('approval.saveSigned')}
        </button>
      {/if}
      <div class="row">
        <button class="grow" disabled={isBusy} onclick={() => save('pdf')}>
          <Download />{t('approval.exportPdf')}
        </button>
        {#if subject === 'plan'}
          <button disabled={isBusy} onclick={() => save('svg')}>{t('approval.exportSvg')}</button>
          <button disabled={isBusy} onclick={() => save('xlsx')}>{t('approval.exportXlsx')}</button>
        {/if}
      </div>
    </section>
    <Signatures {revision} {errors} {verification} document={toSign} {refresh} />
    <ExportList {editor} {refresh} />
  {/snippet}
</Beside>
