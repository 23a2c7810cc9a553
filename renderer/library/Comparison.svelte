<script lang="ts">
  import { analyse } from '../../shared/analysis.ts';
  import { comparePlans } from '../../shared/describe/compare.ts';
  import type { Plan } from '../../shared/plan/schema.ts';
  import { language, num, t } from '../app/language.svelte.ts';
  import { signedChange } from '../ui/signed-change.ts';
  import { MEASURES } from './measures.ts';

  const MOST_SHOWN = 300;

  let { before, after }: { before: Plan; after: Plan } = $props();
  const analyses = $derived([analyse(before), analyse(after)]);
  const changes = $derived(comparePlans(before, after, language()));
</script>

<table class="figures">
  <thead>
    <tr>
      <th class="text">{t('compare.figure')}</th>
      <th>{t('compare.before')}</th>
      <th>{t('compare.after')}</th>
      <th>{t('compare.difference')}</th>
    </tr>
  </thead>
  <tbody>
    {#each MEASURES as [key, digits, valueOf] (key)}
      {@const [first = null, second = null] = analyses.map(valueOf)}
      <tr>
        <th scope="row">{t(key)}</th>
        <td>{num(first, digits)}</td>
        <td>{num(second, digits)}</td>
        <td><strong>{signedChange(first, second, digits)}</strong></td>
      </tr>
    {/each}
  </tbody>
</table>

<h3>{t('compare.changes', { count: changes.length })}</h3>
{#if changes.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a list that scrolls must take the focus) -->
  <ul tabindex="0" aria-label={t('compare.changes', { count: changes.length })}>
    {#each changes.slice(0, MOST_SHOWN) as { topic, type, name, fields }, n (n)}
      <li>
        <span class="type {type}">{t(`compare.${type}`)}</span>
        <span><span class="muted">{t(`list.${topic}`)}:</span> {name}</span>
        <span>
          {#each fields as field (field.name)}
            <span class="line">
              <span class="muted">{field.name}:</span>
              {field.before || '–'} ⇒ <b>{field.after || '–'}</b>
            </span>
          {/each}
        </span>
      </li>
    {/each}
    {#if changes.length > MOST_SHOWN}<li>{t('file.moreProblems', { count: changes.length - MOST_SHOWN })}</li>{/if}
  </ul>
{/if}

<style>
  ul {
    overflow: auto;
    max-height: 230px;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
  }

  li {
    display: grid;
    grid-template-columns: 84px 270px 1fr;
    align-items: baseline;
    gap: 10px;
    padding: 5px 10px;
    overflow-wrap: anywhere;
  }

  li + li {
    border-top: 1px solid var(--rule);
  }

  .line {
    display: block;
  }

  b {
    font-weight: 600;
  }

  .type {
    border-radius: 10px;
    background: var(--accent-soft);
    font-size: 11.5px;
    text-align: center;
  }

  .added {
    background: var(--good-soft);
  }

  .removed {
    background: var(--error-soft);
  }
</style>
