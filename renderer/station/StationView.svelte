<script lang="ts" module>
  const PARTS = [
    'station',
    'directions',
    'compartments',
    'lines',
    'crews',
    'locomotives',
    'switches',
    'norms',
  ] as const;
  /** Kept while the user looks at another view. */
  let part: (typeof PARTS)[number] = $state('station');
</script>

<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import SideNav from '../ui/SideNav.svelte';
  import GeneralForm from './GeneralForm.svelte';
  import ListTable from './ListTable.svelte';
  import NormsForm from './NormsForm.svelte';
  import SchematicForm from './SchematicForm.svelte';

  let { editor }: { editor: Editor } = $props();
  const next = $derived(PARTS[PARTS.indexOf(part) + 1]);
</script>

<div class="view">
  <SideNav label={t('view.station')}>
    {#each PARTS as name (name)}
      <button class="quiet" aria-current={part === name ? 'page' : undefined} onclick={() => (part = name)}>
        <span class="grow">{t(`list.${name}`)}</span>
        {#if name !== 'station' && name !== 'norms'}<span class="muted">{editor.plan.station[name].length}</span>{/if}
      </button>
    {/each}
  </SideNav>
  <section class:wide={part === 'lines'}>
    <div>
      <h2>{t(`list.${part}`)}</h2>
      <p class="muted">{t(`station.${part}.hint`)}</p>
    </div>
    {#if part === 'station'}
      <GeneralForm {editor} />
      <SchematicForm {editor} />
    {:else if part === 'norms'}
      <NormsForm {editor} />
    {:else}
      {#key part}<ListTable {editor} list={part} />{/key}
    {/if}
    <button class="link" onclick={() => (next ? (part = next) : (editor.view = 'trains'))}>
      {t('station.next', { name: t(next ? `list.${next}` : 'view.trains') })}<ArrowRight />
    </button>
  </section>
</div>

<style>
  .view {
    display: flex;
  }

  section {
    display: flex;
    overflow: auto;
    flex: 0 1 820px;
    flex-direction: column;
    gap: 10px;
    padding: 16px 20px 10px;
  }

  section.wide {
    flex-grow: 1;
  }

  section > .link {
    flex: none;
    align-self: end;
  }
</style>
