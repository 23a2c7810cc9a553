<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Signature from '@lucide/svelte/icons/signature';
  import type { Element } from '../../shared/capacity/element.ts';
  import type { Capacity } from '../../shared/capacity/index.ts';
  import { t } from '../app/language.svelte.ts';
  import { tell } from '../app/questions.svelte.ts';
  import { saveDocument } from '../approval/documents.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import BlockCard from './BlockCard.svelte';
  import HourMap from './HourMap.svelte';
  import RatingTable from './RatingTable.svelte';
  import { words } from './words.ts';

  let { editor, capacity, open }: { editor: Editor; capacity: Capacity; open: (element: Element) => void } = $props();
  const { summary, elements } = $derived(capacity);
  let isBusy = $state(false);
  let showsFormulas = $state(false);
  let workings: HTMLElement;

  async function save(): Promise<void> {
    isBusy = true;
    const made = editor.exports.record(editor.plan, { format: 'pdf', subject: 'capacity' });
    tell(t('approval.done', { file: await made.then(saveDocument).finally(() => (isBusy = false)) }));
  }

  function showWorkings(): void {
    showsFormulas = true;
    requestAnimationFrame(() => workings.scrollIntoView());
  }
</script>

<div class="row">
  <h2 class="grow">{t('capacity.summary')}</h2>
  <button disabled={isBusy} onclick={save}><Download />{t('capacity.export')}</button>
  <button onclick={() => Object.assign(editor, { subject: 'capacity', view: 'approval' })}>
    <Signature />{t('capacity.sign')}
  </button>
</div>
<div class="columns">
  {#each words().verdicts(summary) as { name, value, detail } (name)}
    <button class="tile" onclick={showWorkings}>
      <span><span class="caption">{name}</span><strong>{value}</strong><span class="muted">{detail}</span></span>
    </button>
  {/each}
</div>
{#each words().caveats(capacity) as caveat (caveat)}<p class="notice">{caveat}</p>{/each}
<section class="card"><RatingTable {elements} {open} /></section>
<HourMap {editor} {elements} />
<section class="stack" bind:this={workings}>
  {#if summary.blocks.length > 0}
    <div>
      <h3>{t('capacity.comparison')}</h3>
      <p class="caption">{t('capacity.stages.note')}</p>
    </div>
  {/if}
  {#each summary.blocks as block, n (n)}<BlockCard {editor} {block} missing={new Set()} {showsFormulas} />{/each}
</section>

<style>
  .columns {
    align-items: stretch;
  }

  .tile {
    align-items: start;
    padding-block: 8px;
    overflow-wrap: anywhere;
  }

  strong {
    font-size: 19px;
  }
</style>
