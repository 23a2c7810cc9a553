<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FileText from '@lucide/svelte/icons/file-text';
  import GitCompare from '@lucide/svelte/icons/git-compare';
  import type { DocumentSummary } from '../../shared/api.ts';
  import { revisionOf } from '../../shared/plan/revision.ts';
  import { chooseFiles } from '../app/files.ts';
  import { dateAndTime, t } from '../app/language.svelte.ts';
  import { showDocument } from '../app/route.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/types.ts';
  import { describeDocument, documents, saveDocument } from './documents.ts';

  let { editor, refresh }: { editor: Editor; refresh: () => Promise<void> } = $props();

  function menuOf(summary: DocumentSummary): MenuItem[] {
    const { id, format, revisionId } = summary;
    return [
      { label: t('approval.open'), icon: FileText, isDisabled: format !== 'pdf', run: () => showDocument(id) },
      { label: t('approval.download'), icon: Download, run: () => saveDocument(summary) },
      { label: t('approval.compareNow'), icon: GitCompare, run: () => editor.compare(revisionId ?? undefined) },
    ];
  }

  async function receive(): Promise<void> {
    const [file] = await chooseFiles('.pdf');
    if (!file) return;
    const { id, planId, revision, subject } = await documents.receive(file);
    if (planId === editor.id) editor.subject = subject;
    if (planId === editor.id && revision === revisionOf(editor.plan)) await refresh();
    else showDocument(id);
  }
</script>

{#if editor.exports.list.length > 0}
  <section class="stack" aria-label={t('approval.history')}>
    <h2>{t('approval.history')}</h2>
    {#each editor.exports.list as summary (summary.id)}
      {@const name = describeDocument(summary)}
      <div class="row">
        <div class="grow">
          <p>{name}</p>
          <p class="caption">{dateAndTime(summary.savedAt)}</p>
        </div>
        <Menu look="icon" label={t('library.actions', { name })} items={menuOf(summary)}><Ellipsis /></Menu>
      </div>
    {/each}
    <button class="link" onclick={() => editor.compare()}>{t('library.compare')}…</button>
    <button class="link" onclick={receive}>{t('approval.receive')}</button>
  </section>
{/if}
