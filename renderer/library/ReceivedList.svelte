<!-- PDFs that belong to no plan of this library. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { DocumentSummary } from '../../shared/api.ts';
  import { dateAndTime, t } from '../app/language.svelte.ts';
  import { confirm } from '../app/questions.svelte.ts';
  import { showDocument } from '../app/route.svelte.ts';
  import { describeDocument, documents } from '../approval/documents.ts';
  import IconButton from '../ui/IconButton.svelte';

  let received: DocumentSummary[] = $state.raw([]);

  async function refresh(): Promise<void> {
    received = (await documents.list()).filter(({ planId }) => planId === null);
  }

  async function remove({ id, name }: DocumentSummary): Promise<void> {
    const question = { title: t('action.delete'), text: t('document.remove', { name }), action: t('action.delete') };
    if (await confirm({ ...question, isFinal: true })) await documents.remove(id).then(refresh);
  }

  void refresh();
</script>

{#if received.length > 0}
  <h2>{t('document.received')}</h2>
  <ul class="card">
    {#each received as summary (summary.id)}
      <li class="row">
        <button class="quiet grow open" onclick={() => showDocument(summary.id)}>
          <strong class="grow clip">{summary.name}</strong>
          <span class="muted">{describeDocument(summary)}</span>
          <span class="muted date">{dateAndTime(summary.savedAt)}</span>
        </button>
        <IconButton
          icon={Trash}
          label={t('action.removeNamed', { name: summary.name })}
          onclick={() => remove(summary)}
        />
      </li>
    {/each}
  </ul>
{/if}
