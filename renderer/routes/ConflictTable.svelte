<!-- Every train route against every other. A large station has tens of thousands of cells, so only the rows in view are made. -->
<script lang="ts">
  import { clamp } from '../../shared/collections.ts';
  import type { RouteWords } from '../../shared/describe/routes.ts';
  import { conflictBetween } from '../../shared/layout/conflicts.ts';
  import type { Network } from '../../shared/layout/network.ts';
  import { type Route, ROUTE_KINDS } from '../../shared/layout/route.ts';
  import { t } from '../app/language.svelte.ts';
  import type { RoutesDesk } from './desk.svelte.ts';
  import { VERDICTS, verdictOf } from './verdicts.ts';

  const CELL = 20;
  const STEPS: Record<string, [number, number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
  };

  let { desk, network, words }: { desk: RoutesDesk; network: Network; words: RouteWords } = $props();
  const routes = $derived(ROUTE_KINDS.flatMap((kind) => network.trains.all.filter((route) => route.kind === kind)));
  let [top, height] = $state([0, 0]);
  let element: HTMLElement | undefined = $state();
  const first = $derived(Math.floor(top / CELL));
  const shown = $derived(routes.slice(first, first + Math.ceil(height / CELL)));
  const [row = -1, column = -1] = $derived(
    [desk.route, desk.other].map((id) => routes.findIndex((it) => it.id === id)),
  );

  function onkeydown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step || !element) return;
    event.preventDefault();
    const [down = 0, right = 0] = [row + step[0], column + step[1]].map((n) => clamp(n, 0, routes.length - 1));
    desk.choose(routes[down]?.id, routes[right]?.id);
    element.scrollTop = clamp(element.scrollTop, (down + 3) * CELL - height, down * CELL);
    requestAnimationFrame(() =>
      element?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    );
  }

  function onclick({ target }: MouseEvent): void {
    const cell = (target as HTMLElement).closest('td');
    if (cell) desk.choose(cell.parentElement?.dataset.route, routes[cell.cellIndex - 1]?.id);
  }
</script>

{#snippet cells(route: Route)}
  {#each routes as other, n (n)}
    {@const verdict = other === route ? undefined : verdictOf(conflictBetween(network, route, other))}
    <td class={verdict ?? 'same'} aria-selected={route.id === desk.route && other.id === desk.other}>
      {verdict && VERDICTS[verdict]}
    </td>
  {/each}
{/snippet}

<div
  class="table"
  bind:this={element}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (top = currentTarget.scrollTop)}
>
  <table
    role="grid"
    tabindex="0"
    aria-label={t('routes.tab.conflicts')}
    aria-rowcount={routes.length + 1}
    {onkeydown}
    {onclick}
  >
    <thead>
      <tr>
        <th scope="col" class="name">{t('view.routes')}</th>
        {#each routes as route, n (n)}<th scope="col" class:lit={n === column} title={words.title(route)}>
            {n + 1}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      <tr aria-hidden="true" style:height="{first * CELL}px"></tr>
      {#each shown as route, n (first + n)}
        <tr data-route={route.id} aria-rowindex={first + n + 2}>
          <th scope="row" class="name clip" class:lit={first + n === row} title={words.title(route)}>
            <span class="muted">{first + n + 1}</span>
            {words.title(route)}
          </th>
          {@render cells(route)}
        </tr>
      {/each}
      <tr aria-hidden="true" style:height="{(routes.length - first - shown.length) * CELL}px"></tr>
    </tbody>
  </table>
</div>

<style>
  .table {
    overflow: auto;
    flex: 1.1;
    min-height: 0;
    border-top: 1px solid var(--rule);
    background: var(--paper);
    overflow-anchor: none;
    scroll-padding: 20px 0 0 250px;
  }

  table {
    width: 0;
    border-spacing: 0;
    outline: none;
    font-size: 11.5px;
    line-height: 1;
    table-layout: fixed;
  }

  th,
  td {
    width: 22px;
    height: 20px;
    padding: 0;
    border: solid var(--rule);
    border-width: 0 1px 1px 0;
    font-weight: 400;
    text-align: center;
  }

  th {
    position: sticky;
    top: 0;
    background: var(--page);
  }

  thead th {
    z-index: 1;
    font-size: 10.5px;
  }

  .name {
    top: auto;
    left: 0;
    width: 250px;
    padding: 0 8px;
    text-align: left;
  }

  thead .name {
    top: 0;
    z-index: 2;
  }

  .name span {
    display: inline-block;
    min-width: 18px;
  }

  td {
    cursor: pointer;
  }

  .same {
    background: var(--rule);
  }

  .forbidden {
    background: var(--error-soft);
    color: var(--error);
  }

  .onTerms {
    background: var(--warning-soft);
    color: var(--warning);
  }

  .lit {
    background: var(--accent-soft);
  }

  td[aria-selected='true'] {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
