<script lang="ts">
  import type { TokenCertificate } from '../../shared/signatures.ts';
  import { t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { keys } from './documents.ts';

  let { certificate = $bindable() }: { certificate: TokenCertificate | undefined } = $props();
  let driver = $state('');
  let search = $state.raw(find());

  async function find(): Promise<TokenCertificate[]> {
    certificate = undefined;
    // Windows puts quotes round a path that is copied.
    const found = await keys.onTokens(driver.trim().replace(/^"|"$/g, ''));
    certificate = found[0];
    return found;
  }

  function searchAgain(event: Event): void {
    event.preventDefault();
    search = find();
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
<div class="row">
  <label class="field grow">
    <span class="caption">{t('approval.driver')}</span>
    <input spellcheck="false" bind:value={driver} onkeydown={(event) => event.key === 'Enter' && searchAgain(event)} />
  </label>
  <button type="button" onclick={searchAgain}>{t('approval.findTokens')}</button>
</div>

<style>
  .row {
    align-items: end;
  }
</style>
