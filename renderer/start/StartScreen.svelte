<script lang="ts">
  import CalendarClock from '@lucide/svelte/icons/calendar-clock';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import TrainTrack from '@lucide/svelte/icons/train-track';
  import { api } from '../app/api.ts';
  import { chooseFiles } from '../app/files.ts';
  import { t } from '../app/language.svelte.ts';
  import { libraryState } from '../app/library-state.svelte.ts';
  import { openFiles } from '../app/open-files.ts';
  import { showPlan } from '../app/route.svelte.ts';
  import HelpButton from '../help/HelpButton.svelte';
  import icon from '../icon.svg';
  import { importing } from '../import/importing.svelte.ts';
  import PlanList from '../library/PlanList.svelte';
  import LanguageSwitch from '../ui/LanguageSwitch.svelte';
  import NewStationDialog from './NewStationDialog.svelte';

  let isNewOpen = $state(false);
  const actions = [
    { key: 'new', icon: FilePlus, run: (): unknown => (isNewOpen = true) },
    { key: 'import', icon: CalendarClock, run: (): unknown => importing.start() },
    { key: 'open', icon: FolderOpen, run: async (): Promise<void> => openFiles(await chooseFiles('.pgl,.pdf', true)) },
  ] as const;
</script>

<svelte:head><title>{t('app.name')}</title></svelte:head>

<div class="page">
  <header class="row">
    <img src={icon} alt="" width="44" height="44" />
    <div class="grow">
      <h1>{t('app.name')}</h1>
      <p class="muted">{t('start.purpose')}</p>
    </div>
    <HelpButton />
    <LanguageSwitch />
  </header>
  {#if libraryState.failure}
    <p class="notice error" role="alert">{t(libraryState.failure)} {t('library.inMemory')}</p>
  {/if}
  <main>
    <div class="stack">
      <h2>{t('start.begin')}</h2>
      {#each actions as action (action.key)}
        <button class="tile" onclick={action.run}>
          <action.icon />
          <span>
            <strong>{t(`start.${action.key}`)}</strong><span class="muted">{t(`start.${action.key}.hint`)}</span>
          </span>
        </button>
      {/each}
      <h2 class="later">{t('start.examples')}</h2>
      {#await api.examples() then examples}
        {#each examples as { id, name, trains, lines } (id)}
          <button class="tile" onclick={async () => showPlan((await api.openExample(id)).id)}>
            <TrainTrack />
            <span>
              <strong>{name}</strong>
              <span class="muted">{t('count.lines', { count: lines })}, {t('count.trains', { count: trains })}</span>
            </span>
          </button>
        {/each}
      {/await}
      <p class="caption">{t('start.invented')}</p>
    </div>
    <PlanList />
  </main>
</div>

{#if isNewOpen}<NewStationDialog onclose={() => (isNewOpen = false)} />{/if}

<style>
  .page {
    max-width: 1160px;
    margin: 0 auto;
    padding: 32px;
  }

  header {
    gap: 14px;
    margin-bottom: 28px;
  }

  .notice {
    margin-bottom: 20px;
    overflow-wrap: anywhere;
  }

  main {
    display: grid;
    grid-template-columns: 340px minmax(0, 1fr);
    gap: 32px;
  }

  h2 {
    line-height: 30px;
  }

  .later {
    margin-top: 10px;
  }
</style>
