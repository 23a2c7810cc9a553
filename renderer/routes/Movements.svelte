<script lang="ts">
  import { RouteWords } from '../../shared/describe/routes.ts';
  import { citationOf, keyOf } from '../../shared/findings/finding.ts';
  import { nameOfHold } from '../../shared/findings/routes.ts';
  import type { Network } from '../../shared/layout/network.ts';
  import type { Route } from '../../shared/layout/route.ts';
  import { formatClock } from '../../shared/time/clock.ts';
  import { endOf } from '../../shared/time/span.ts';
  import type { Hold } from '../../shared/timeline/holds.ts';
  import { language, t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';

  const ROUTES_NAMED = 4;

  let {
    editor,
    network,
    holds,
    isChosen,
  }: { editor: Editor; network: Network; holds: readonly Hold[]; isChosen: boolean } = $props();
  const words = $derived(new RouteWords(language(), network));
  const keys = $derived(new Set([...holds.map(({ subject }) => keyOf(subject)), ...editor.selection]));
  const findings = $derived(
    editor.settled.findings.filter(
      ({ code, items }) =>
        ['route-conflict', 'shunting-crossed', 'line-in-the-way', 'no-route'].includes(code) &&
        items[isChosen ? 'some' : 'every']((key) => keys.has(key)),
    ),
  );
  const isListed = ({ id }: Route): boolean => network.routes.some((it) => it.id === id);

  function open({ id, kind }: Route): void {
    Object.assign(editor.desk, { tab: 'routes', kind }).choose(id);
  }
</script>

<section>
  {#if !isChosen}<h3>{t('routes.underWay', { time: formatClock(editor.desk.time) })}</h3>{/if}
  <ul>
    {#each Map.groupBy(holds, (it) => (it.type === 'train' ? it.passage : it.subject)).values() as own, n (n)}
      {@const hold = own.at(-1) as Hold}
      {@const routes = own.flatMap(({ way }) => way.routes)}
      <li>
        <p>
          <span class="name">{t(nameOfHold(hold))}</span>
          <span class="muted">{formatClock(hold.start)}–{formatClock(endOf(hold))}</span>
        </p>
        {#each routes.slice(0, ROUTES_NAMED) as route, m (m)}
          {#if isListed(route)}<button class="link" onclick={() => open(route)}>{words.name(route)}</button>
          {:else}<span class="muted leg">{words.name(route)}</span>{/if}
        {/each}
        {#if routes.length > ROUTES_NAMED}…{/if}
      </li>
    {:else}
      <li class="muted">{t(isChosen ? 'routes.noRoute' : 'routes.nothing')}</li>
    {/each}
  </ul>
</section>
{#each findings as finding, n (n)}<p class="notice {finding.severity}">
    {t(finding.text)} ({t(citationOf(finding))})
  </p>{/each}

<style>
  li {
    padding-top: 3px;
  }

  .name {
    display: inline-block;
  }

  .name::first-letter {
    text-transform: uppercase;
  }

  .leg {
    padding: 0 4px;
  }
</style>
