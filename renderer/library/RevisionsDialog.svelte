<script lang="ts">
  import type { Revision } from '../../shared/api.ts';
  import { api, loadPlan } from '../app/api.ts';
  import { dateAndTime, t } from '../app/language.svelte.ts';
  import { tell } from '../app/questions.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';

  let { editor }: { editor: Editor } = $props();
  let revisions: Revision[] | undefined = $state.raw();
  let name = $state('');

  async function refresh(): Promise<void> {
    revisions = (await api.revisions()).filter(({ planId }) => planId === editor.id);
  }

  async function add(event: Event): Promise<void> {
    event.preventDefault();
    if (name.trim() === '') return;
    await api.addRevision(editor.id, name.trim(), editor.plan);
    name = '';
    await refresh();
  }

  async function restore(revision: Revision): Promise<void> {
    const plan = await loadPlan(`revisions/${revision.id}`);
    // Undo lasts only while the plan is open, so what is replaced is kept as a revision too.
    await api.addRevision(editor.id, t('revisions.beforeRestore', { name: revision.name }), editor.plan);
    editor.commit(plan, []);
    editor.dialog = undefined;
    tell(t('revisions.restored', { name: revision.name }));
  }

  void refresh();
</script>

<Dialog title={t('library.revisions')} width={640} onclose={() => (editor.dialog = undefined)}>
  <div class="row add">
    <label class="field grow">
      <span class="caption">{t('revisions.name')}</span>
      <input bind:value={name} onkeydown={(event) => event.key === 'Enter' && add(event)} />
    </label>
    <button type="button" disabled={name.trim() === ''} onclick={add}>{t('revisions.add')}</button>
  </div>
  {#if revisions?.length === 0}<Empty title={t('revisions.empty')} text={t('revisions.empty.hint')} />{/if}
  <ul>
    {#each revisions ?? [] as revision (revision.id)}
      <li class="row">
        <span class="grow clip" title={revision.name}>{revision.name}</span>
        <span class="muted">{dateAndTime(revision.savedAt)}</span>
        <button type="button" class="quiet" onclick={() => editor.compare(revision.id)}>{t('library.compare')}</button>
        <button type="button" onclick={() => restore(revision)}>{t('revisions.restore')}</button>
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  .add {
    align-items: end;
  }

  li {
    padding: 6px 0;
    border-top: 1px solid var(--rule);
  }
</style>
