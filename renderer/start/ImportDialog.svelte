<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { starterPlan } from '../../shared/timetable/starter.ts';
  import { emptyTimetable, type Timetable } from '../../shared/timetable/timetable.ts';
  import { readXml } from '../../shared/timetable/xml.ts';
  import { api } from '../app/api.ts';
  import { chooseFiles } from '../app/files.ts';
  import { t } from '../app/language.svelte.ts';
  import { importing } from '../app/open-files.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import { showPlan } from '../app/route.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import StationPicker from './StationPicker.svelte';

  let code: string | undefined = $state();
  const reading = $derived(importing.files?.length ? read(importing.files) : undefined);

  async function read(files: File[]): Promise<Timetable> {
    const timetable = emptyTimetable();
    for (const file of files)
      await readXml(file.stream() as unknown as AsyncIterable<Uint8Array>, file.name, timetable);
    return timetable;
  }

  async function choose(): Promise<void> {
    const files = await chooseFiles('.xml', true);
    if (files.length > 0) [importing.files, code] = [files, undefined];
  }

  function close(): void {
    [importing.files, code] = [undefined, undefined];
  }

  async function create(): Promise<void> {
    const timetable = await reading;
    if (!timetable || !code) return;
    const plan = starterPlan(timetable, code);
    close();
    showPlan((await api.add(plan)).id);
  }
</script>

{#if importing.files}
  <Dialog
    title={t('start.import')}
    width={560}
    action={t('start.create')}
    isReady={code !== undefined}
    onsubmit={create}
    onclose={close}
  >
    <p class="muted">{t('import.hint')}</p>
    <div class="row">
      <button type="button" data-first onclick={choose}><FolderOpen />{t('import.choose')}</button>
      <span class="clip muted">{importing.files.map(({ name }) => name).join(', ')}</span>
    </div>
    {#await reading}
      <p class="notice" role="status">{t('import.reading')}</p>
    {:then timetable}
      {#if timetable}<StationPicker {timetable} bind:code />{/if}
    {:catch error}
      <p class="notice error" role="alert">{reasonOf(error)}</p>
    {/await}
  </Dialog>
{/if}
