<script lang="ts">
  import Image from '@lucide/svelte/icons/image';
  import { change } from '../../shared/edits/change.ts';
  import { chooseFiles } from '../app/files.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { readPicture } from './read-picture.ts';

  let { editor }: { editor: Editor } = $props();
  const { schematic } = $derived(editor.plan.station);

  const set = (source?: string): void =>
    editor.commit(change(editor.plan, ({ station }) => (station.schematic = source)));

  async function choose(): Promise<void> {
    const [file] = await chooseFiles('.png,.jpg,.jpeg');
    if (file) set(await readPicture(file));
  }
</script>

<div class="card stack">
  <h3>{t('sheet.picture')}</h3>
  <p class="muted">{t('schematic.hint')}</p>
  {#if schematic}<img src={schematic} alt={t('sheet.picture')} />{/if}
  <div class="row">
    <button onclick={choose}><Image />{t('schematic.choose')}</button>
    {#if schematic}<button class="quiet" onclick={() => set()}>{t('schematic.remove')}</button>{/if}
  </div>
</div>

<style>
  img {
    max-width: 100%;
    max-height: 130px;
    border: 1px solid var(--rule);
  }
</style>
