<!-- A PDF, read-only: its plan, its figures and its signatures. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import GitCompare from '@lucide/svelte/icons/git-compare';
  import Lock from '@lucide/svelte/icons/lock';
  import { untrack } from 'svelte';
  import { analyse } from '../../shared/analysis.ts';
  import type { OpenedDocument } from '../../shared/api.ts';
  import { countErrors } from '../../shared/findings/finding.ts';
  import { paginate } from '../../shared/paper/index.ts';
  import { readPlan } from '../../shared/plan/read.ts';
  import { num, t } from '../app/language.svelte.ts';
  import { confirm } from '../app/questions.svelte.ts';
  import { showPlan } from '../app/route.svelte.ts';
  import HelpButton from '../help/HelpButton.svelte';
  import IndicatorsView from '../indicators/IndicatorsView.svelte';
  import CompareDialog from '../library/CompareDialog.svelte';
  import { MEASURES } from '../library/measures.ts';
  import IconButton from '../ui/IconButton.svelte';
  import LanguageSwitch from '../ui/LanguageSwitch.svelte';
  import Beside from './Beside.svelte';
  import { documents, saveDocument } from './documents.ts';
  import PaperView from './PaperView.svelte';
  import Signatures from './Signatures.svelte';

  let { first }: { first: OpenedDocument } = $props();
  let opened = $state.raw(untrack(() => first));
  let view: 'sheet' | 'indicators' = $state('sheet');
  let isComparing = $state(false);
  const { summary, verification } = $derived(opened);
  const settled = $derived(analyse(readPlan(first.text, first.summary.name)));
  const pages = $derived(paginate(settled, { subject: first.summary.subject }));

  async function refresh(): Promise<void> {
    opened = await documents.open(summary.id);
  }

  async function makeCopy(): Promise<void> {
    const question = { title: t('approval.changed'), text: t('document.copyChanged'), action: t('document.copy') };
    if (verification.intact || (await confirm(question))) showPlan((await documents.copy(summary.id)).id);
  }
</script>

<svelte:head><title>{summary.name} – {t('app.name')}</title></svelte:head>

<div class="window">
  <header class="row top-bar">
    <IconButton icon={ArrowLeft} label={t('library.title')} onclick={() => showPlan()} />
    <h1 class="clip">{settled.plan.station.name}</h1>
    <span class="row notice"><Lock />{t('document.readOnly')}</span>
    <nav class="tabs grow" aria-label={t('editor.views')}>
      {#each ['sheet', 'indicators'] as const as name (name)}
        <button aria-current={view === name ? 'page' : undefined} onclick={() => (view = name)}>
          {t(name === 'sheet' && summary.subject === 'capacity' ? 'view.capacity' : `view.${name}`)}
        </button>
      {/each}
    </nav>
    <button class="quiet" onclick={() => (isComparing = true)}><GitCompare />{t('library.compare')}</button>
    <button class="quiet" onclick={() => saveDocument(summary)}><Download />{t('document.save')}</button>
    <button class="quiet" onclick={makeCopy}>
      <Copy />{t('document.copy')}
    </button>
    <HelpButton />
    <LanguageSwitch />
  </header>
  <main>
    <Beside>
      {#if view === 'sheet'}
        <PaperView
          {pages}
          subject={first.summary.subject}
          signatures={verification.signatures}
          picture={settled.plan.station.schematic}
        />
      {:else}
        <IndicatorsView editor={{ settled }} />
      {/if}
      {#snippet column()}
        {#if summary.planId}
          <p class="notice">
            {t('document.recorded')}
            <button class="link" onclick={() => showPlan(summary.planId ?? undefined)}>{t('document.toPlan')}</button>
          </p>
        {/if}
        <Signatures
          revision={summary.revision}
          errors={countErrors(settled.findings)}
          {verification}
          document={async () => summary}
          {refresh}
        />
        <section class="stack" aria-label={t('view.indicators')}>
          <h2>{t('view.indicators')}</h2>
          <table class="figures">
            <tbody>
              {#each MEASURES as [key, digits, valueOf] (key)}
                <tr><td class="text">{t(key)}</td><td>{num(valueOf(settled), digits)}</td></tr>
              {/each}
            </tbody>
          </table>
          <p class="caption">{t('document.redrawn')}</p>
        </section>
      {/snippet}
    </Beside>
  </main>
</div>

{#if isComparing}<CompareDialog source="documents/{summary.id}" onclose={() => (isComparing = false)} />{/if}

<style>
  h1 {
    max-width: 280px;
    margin: 0 8px;
    font-size: 14px;
  }

  span.notice {
    flex: none;
    gap: 5px;
    margin-right: 14px;
    padding: 2px 9px;
    font-size: 12px;
  }
</style>
