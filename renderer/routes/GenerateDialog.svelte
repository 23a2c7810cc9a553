<script lang="ts">
  import { untrack } from 'svelte';
  import { withLayout } from '../../shared/edits/layout/index.ts';
  import { generateLayout, isDoubleLine } from '../../shared/layout/generate/index.ts';
  import { nameOfDirection } from '../../shared/plan/facts.ts';
  import { t } from '../app/language.svelte.ts';
  import { report } from '../app/questions.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';

  let { editor }: { editor: Editor } = $props();
  const { station } = $derived(editor.plan);
  let doubles = $state(
    untrack(() => {
      const network = editor.settled.timeline.traffic?.ways.network;
      return station.directions.filter((it) => isDoubleLine(it) || network?.isDouble(it.id)).map(({ id }) => id);
    }),
  );
  const onclose = (): unknown => (editor.desk.isGenerating = false);

  function generate(): void {
    try {
      // What the station has declared of itself holds for any drawing.
      editor.commit(withLayout(editor.plan, { ...station.layout, ...generateLayout(station, doubles) }));
      editor.desk.edit();
      editor.desk.lens.fit();
    } catch (error) {
      report(error);
    }
    onclose();
  }
</script>

<Dialog title={t('layout.generate')} action={t('layout.generate.action')} {onclose} onsubmit={generate}>
  <p>{t('layout.generate.hint')}</p>
  <fieldset>
    <legend class="caption">{t('layout.generate.doubles')}</legend>
    {#each station.directions as direction (direction.id)}
      <label class="row">
        <input type="checkbox" value={direction.id} bind:group={doubles} />{nameOfDirection(direction)} ({direction.end})
      </label>
    {/each}
  </fieldset>
  {#if station.layout?.tracks.length}<p class="notice warning">{t('layout.generate.replaces')}</p>{/if}
  {#if station.switches.length > 0}
    <p class="notice warning">
      {t('layout.generate.rows', { names: station.switches.map(({ id }) => id).join(', ') })}
    </p>
  {/if}
</Dialog>
