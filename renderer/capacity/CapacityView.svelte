<script lang="ts" module>
  /** Kept while the user looks at another view. */
  let chosen = $state('');
</script>

<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { loadColour } from '../../shared/capacity/colours.ts';
  import { type Element, keyOf, overriddenIn } from '../../shared/capacity/element.ts';
  import { capacityOfPlan } from '../../shared/capacity/index.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import SideNav from '../ui/SideNav.svelte';
  import ElementPage from './ElementPage.svelte';
  import SummaryPage from './SummaryPage.svelte';
  import { words } from './words.ts';

  let { editor }: { editor: Editor } = $props();
  const capacity = $derived(capacityOfPlan(editor.settled.timeline));
  const element = $derived(capacity.elements.find((it) => keyOf(it) === chosen));
  const open = (it: Element): unknown => (chosen = keyOf(it));
</script>

{#snippet entry(it: Element, isCurrent: boolean)}
  {@const overridden = overriddenIn([it])}
  {@const loads = it.ratings.flatMap(({ load }) => load.value ?? [])}
  {@const load = Math.max(...loads)}
  {@const [problem] = load === 0 ? [] : words().problems(it)}
  <button class="quiet" title={t(it.title)} aria-current={isCurrent ? 'page' : undefined} onclick={() => open(it)}>
    <span class="grow clip">{t(it.title)}</span>
    {#if overridden > 0}<Pencil role="img" aria-label={t('capacity.overridden', { count: overridden })} />{/if}
    {#if problem}<CircleAlert color="var(--warning)" role="img" aria-label={problem} />
    {:else if load >= 0.8}<b style:color={loadColour(load)}>{words().load(load)}</b>
    {:else if load >= 0}<span class="muted">{words().load(load)}</span>{/if}
  </button>
{/snippet}

<div class="view">
  <SideNav label={t('view.capacity')} isDense>
    {@render entry(capacity.summary, !element)}
    {#each Map.groupBy(capacity.elements, ({ kind }) => kind) as [kind, own] (kind)}
      {#if kind !== 'summary'}<p class="caption">{t(`capacity.kind.${kind}`)}</p>{/if}
      {#each own as it (it.id)}{@render entry(it, it === element)}{/each}
    {/each}
  </SideNav>
  {#key element && chosen}
    <div class="stack page">
      {#if element}<ElementPage {editor} {element} />{:else}<SummaryPage {editor} {capacity} {open} />{/if}
    </div>
  {/key}
</div>

<style>
  .view {
    display: flex;
  }

  .caption {
    padding: 7px 12px 0;
  }

  .page {
    position: relative;
    overflow: auto;
    flex: 1;
    grid-auto-rows: max-content;
    padding: 14px max(20px, 100% - 1600px) 20px 20px;
  }
</style>
