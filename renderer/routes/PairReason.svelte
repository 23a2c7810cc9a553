<script lang="ts">
  import type { RouteWords } from '../../shared/describe/routes.ts';
  import type { Conflict } from '../../shared/layout/conflicts.ts';
  import type { Route } from '../../shared/layout/route.ts';
  import { t } from '../app/language.svelte.ts';
  import { LIGHTS } from './lights.ts';
  import { verdictOf } from './verdicts.ts';

  const LOOKS = { forbidden: 'error', onTerms: 'warning', free: 'good' };

  let { words, pair, conflict }: { words: RouteWords; pair: [Route, Route]; conflict: Conflict | undefined } = $props();
  const verdict = $derived(verdictOf(conflict));
</script>

{#each pair as route, n (n)}<h3 style:border-color={n === 0 ? LIGHTS.route : LIGHTS.other}>
    {words.title(route)}
  </h3>{/each}
<p class="notice {LOOKS[verdict]}" role="status">
  <b>{t(`conflict.${verdict}`)}.</b>
  {conflict && words.reason(conflict)}
</p>

<style>
  h3 {
    padding-left: 8px;
    border-left: 5px solid;
  }
</style>
