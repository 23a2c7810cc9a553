<!-- The names pinned beside the rows. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { clamp } from '../../shared/collections.ts';
  import type { RowKey } from '../../shared/plan/item.ts';
  import type { Group, Row } from '../../shared/sheet/layout.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { REST_MS } from './pan-zoom.ts';

  const LINE_PIXELS = 13;

  let { editor }: { editor: Editor } = $props();
  const { board } = $derived(editor);
  const { camera } = $derived(board);
  const { groups, rows } = $derived(board.layout);

  // The names are stretched with the picture, and laid out again with it.
  const ky = $derived(board.stretchedFrom ?? camera.ky);
  const pixel = (mm: number): number => Math.round(mm * ky);

  const view = $derived({ ky, top: camera.y.invert(0), bottom: camera.y.invert(camera.height) });
  let rested = $state.raw<typeof view>();
  $effect(() => {
    const current = view;
    const timer = setTimeout(() => (rested = current), REST_MS);
    return () => clearTimeout(timer);
  });

  const isIn = ({ top, bottom }: typeof view, it: Row | Group): boolean => it.bottom > top && it.top < bottom;
  // Once the scale has rested all names exist, so that a pan makes none. A zoom or a drag pays only for those in view.
  const hasAll = $derived(rested?.ky === ky && !editor.preview);
  const exists = (it: Row | Group): boolean => it.bottom > it.top && (hasAll || isIn(view, it));
  const tabIndexOf = (it: Row | Group): number => (isIn(rested ?? view, it) ? 0 : -1);

  function titleOf({ role, title, rows: [first] }: Group): string {
    return role || !first || first.type === 'line' ? title : t(`row.${first.type}`);
  }

  function light(key: RowKey): void {
    const wasLit = editor.litRow === key;
    editor.select([]);
    if (!wasLit) editor.litRow = key;
  }
</script>

<div class="names" onwheel={(event) => !event.ctrlKey && camera.panBy(0, event.deltaY)}>
  <!-- Moved as a whole, so that a pan does not lay every name out again. -->
  <div class="moving" style:translate="0 {-camera.top}px" style:scale="1 {camera.ky / ky}">
    {#each groups.filter(exists) as group (group.key)}
      {@const isFolded = board.folded.has(group.key)}
      {@const top = pixel(group.top)}
      {@const height = pixel(group.bottom) - top}
      {@const hidden = clamp((camera.top * ky) / camera.ky - top, 0, height - 2 * LINE_PIXELS)}
      <button
        class="group"
        class:wide={isFolded || group.rows[0]?.id === ''}
        style:top="{top}px"
        style:height="{height}px"
        style:--lines={Math.max(1, Math.floor((height - 4) / LINE_PIXELS))}
        title={titleOf(group)}
        tabindex={tabIndexOf(group)}
        aria-expanded={!isFolded}
        onclick={() => board.toggleFold(group.key)}
      >
        <span class="title" style:translate="0 {Math.max(0, hidden)}px">
          {#if isFolded}<ChevronRight />{:else}<ChevronDown />{/if}<span>{titleOf(group)}</span>
        </span>
      </button>
    {/each}
    {#each rows.filter((row) => row.name && exists(row)) as row (row.key)}
      {@const ledger = row.line && editor.shown.timeline.ledgers.get(row.id)}
      {@const canLight = row.type === 'line' || row.type === 'locomotive' || row.type === 'crew'}
      <svelte:element
        this={canLight ? 'button' : 'div'}
        class="name"
        class:lit={editor.litRow === row.key}
        style:top="{pixel(row.top)}px"
        style:height="{pixel(row.bottom) - pixel(row.top)}px"
        style:padding-bottom="{Math.max(0, (row.bottom - row.base) * ky - 3)}px"
        title={[row.name, row.use].filter(Boolean).join(' · ')}
        {...canLight && {
          'aria-pressed': editor.litRow === row.key,
          tabindex: tabIndexOf(row),
          onclick: () => light(row.key),
        }}
      >
        <b class="clip">{row.name}</b>
        <span class="grow clip">{row.use}</span>
        {#if ledger && (ledger.opening > 0 || !ledger.isBalanced)}
          <i
            class:unbalanced={!ledger.isBalanced}
            title={t('sheet.stock', { opening: ledger.opening, closing: ledger.closing })}
          >
            {ledger.opening}{ledger.isBalanced ? '' : `›${ledger.closing}`}
          </i>
        {/if}
      </svelte:element>
    {/each}
  </div>
</div>

<style>
  .names {
    position: relative;
    overflow: clip;
    border-right: 1px solid var(--edge);
    background: #fafbfc;
    font:
      11.5px/13px 'Roboto Condensed',
      sans-serif;
    contain: strict;
  }

  .moving {
    transform-origin: 0 0;
    will-change: translate, scale;
  }

  .group,
  .name {
    position: absolute;
    display: flex;
    justify-content: start;
    min-height: 0;
    border: 0;
    border-bottom: 1px solid var(--rule);
    border-radius: 0;
    outline-offset: -2px;
    background: none;
    font-weight: 400;
    text-align: left;
    contain: size layout;
  }

  .group {
    left: 0;
    align-items: start;
    gap: 0;
    width: 104px;
    overflow: hidden;
    padding: 3px 2px 0 1px;
    border-right: 1px solid var(--rule);
    border-bottom-color: var(--edge);
    color: var(--muted);
    white-space: normal;
  }

  .group.wide {
    width: 100%;
    border-right: 0;
  }

  .title {
    display: flex;
    will-change: translate;
  }

  .title span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--lines);
    line-clamp: var(--lines);
  }

  .group :global(svg.lucide) {
    width: 13px;
    height: 13px;
  }

  .name {
    right: 0;
    left: 104px;
    align-items: end;
    gap: 5px;
    padding: 0 4px 0 6px;
  }

  .name.lit,
  button.name.lit:hover {
    background: #ffeaa0;
  }

  b {
    flex: none;
    max-width: 100%;
    font-size: 13px;
    line-height: 15px;
  }

  div.name b {
    font-size: 12px;
  }

  .name span {
    color: var(--muted);
    font-size: 11px;
    line-height: 14px;
  }

  i {
    padding: 1px 3px 0;
    border-radius: 3px;
    background: #e2e8d6;
    font-style: normal;
  }

  .unbalanced {
    background: var(--error-soft);
    color: var(--error);
  }
</style>
