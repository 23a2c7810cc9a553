<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Wand from '@lucide/svelte/icons/wand-sparkles';
  import { SvelteMap } from 'svelte/reactivity';
  import { findMend, type Mend } from '../../shared/edits/mends.ts';
  import { citationOf, type Finding } from '../../shared/findings/finding.ts';
  import { uncheckedIn, undraftedNote } from '../../shared/findings/unchecked.ts';
  import { formatClock } from '../../shared/time/clock.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Empty from '../ui/Empty.svelte';

  const PAGE = 25;

  let { editor }: { editor: Editor } = $props();
  let limit = $state(PAGE);
  const { findings } = $derived(editor.shown);
  const undrafted = $derived(undraftedNote(editor.settled.timeline));
  const unchecked = $derived(uncheckedIn(editor.settled.timeline));
  const mends = new SvelteMap<Finding, Mend | undefined>();

  const isCurrent = ({ items }: Finding): boolean =>
    items.length > 0 &&
    items.length === editor.selection.length &&
    items.every((key) => editor.selection.includes(key));
  // One chosen on the sheet is listed even if it lies beyond the page.
  const listed = $derived(findings.filter((finding, n) => n < limit || isCurrent(finding)));

  // Looking for a mend tries whole plans, so it is done a finding at a time, and never during a gesture.
  $effect(() => {
    const { settled, board } = editor;
    const next = board.isBusy ? undefined : listed.find((finding) => !mends.has(finding));
    const timer = next && setTimeout(() => mends.set(next, findMend(settled, next)), 10);
    return () => clearTimeout(timer);
  });

  $effect.pre(() => {
    void editor.settled;
    return () => mends.clear();
  });
</script>

{#if findings.length === 0}<Empty title={t('figure.noFindings')} text={t('findings.none.hint')} />{/if}
{#if undrafted && findings.length > 0}<p class="notice note">{t(undrafted)}</p>{/if}
<ul>
  {#each listed as finding, n (n)}
    {@const mend = mends.get(finding)}
    {@const current = isCurrent(finding)}
    <li
      class={finding.severity}
      class:current
      {@attach (item) => void (current && item.scrollIntoView({ block: 'nearest' }))}
    >
      <button class="quiet go" onclick={() => editor.board.showFinding(finding)}>
        <span class="row kind">
          {#if finding.severity === 'error'}<CircleAlert />{:else}<TriangleAlert />{/if}
          <b class="grow">
            {t(`severity.${finding.severity}`)}{finding.at === undefined ? '' : ` · ${formatClock(finding.at)}`}
          </b>
          <span class="caption">{t(citationOf(finding))}</span>
        </span>
        {t(finding.text)}
      </button>
      {#if mend}
        <button class="mend" onclick={() => (editor.board.showFinding(finding), editor.commit(mend.plan))}>
          <Wand />{t(mend.label)}
        </button>
      {/if}
    </li>
  {/each}
</ul>
{#if findings.length > listed.length}
  <button class="link more" onclick={() => (limit += PAGE)}>
    {t('findings.more', { count: findings.length - listed.length })}
  </button>
{/if}
{#if unchecked.length > 0}
  <section class="stack note">
    <h3>{t('unchecked.title')}</h3>
    {#each unchecked as note, n (n)}<p class="muted">{t(note)}</p>{/each}
  </section>
{/if}

<style>
  .note {
    margin: 10px 12px;
  }

  li {
    border-bottom: 1px solid var(--rule);
  }

  li.current {
    background: #fff9e0;
  }

  button {
    font-weight: 400;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  .go {
    display: block;
    width: 100%;
    padding: 8px 12px;
    border-radius: 0;
    outline-offset: -2px;
  }

  .kind {
    gap: 5px;
    margin-bottom: 2px;
    color: var(--warning);
    font-size: 12px;
  }

  .error .kind {
    color: var(--error);
  }

  b {
    font-weight: 600;
  }

  .mend {
    min-height: 26px;
    margin: 0 12px 10px;
    padding: 3px 8px;
    color: var(--accent);
    font-size: 12px;
  }

  .more {
    margin: 8px;
  }
</style>
