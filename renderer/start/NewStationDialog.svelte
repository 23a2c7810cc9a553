<script lang="ts">
  import { newPlan, type Template, TEMPLATES } from '../../shared/edits/templates.ts';
  import { api } from '../app/api.ts';
  import { t } from '../app/language.svelte.ts';
  import { showPlan } from '../app/route.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';

  let { onclose }: { onclose: () => void } = $props();
  let name = $state('');
  let template: Template = $state('technical');

  async function create(): Promise<void> {
    const plan = newPlan(template, name.trim());
    onclose();
    showPlan((await api.add(plan)).id);
  }
</script>

<Dialog
  title={t('start.new')}
  width={520}
  action={t('start.create')}
  isReady={name.trim() !== ''}
  onsubmit={create}
  {onclose}
>
  <label class="field"><span class="caption">{t('field.stationName')}</span><input bind:value={name} /></label>
  <fieldset class="stack">
    <legend class="caption">{t('start.template')}</legend>
    {#each TEMPLATES as value (value)}
      <label class="row option">
        <input type="radio" name="template" {value} bind:group={template} />
        <span><strong>{t(`template.${value}`)}</strong><span class="muted">{t(`template.${value}.hint`)}</span></span>
      </label>
    {/each}
  </fieldset>
  <p class="caption">{t('start.template.note')}</p>
</Dialog>

<style>
  fieldset {
    gap: 6px;
  }

  legend {
    margin-bottom: 2px;
  }

  .option {
    padding: 8px 10px;
    border: 1px solid var(--rule);
    border-radius: 8px;
    cursor: pointer;
  }

  .option:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  strong {
    display: block;
    font-weight: 600;
  }
</style>
