<!-- What is imported: the files, the station, the day. -->
<script lang="ts">
  import FileIcon from '@lucide/svelte/icons/file-spreadsheet';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { stationOfPlan } from '../../shared/timetable/stations.ts';
  import { chooseFiles, chooseFolder, TRAIN_FILES } from '../app/files.ts';
  import { t } from '../app/language.svelte.ts';
  import Field from '../ui/Field.svelte';
  import type { ImportJob } from './job.svelte.ts';
  import StationPicker from './StationPicker.svelte';

  let { job }: { job: ImportJob } = $props();
  const timetable = $derived(job.material?.timetable);
</script>

<div class="options">
  <div class="columns">
    <button type="button" data-first onclick={async () => job.read(await chooseFiles(TRAIN_FILES.join(), true))}>
      <FileIcon />{t('import.choose')}
    </button>
    <button type="button" onclick={async () => job.read(await chooseFolder())}>
      <FolderOpen />{t('import.folder')}
    </button>
  </div>
  <p class="clip muted" title={job.names.join('\n')}>{job.names.join(', ')}</p>
  {#if timetable}
    {#key timetable}
      <StationPicker
        {timetable}
        start={job.into ? stationOfPlan(timetable, job.into.station) : ''}
        bind:code={job.station}
      />
    {/key}
  {:else if job.material && !job.into}
    <Field label={t('field.stationName')} value={job.name} commit={(name) => (job.name = name)} />
  {/if}
  {#if job.material}
    <label class="field">
      <span class="caption">{t('import.date')}</span>
      <input placeholder={t('import.date.hint')} bind:value={job.date} />
    </label>
    <label class="row"><input type="checkbox" bind:checked={job.links} />{t('import.links')}</label>
    {#if job.into}<label class="row">
        <input type="checkbox" bind:checked={job.removes} />{t('import.remove')}
      </label>{/if}
  {/if}
</div>

<style>
  .options {
    display: flex;
    flex-direction: column;
    gap: 8px;
    min-height: 0;
  }

  button {
    padding: 0 6px;
  }

  p {
    flex: none;
  }
</style>
