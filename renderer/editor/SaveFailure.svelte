<script lang="ts">
  import { api } from '../app/api.ts';
  import { downloadPlan } from '../app/files.ts';
  import { t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import { showPlan } from '../app/route.svelte.ts';
  import type { Editor } from './editor.svelte.ts';

  let { editor }: { editor: Editor } = $props();

  async function keepAsVariant(): Promise<void> {
    showPlan((await api.add(editor.plan, t('library.variantName', { name: editor.name }))).id);
  }
</script>

<div class="notice error row" role="alert">
  <p class="grow"><strong>{t('save.failed')}.</strong> {reasonOf(editor.saver.failure)}</p>
  <button onclick={() => editor.saver.flush()}>{t('save.retry')}</button>
  <button onclick={keepAsVariant}>{t('save.asVariant')}</button>
  <button onclick={() => downloadPlan(editor.plan, editor.name)}>{t('library.download')}</button>
</div>

<style>
  div {
    border-radius: 0;
  }

  button {
    color: var(--ink);
  }
</style>
