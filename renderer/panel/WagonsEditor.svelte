<!-- A train's wagons on one side, by kind and destination. -->
<script lang="ts">
  import { setWagons } from '../../shared/edits/trains.ts';
  import type { Train, WagonGroup } from '../../shared/plan/schema.ts';
  import { isLoadingPoint, type Side } from '../../shared/plan/vocabulary.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Field from '../ui/Field.svelte';
  import WagonRows from './WagonRows.svelte';

  const USUAL_COUNT = 10;

  let { editor, train, side }: { editor: Editor; train: Train; side: Side } = $props();
  const { lines } = $derived(editor.plan.station);
  const rows = $derived(train[side]?.wagons ?? []);
  const loadingLines = $derived(
    lines.map(({ id }) => id).filter((id) => isLoadingPoint(editor.settled.timeline.lookup.roles.get(id))),
  );
  const groups = $derived(
    [...new Set(lines.flatMap((line) => line.destinations ?? []))].filter((name) => !loadingLines.includes(name)),
  );

  function fresh(): WagonGroup {
    return {
      kind: train.arrival && train.departure && rows.length === 0 ? 'transit' : 'processed',
      count: USUAL_COUNT,
    };
  }
</script>

<WagonRows
  {rows}
  {fresh}
  heading={t('field.destination')}
  commit={(wagons) => editor.commit(setWagons(editor.plan, train, side, wagons))}
>
  {#snippet rest(group, set)}
    {@const isToLoad = group.kind === 'local' && side === 'arrival'}
    <Field
      hideLabel
      label={t('field.destination')}
      value={group.destination}
      suggestions={isToLoad ? loadingLines : groups}
      commit={(text) => set({ destination: text || undefined })}
    />
  {/snippet}
  {#snippet below(group, set)}
    {#if group.kind === 'local' && side === 'arrival'}
      <span class="caption" aria-hidden="true">{t('field.then.short')}</span>
      <Field
        hideLabel
        label={t('field.then')}
        value={group.then}
        suggestions={groups}
        commit={(text) => set({ then: text || undefined })}
      />
    {/if}
  {/snippet}
</WagonRows>

<style>
  span {
    grid-column: 1 / 3;
    align-self: center;
    text-align: right;
  }
</style>
