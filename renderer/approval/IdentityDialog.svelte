<script lang="ts">
  import { download } from '../app/files.ts';
  import { t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { keys } from './documents.ts';

  let { oncreate, onclose }: { oncreate: (file: File, password: string) => void; onclose: () => void } = $props();
  let name = $state('');
  let password = $state('');
  let again = $state('');
  let problem = $state('');
  let isBusy = $state(false);

  async function create(): Promise<void> {
    problem = password === again ? '' : t('identity.mismatch');
    if (problem) return;
    isBusy = true;
    try {
      const file = await keys.create(name.trim(), password);
      download(file);
      oncreate(file, password);
    } catch (error) {
      problem = reasonOf(error);
    }
    isBusy = false;
  }
</script>

<Dialog
  title={t('identity.title')}
  width={520}
  action={t('identity.create')}
  isReady={name.trim() !== '' && password !== '' && !isBusy}
  onsubmit={create}
  {onclose}
>
  <p class="notice warning">{t('identity.warning')}</p>
  <label class="field"><span class="caption">{t('title.name')}</span><input bind:value={name} /></label>
  <div class="columns">
    <label class="field">
      <span class="caption">{t('approval.password')}</span>
      <input type="password" autocomplete="off" bind:value={password} />
    </label>
    <label class="field">
      <span class="caption">{t('identity.again')}</span>
      <input type="password" autocomplete="off" bind:value={again} />
    </label>
  </div>
  {#if problem}<p class="notice error" role="alert">{problem}</p>{/if}
</Dialog>
