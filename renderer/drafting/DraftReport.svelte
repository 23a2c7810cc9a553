<script lang="ts">
  import type { Analysis } from '../../shared/analysis.ts';
  import { causeText, gapPercent, wagonHoursText, waitText } from '../../shared/describe/draft.ts';
  import { type Draft, obstaclesOf, sortedDwell } from '../../shared/drafting/index.ts';
  import type { Notice } from '../../shared/drafting/result/notices.ts';
  import { formatNumber } from '../../shared/messages/index.ts';
  import { language, t } from '../app/language.svelte.ts';

  let { result, before }: { result: Draft; before: Analysis } = $props();
  const { gap, notices, errors } = $derived(result);
  const obstacles = $derived(obstaclesOf(result));
  const remarks = $derived(notices.filter((it) => !obstacles.includes(it)));
  const hours = (value: number | undefined): string => wagonHoursText(language(), value);
  const twoDigits = (value: number | null): string => formatNumber(language(), value, 2);

  const cards = $derived.by(() => {
    const [percent, now] = [gapPercent(result), sortedDwell(before)];
    const former = now.isWhole && now.wagonHours > 0 ? [t('draft.before', { value: hours(now.wagonHours) })] : [];
    const above = gap
      ? t('draft.wagonHours', { value: hours(Math.abs(result.wagonHours - (result.bound ?? 0))) })
      : t('draft.gap.partial');
    return [
      {
        name: t('draft.result'),
        value: hours(result.isWhole ? result.wagonHours : undefined),
        notes: [
          result.isWhole ? t('draft.mean', { value: twoDigits(result.meanHours) }) : t('draft.gap.partial'),
          ...former,
        ],
      },
      { name: t('draft.bound'), value: hours(result.bound), notes: [t('draft.bound.note')] },
      { name: t('draft.gap'), value: percent === undefined ? '–' : `${twoDigits(percent)}%`, notes: [above] },
      {
        name: t('draft.locomotives'),
        value: String(result.locomotives),
        notes: [
          t('draft.required', { value: twoDigits(result.required) }),
          t('draft.lightRuns', { count: result.lightRuns }),
        ],
      },
    ];
  });
</script>

{#snippet listed(items: Notice[])}
  <ul>
    {#each items as { text, details }, n (n)}
      <li>
        {t(text)}
        {#if details.length > 0}<div class="muted">{details.map((detail) => t(detail)).join(' · ')}</div>{/if}
      </li>
    {/each}
  </ul>
{/snippet}

<p class="caption">{t('draft.result.note')}</p>
<dl>
  {#each cards as { name, value, notes } (name)}
    <div>
      <dt class="caption">{name}</dt>
      <dd class="value">{value}</dd>
      {#each notes as note (note)}<dd class="muted">{note}</dd>{/each}
    </div>
  {/each}
</dl>
{#if obstacles.length > 0}
  <h3 class="notice error">{t('draft.obstacles', { count: obstacles.length })}</h3>
  {@render listed(obstacles)}
{:else if errors > 0 && gap}
  <p class="notice error">{t('draft.errorsLeft', { count: errors })}</p>
{/if}
{#if gap && gap.causes.length > 0}
  <h3>{t('draft.gap.causes')}</h3>
  <ul>
    {#each gap.causes as cause (cause.cause)}<li>{causeText(language(), cause)}</li>{/each}
  </ul>
{:else if gap && result.bound}
  <p class="notice">{t('draft.gap.none')}</p>
{/if}
{#if gap && gap.waits.length > 0}
  <h3>{t('draft.gap.waits')}</h3>
  <ul>
    {#each gap.waits as wait, n (n)}<li>{waitText(language(), wait)}</li>{/each}
  </ul>
{/if}
{#if remarks.length > 0}
  <h3>{t('draft.remarks')}</h3>
  {@render listed(remarks)}
{/if}
<p class="caption">
  {t('draft.effort', { seed: result.seed, steps: result.steps, solver: result.solver })}
  {result.wasCutShort ? t('draft.cutShort') : ''}
</p>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: 10px;
    margin: -4px 0 0;
  }

  dl > div {
    padding: 10px 12px;
    border: 1px solid var(--rule);
    border-radius: 8px;
  }

  dd {
    margin: 0;
    font-size: 12px;
  }

  .value {
    font-size: 22px;
    font-weight: 650;
    font-variant-numeric: tabular-nums;
  }

  h3 {
    margin: 0;
    font-size: 13px;
  }

  ul {
    display: grid;
    gap: 4px;
    margin: -4px 0 0;
    padding-left: 20px;
    list-style: disc;
    overflow-wrap: anywhere;
  }
</style>
