<script lang="ts">
  import type { RouteWords } from '../../shared/describe/routes.ts';
  import { conflictsOfRoute } from '../../shared/layout/conflicts.ts';
  import type { Network } from '../../shared/layout/network.ts';
  import type { Route } from '../../shared/layout/route.ts';
  import { t } from '../app/language.svelte.ts';
  import type { RoutesDesk } from './desk.svelte.ts';

  let { desk, network, words, route }: { desk: RoutesDesk; network: Network; words: RouteWords; route: Route } =
    $props();
  const groups = $derived(
    Map.groupBy(conflictsOfRoute(network, route), ([, { isForbidden }]) => (isForbidden ? 'conflicts' : 'terms')),
  );
  let open = $state({ conflicts: false, terms: false });
</script>

<div>
  <h2>{words.title(route)}</h2>
  <p class="muted">{words.summary(route)}</p>
</div>
{#each words.sections(route) as { key, lines } (key)}
  <section class={key}>
    <h3>{t(`route.section.${key}`)}</h3>
    <ul>
      {#each lines as line, n (n)}<li>{line}</li>{/each}
    </ul>
  </section>
{/each}
{#each ['conflicts', 'terms'] as const as key (key)}
  {@const own = groups.get(key)}
  {#if own}
    <details bind:open={open[key]}>
      <summary>{t(`route.section.${key}`)} ({own.length})</summary>
      {#each open[key] ? own : [] as [other, conflict], n (n)}
        <button class="quiet other" aria-pressed={desk.other === other.id} onclick={() => (desk.other = other.id)}>
          <b>{words.title(other)}</b>
          <span class="muted">{words.reason(conflict)}</span>
        </button>
      {/each}
    </details>
  {/if}
{/each}

<style>
  li {
    padding-left: 10px;
    text-indent: -10px;
  }

  .unprotected h3 {
    color: var(--warning);
  }

  .other {
    display: grid;
    justify-content: stretch;
    gap: 0;
    width: 100%;
    padding: 4px 6px;
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }

  .other[aria-pressed='true'] {
    background: var(--accent-soft);
  }

  b {
    font-weight: 550;
  }
</style>
