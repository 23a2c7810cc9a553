<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { CertificateFacts } from '../../shared/signatures.ts';
  import { chooseFiles, upload } from '../app/files.ts';
  import { dateAndTime, t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { keys } from './documents.ts';

  let { onclose }: { onclose: () => void } = $props();
  let certificates: CertificateFacts[] | undefined = $state.raw();
  let problem = $state('');

  async function refresh(): Promise<void> {
    certificates = await keys.trusted();
  }

  async function add(): Promise<void> {
    problem = '';
    try {
      for (const file of await chooseFiles('.cer,.crt,.pem,.der,.p7b', true)) await keys.trust(await upload(file));
    } catch (error) {
      problem = reasonOf(error);
    }
    await refresh();
  }

  void refresh();
</script>

<Dialog title={t('trusted.title')} width={720} {onclose}>
  <p class="muted">{t('trusted.hint')}</p>
  {#if certificates?.length === 0}<p class="notice">{t('trusted.empty')}</p>{/if}
  {#each certificates ?? [] as { name, issuer, validTo, fingerprint } (fingerprint)}
    <div class="row">
      <div class="grow">
        <h3>{name}</h3>
        <p class="caption">{t('trusted.facts', { issuer, date: dateAndTime(Date.parse(validTo)) })}</p>
        <p class="caption">{fingerprint.replaceAll(':', ' ')}</p>
      </div>
      <IconButton
        icon={X}
        label={t('action.removeNamed', { name })}
        onclick={() => keys.distrust(fingerprint).then(refresh)}
      />
    </div>
  {/each}
  <button type="button" data-first onclick={add}><Plus />{t('trusted.add')}</button>
  {#if problem}<p class="notice error" role="alert">{problem}</p>{/if}
</Dialog>
