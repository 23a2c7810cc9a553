<script lang="ts">
  import type { RouteWords } from '../../shared/describe/routes.ts';
  import type { Network } from '../../shared/layout/network.ts';
  import { ROUTE_KINDS } from '../../shared/layout/route.ts';
  import { fold } from '../../shared/text.ts';
  import { t } from '../app/language.svelte.ts';
  import type { RoutesDesk } from './desk.svelte.ts';

  let { desk, network, words }: { desk: RoutesDesk; network: Network; words: RouteWords } = $props();
  let filter = $state('');
  const all = $derived(
    desk.kind === 'shunting' ? network.shunting.all : network.trains.all.filter(({ kind }) => kind === desk.kind),
  );
  // A word is a whole place, or the start of a direction's name: line 1 is not line B1.
  const listed = $derived(
    all.filter(({ spec }) =>
      fold(filter)
        .split(/\s+/)
        .every((word) =>
          spec.places.some((place) => {
            const name = fold(words.place(place));
            return (
              word === '' || name === word || (!/^\d/.test(word) && name.split(' ').some((it) => it.startsWith(word)))
            );
          }),
        ),
    ),
  );
</script>

<div class="stack list">
  <div class="tabs" role="group" aria-label={t('routes.kind')}>
    {#each ROUTE_KINDS as kind (kind)}
      <button aria-current={desk.kind === kind ? 'page' : undefined} onclick={() => (desk.kind = kind)}>
        {t(`route.${kind}`)}
      </button>
    {/each}
  </div>
  <input aria-label={t('routes.filter')} placeholder={t('routes.filter')} bind:value={filter} />
  <select
    size="7"
    aria-label={t('routes.tab.routes')}
    value={desk.route ?? ''}
    onchange={({ currentTarget }) => desk.choose(currentTarget.value)}
  >
    {#each listed as route, n (n)}
      <option value={route.id}>{words.name(route)}</option>
    {:else}
      <option disabled>{t('routes.none')}</option>
    {/each}
  </select>
</div>

<style>
  .list {
    gap: 6px;
    padding: 0 12px 10px;
    border-bottom: 1px solid var(--rule);
  }

  .tabs button {
    flex: 1;
    padding: 0;
  }

  option {
    padding: 2px 6px;
    border-radius: 3px;
  }
</style>
