<script lang="ts">
  import { onMount } from 'svelte';
  import { clamp } from '../../shared/collections.ts';
  import { listStations, searchStations } from '../../shared/timetable/stations.ts';
  import type { Timetable } from '../../shared/timetable/timetable.ts';
  import { t } from '../app/language.svelte.ts';

  const MOST_SHOWN = 100;

  let {
    timetable,
    start,
    code = $bindable(),
  }: { timetable: Timetable; start: string; code: string | undefined } = $props();
  let query = $state('');
  const stations = $derived(listStations(timetable));
  const matches = $derived(searchStations(stations, query).slice(0, MOST_SHOWN));

  function search(text: string): void {
    query = text;
    code = text.trim() ? matches[0]?.code : undefined;
  }

  onMount(() => search(start));

  function step(event: KeyboardEvent): void {
    // Enter would create the plan before its directions have been seen.
    if (event.key === 'Enter') event.preventDefault();
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    code = matches[clamp(matches.findIndex((entry) => entry.code === code) + by, 0, matches.length - 1)]?.code;
  }
</script>

<label class="field">
  <span class="caption">{t('import.station')}</span>
  <input {@attach (input) => input.focus()} bind:value={() => query, search} onkeydown={step} />
</label>
<div class="list" role="radiogroup" aria-label={t('import.stations')}>
  {#each matches as entry (entry.code)}
    <label class="row" {@attach (item) => void (entry.code === code && item.scrollIntoView({ block: 'nearest' }))}>
      <input type="radio" name="station" value={entry.code} bind:group={code} />
      <span class="grow clip" title={entry.name}>{entry.name} <span class="muted">{entry.code}</span></span>
      <span class="caption">{t('count.trains', { count: entry.calls })}</span>
    </label>
  {:else}
    <p class="muted">{t('timetable.unknownStation', { query })}</p>
  {/each}
</div>

<style>
  .list {
    overflow: auto;
    flex: 1;
    min-height: 90px;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
  }

  .list > * {
    padding: 5px 8px 5px 4px;
  }

  .list label:has(:checked) {
    background: var(--accent-soft);
  }
</style>
