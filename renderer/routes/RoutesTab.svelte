<!-- The list of routes, or the table of their conflicts. -->
<script lang="ts">
  import { RouteWords } from '../../shared/describe/routes.ts';
  import { conflictBetween } from '../../shared/layout/conflicts.ts';
  import type { Network } from '../../shared/layout/network.ts';
  import type { Route } from '../../shared/layout/route.ts';
  import { language, t } from '../app/language.svelte.ts';
  import ConflictTable from './ConflictTable.svelte';
  import type { RoutesDesk } from './desk.svelte.ts';
  import FaultMarks from './FaultMarks.svelte';
  import { LIGHTS } from './lights.ts';
  import LitRoutes from './LitRoutes.svelte';
  import PairReason from './PairReason.svelte';
  import Rings from './Rings.svelte';
  import RouteDetails from './RouteDetails.svelte';
  import RouteList from './RouteList.svelte';
  import Schematic from './Schematic.svelte';
  import Stage from './Stage.svelte';
  import { VERDICTS } from './verdicts.ts';

  let { desk, network }: { desk: RoutesDesk; network: Network } = $props();
  const words = $derived(new RouteWords(language(), network));
  const find = (id: string | undefined): Route | undefined =>
    id ? network.routes.find((it) => it.id === id) : undefined;
  const route = $derived(find(desk.route));
  const other = $derived(route && desk.other !== desk.route ? find(desk.other) : undefined);
  const conflict = $derived(route && other && conflictBetween(network, route, other));
</script>

<Stage lights={other ? ['route', 'other', 'overlap', 'flank'] : ['route', 'overlap', 'flank']}>
  <Schematic {network} lens={desk.lens}>
    {#snippet under()}
      <LitRoutes {network} routes={route ? [route] : []} />
      <g opacity="0.8"><LitRoutes {network} routes={other ? [other] : []} colour={LIGHTS.other} /></g>
      <FaultMarks {network} />
    {/snippet}
    {#snippet over()}
      <Rings places={conflict?.spots.map(({ node }) => node) ?? []} />
    {/snippet}
  </Schematic>
  {#if desk.tab === 'conflicts'}<ConflictTable {desk} {network} {words} />{/if}

  {#snippet head()}
    {#if desk.tab === 'routes'}<RouteList {desk} {network} {words} />{/if}
  {/snippet}
  {#snippet panel()}
    {#if desk.tab === 'routes'}
      {#if route}<RouteDetails {desk} {network} {words} {route} />{:else}<p class="muted">{t('routes.choose')}</p>{/if}
    {:else}
      {#if route && other}<PairReason {words} pair={[route, other]} {conflict} />{:else}<p>
          {t('routes.choosePair')}
        </p>{/if}
      <p class="muted">
        {VERDICTS.forbidden}
        {t('conflict.forbidden')}<br />{VERDICTS.onTerms}
        {t('conflict.onTerms')}
      </p>
      <p class="caption">{t('routes.matrix.shunting')}</p>
    {/if}
  {/snippet}
</Stage>
