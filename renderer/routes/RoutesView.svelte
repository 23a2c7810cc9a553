<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Wand from '@lucide/svelte/icons/wand-sparkles';
  import { untrack } from 'svelte';
  import { EMPTY_LAYOUT, withLayout } from '../../shared/edits/layout/index.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import DayTab from './DayTab.svelte';
  import { TABS } from './desk.svelte.ts';
  import EditTab from './edit/EditTab.svelte';
  import GenerateDialog from './GenerateDialog.svelte';
  import RoutesTab from './RoutesTab.svelte';

  let { editor }: { editor: Editor } = $props();
  const { desk } = $derived(editor);
  const { traffic } = $derived(editor.settled.timeline);
  const faults = $derived(editor.settled.findings.filter(({ code }) => code === 'layout-broken').length);

  untrack(() => {
    if (editor.selection.length > 0) desk.tab = 'day';
  });

  function begin(): void {
    editor.commit(withLayout(editor.plan, EMPTY_LAYOUT));
    Object.assign(desk, { tab: 'edit', tool: 'track' });
    desk.lens.fit();
  }
</script>

{#if traffic}
  <div class="view">
    <div class="row bar">
      <nav class="tabs" aria-label={t('view.routes')}>
        {#each TABS as tab (tab)}
          <button aria-current={desk.tab === tab ? 'page' : undefined} onclick={() => (desk.tab = tab)}>
            {t(`routes.tab.${tab}`)}
          </button>
        {/each}
      </nav>
      {#if faults > 0}<button class="quiet broken" onclick={() => desk.edit()}>
          <TriangleAlert />{t('routes.broken', { count: faults })}
        </button>{/if}
      <p class="caption grow">{t('layout.aid')}</p>
    </div>
    {#if desk.tab === 'edit'}<EditTab {editor} network={traffic.ways.network} />
    {:else if desk.tab === 'day'}<DayTab {editor} {traffic} />
    {:else}<RoutesTab {desk} network={traffic.ways.network} />{/if}
  </div>
{:else}
  <Empty title={t('layout.none')} text="{t('layout.none.hint')} {t('layout.aid')}">
    <button class="primary" onclick={() => (desk.isGenerating = true)}><Wand />{t('layout.generate')}</button>
    <button onclick={begin}>{t('layout.blank')}</button>
  </Empty>
{/if}
{#if desk.isGenerating}<GenerateDialog {editor} />{/if}

<style>
  .view {
    display: flex;
    flex-direction: column;
  }

  .bar {
    flex: none;
    height: 36px;
    padding: 0 12px 0 4px;
    border-bottom: 1px solid var(--rule);
    background: var(--paper);
  }

  .broken {
    color: var(--error);
  }

  p {
    line-height: 1.2;
    text-align: right;
  }
</style>
