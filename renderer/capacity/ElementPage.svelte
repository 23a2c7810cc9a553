<script lang="ts" module>
  /** Kept from page to page. */
  let showsFormulas = $state(false);
</script>

<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { tick } from 'svelte';
  import { normsOf } from '../../shared/capacity/breakup-time.ts';
  import { type Element, idOfInput, inputsOf, missingOf } from '../../shared/capacity/element.ts';
  import { addInterval, adoptBreakupTime } from '../../shared/edits/capacity.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import BlockCard from './BlockCard.svelte';
  import HourMap from './HourMap.svelte';
  import RatingTable from './RatingTable.svelte';
  import { words } from './words.ts';

  let { editor, element }: { editor: Editor; element: Element } = $props();
  const { kind, id, blocks, ratings, results, notes = [] } = $derived(element);
  const missing = $derived(new Set(missingOf(element).map(idOfInput)));
  const { station } = $derived(editor.plan);
  const wagons = $derived(inputsOf(element).find(({ key }) => key === 'm'));
  const norm = $derived(
    station.norms?.breakup === undefined && wagons?.typed !== undefined ? normsOf(station).breakup : undefined,
  );

  async function showLoad(): Promise<void> {
    showsFormulas = true;
    await tick();
    document.querySelector('[data-result^=K]')?.scrollIntoView({ block: 'center' });
  }
</script>

<div class="row">
  <h2 class="grow">{t(element.title)}</h2>
  <label class="row"><input type="checkbox" bind:checked={showsFormulas} />{t('capacity.openAll')}</label>
</div>
{#if ratings.length > 0 || (kind !== 'times' && results.length > 0)}
  <section class="card stack">
    {#if ratings.length > 0}<RatingTable elements={[element]} open={showLoad} />{/if}
    {#each results as result, n (n)}<p>{words().name(result)}: <strong>{words().amount(result)}</strong></p>{/each}
  </section>
{/if}
{#each words().problems(element) as problem (problem)}<p class="notice warning">{problem}</p>{/each}
{#each notes as note, n (n)}<p class="notice">{t(note)}</p>{/each}
{#each blocks as block, n (block.title.key === 'capacity.block.sectionLoad' ? `load ${n}` : n)}
  <BlockCard {editor} {block} {missing} {showsFormulas} />
  {#if block.place && !blocks[n + 1]?.place}
    <button class="link" onclick={() => editor.commit(addInterval(editor.plan, { list: 'directions', id }))}>
      <Plus />{t('capacity.interval.add')}
    </button>
  {/if}
{/each}
{#if kind === 'humps' && results.some(({ key }) => key === 'tdNorm')}
  {#if norm === undefined}
    <button
      class="link"
      onclick={() => editor.commit(adoptBreakupTime(editor.plan, { list: 'lines', id }, wagons?.value ?? 0))}
    >
      {t('capacity.adopt')}
    </button>
  {:else}<p class="notice good">{t('capacity.adopted', { minutes: norm })}</p>{/if}
{/if}
<HourMap {editor} elements={[element]} />
