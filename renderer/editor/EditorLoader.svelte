<script lang="ts">
  import { readPlan } from '../../shared/plan/read.ts';
  import { api } from '../app/api.ts';
  import { t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import { showPlan } from '../app/route.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import { Editor } from './editor.svelte.ts';
  import EditorPage from './EditorPage.svelte';

  let { id }: { id: string } = $props();

  async function open(): Promise<Editor> {
    const stored = await api.stored(id);
    return new Editor(stored, readPlan(stored.text, stored.name));
  }
</script>

{#await open() then editor}
  <EditorPage {editor} />
{:catch error}
  <main>
    <Empty title={t('editor.cannotOpen')} text={reasonOf(error)}>
      <button class="primary" onclick={() => showPlan()}>{t('library.title')}</button>
    </Empty>
  </main>
{/await}
