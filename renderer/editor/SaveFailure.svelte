<script lang="ts">
  import { asInputError } from '../../shared/messages/index.ts';
  import { api } from '../app/api.ts';
  import { downloadPlan } from '../app/files.ts';
  import { t } from '../app/language.svelte.ts';
  import { libraryState } from '../app/library-state.svelte.ts';
  import { confirm, reasonOf } from '../app/questions.svelte.ts';
  import { reopen, showPlan } from '../app/route.svelte.ts';
  import type { Editor } from './editor.svelte.ts';

  const RETRY_MS = 5000;

  let { editor }: { editor: Editor } = $props();
  const isCutOff = $derived(asInputError(editor.saver.failure).summary.key === 'error.noBackEnd');

  async function keepAsVariant(): Promise<void> {
    const { plan, saver } = editor;
    const { id } = await api.add(plan, t('library.variantName', { name: editor.name }));
    if (plan === editor.plan) saver.giveUp();
    showPlan(id);
  }

  async function takeOther(): Promise<void> {
    const action = t('save.takeOther');
    if (!(await confirm({ title: action, text: t('save.takeOther.question'), action, isFinal: true }))) return;
    editor.saver.giveUp();
    reopen();
  }

  // A disk that has room again, or that answers again, needs no click.
  $effect(() => {
    const timer = setInterval(() => editor.saver.flush(), RETRY_MS);
    return () => clearInterval(timer);
  });
</script>

<div class="notice error row" role="alert">
  <p class="grow">
    <strong>{t('save.failed')}.</strong>
    {isCutOff ? t('save.cutOff') : reasonOf(editor.saver.failure)}
  </p>
  {#if !libraryState.failure}
    {#if editor.saver.isOvertaken}<button onclick={takeOther}>{t('save.takeOther')}</button>
    {:else}<button onclick={() => editor.saver.flush()}>{t('save.retry')}</button>{/if}
    {#if !isCutOff}<button onclick={keepAsVariant}>{t('save.asVariant')}</button>{/if}
  {/if}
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
