<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import { safeFileName } from '../../shared/files/names.ts';
  import { SIGNER_ROLES, type SignerRole } from '../../shared/plan/vocabulary.ts';
  import { writePlan } from '../../shared/plan/write.ts';
  import { buildSheet } from '../../shared/sheet/index.ts';
  import { send } from '../app/api.ts';
  import { chooseFiles, download, upload } from '../app/files.ts';
  import { t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { choicesOf } from '../ui/types.ts';
  import PaperView from './PaperView.svelte';

  let { editor }: { editor: Editor } = $props();
  const sheet = $derived(buildSheet(editor.settled));
  let role: SignerRole = $state('drafted');
  let p12: File | undefined = $state();
  let password = $state('');
  let isBusy = $state(false);
  let outcome: { look: string; text: string } | undefined = $state();

  async function fileFrom(response: Promise<Response>, name: string): Promise<File> {
    return new File([await (await response).blob()], safeFileName(name, 'pdf'), { type: 'application/pdf' });
  }

  const exported = (): Promise<File> => fileFrom(send('POST', 'export', writePlan(editor.plan)), editor.name);

  async function signed(key: File): Promise<File> {
    const body = JSON.stringify({ pdf: await upload(await exported()), p12: await upload(key), password, role });
    password = '';
    return fileFrom(send('POST', 'sign', body), t('approval.signedName', { name: editor.name }));
  }

  async function deliver(making: Promise<File>): Promise<void> {
    [isBusy, outcome] = [true, undefined];
    try {
      const file = await making;
      download(file);
      outcome = { look: 'good', text: t('approval.done', { file: file.name }) };
    } catch (error) {
      outcome = { look: 'error', text: reasonOf(error) };
    }
    isBusy = false;
  }
</script>

<div class="view">
  <PaperView bounds={sheet.bounds} blocks={sheet.blocks} />
  <form class="stack" onsubmit={(event) => (event.preventDefault(), p12 && deliver(signed(p12)))}>
    <h2>{t('approval.export')}</h2>
    <p class="muted">{t('approval.export.hint')}</p>
    <button type="button" disabled={isBusy} onclick={() => deliver(exported())}>
      <Download />{t('approval.exportPdf')}
    </button>
    <h2>{t('approval.sign')}</h2>
    <Select
      label={t('approval.role')}
      value={role}
      choices={choicesOf(SIGNER_ROLES, (it) => t(`signer.${it}`))}
      choose={(it) => (role = it)}
    />
    <button type="button" onclick={async () => (p12 = (await chooseFiles('.p12,.pfx'))[0] ?? p12)}>
      <span class="clip">{p12?.name ?? t('approval.chooseP12')}</span>
    </button>
    <label class="field">
      <span class="caption">{t('approval.password')}</span>
      <input type="password" autocomplete="off" bind:value={password} />
    </label>
    <button class="primary" disabled={isBusy || !p12}><PenLine />{t('approval.exportAndSign')}</button>
    {#if outcome}<p class="notice {outcome.look}" role="status">{outcome.text}</p>{/if}
  </form>
</div>

<style>
  .view {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 340px;
  }

  form {
    overflow: auto;
    padding: 16px;
    border-left: 1px solid var(--edge);
    background: var(--paper);
  }
</style>
