<script lang="ts">
  import type { TokenCertificate } from '../../shared/signatures.ts';
  import { t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { keys } from './documents.ts';

  let { certificate = $bindable() }: { certificate: TokenCertificate | undefined } = $props();
  let search = $state.raw(find());

  async function find(): Promise<TokenCertificate[]> {
    certificate = undefined;
    const found = await keys.onTokens();
    certificate = found[0];
    return found;
  }
</script>

{#await search}
  <p class="notice" role="status">{t('approval.searching')}</p>
{:then found}
  <Select
    label={t('approval.certificate')}
    value={certificate?.fingerprint}
    choices={found.map(({ fingerprint, name, issuer }) => ({ value: fingerprint, label: `${name} (${issuer})` }))}
    choose={(value) => (certificate = found.find(({ fingerprint }) => fingerprint === value))}
  />
{:catch error}
  <p class="notice warning" role="status">{reasonOf(error)}</p>
{/await}
<button type="button" class="link" onclick={() => (search = find())}>{t('approval.findTokens')}</button>
