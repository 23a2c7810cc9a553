<script lang="ts">
  import type { Operation, Station } from '../../shared/plan/schema.ts';
  import { t } from '../app/language.svelte.ts';
  import Tags from '../ui/Tags.svelte';

  type Route = Pick<Operation, 'via' | 'hostile'>;

  let { station, route, set }: { station: Station; route: Route; set: (fields: Route) => void } = $props();
  const all = $derived(station.switches.map(({ id }) => id));
</script>

{#if all.length > 0}
  <div class="columns">
    <Tags label={t('field.via')} values={route.via} {all} commit={(via) => set({ via })} />
    <Tags label={t('field.hostile')} values={route.hostile} {all} commit={(hostile) => set({ hostile })} />
  </div>
{/if}
