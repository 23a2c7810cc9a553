<script lang="ts">
  import FileKey from '@lucide/svelte/icons/file-key';
  import type { SignerRole } from '../../shared/plan/vocabulary.ts';
  import { orderWarning, type SignatureReport, type TokenCertificate } from '../../shared/signatures.ts';
  import { chooseFiles, download, upload } from '../app/files.ts';
  import { t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import type { KeyChoice, Signing } from './documents.ts';
  import IdentityDialog from './IdentityDialog.svelte';
  import TokenPicker from './TokenPicker.svelte';

  interface Props {
    role: SignerRole;
    signatures: readonly SignatureReport[];
    errors: number;
    sign: (signing: Signing) => Promise<void>;
    onclose: () => void;
  }

  let { role, signatures, errors, sign, onclose }: Props = $props();
  let source: 'file' | 'token' = $state('file');
  let p12: File | undefined = $state();
  let created: File | undefined = $state();
  let certificate: TokenCertificate | undefined = $state();
  let secret = $state('');
  let secretField: HTMLInputElement | undefined = $state();
  let isOrderWaived = $state(false);
  let isCreating = $state(false);
  let isBusy = $state(false);
  let problem = $state('');
  const warning = $derived(orderWarning(signatures, role));
  const hasKey = $derived(source === 'file' ? p12 !== undefined : certificate !== undefined && secret !== '');

  async function keyChoice(): Promise<KeyChoice> {
    if (source === 'file' && p12) return { p12: await upload(p12), password: secret };
    return { fingerprint: certificate?.fingerprint ?? '', pin: secret };
  }

  async function submit(): Promise<void> {
    [isBusy, problem] = [true, ''];
    try {
      await sign({ role, key: await keyChoice(), isOrderWaived });
    } catch (error) {
      problem = reasonOf(error);
      secretField?.focus();
    }
    // A wrong PIN that is sent again by a second Enter brings the token nearer to locking.
    [isBusy, secret] = [false, ''];
  }

  async function chooseFile(): Promise<void> {
    p12 = (await chooseFiles('.p12,.pfx'))[0] ?? p12;
    secretField?.focus();
  }
</script>

{#if isCreating}
  <IdentityDialog
    oncreate={(file, password) => ([p12, created, secret, isCreating] = [file, file, password, false])}
    onclose={() => (isCreating = false)}
  />
{:else}
  <Dialog
    title={t('approval.signAs', { role: t(`signer.${role}`) })}
    width={520}
    action={t('approval.sign')}
    isReady={hasKey && !isBusy && (!warning || isOrderWaived)}
    onsubmit={submit}
    {onclose}
  >
    {#if errors > 0}<p class="notice error">{t('approval.isDraft', { errors })}</p>{/if}
    {#if warning}
      <div class="notice warning stack">
        <p>{t(warning)}</p>
        <label class="row"><input type="checkbox" bind:checked={isOrderWaived} />{t('approval.waiveOrder')}</label>
      </div>
    {/if}
    <fieldset class="columns">
      <legend class="unseen">{t('approval.key')}</legend>
      {#each ['file', 'token'] as const as value (value)}
        <label class="row">
          <input type="radio" name="source" {value} bind:group={source} onchange={() => (secret = problem = '')} />
          {t(`approval.key.${value}`)}
        </label>
      {/each}
    </fieldset>
    {#if source === 'file'}
      <button type="button" onclick={chooseFile}>
        <FileKey /><span class="clip">{p12?.name ?? t('approval.chooseP12')}</span>
      </button>
      {#if p12 && p12 === created}
        <!-- The page cannot know whether the user saved the new key or cancelled. -->
        <button type="button" class="link" onclick={() => created && download(created)}>
          {t('identity.saveAgain')}
        </button>
      {:else}
        <button type="button" class="link" onclick={() => (isCreating = true)}>{t('identity.offer')}</button>
      {/if}
    {:else}
      <TokenPicker bind:certificate />
    {/if}
    <label class="field">
      <span class="caption">{t(source === 'file' ? 'approval.password' : 'approval.pin')}</span>
      <input type="password" autocomplete="off" bind:this={secretField} bind:value={secret} />
    </label>
    <p class="caption">{t('approval.secretNote')}</p>
    {#if problem}<p class="notice error" role="alert">{problem}</p>{/if}
  </Dialog>
{/if}
