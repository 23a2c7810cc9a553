<!-- A train's arrival or departure. -->
<script lang="ts">
  import { movementTime } from '../../shared/capacity/times.ts';
  import { changeTrain } from '../../shared/edits/change.ts';
  import { splitList } from '../../shared/edits/ranges.ts';
  import { setDirection, setLine, setTime } from '../../shared/edits/trains.ts';
  import { LIMITS, typedTime } from '../../shared/edits/typed.ts';
  import { directionOf, firstTimeOf, isCentralised, normOrFallback, otherSide } from '../../shared/plan/facts.ts';
  import type { Departure, Train } from '../../shared/plan/schema.ts';
  import type { Side } from '../../shared/plan/vocabulary.ts';
  import { formatClock, type Time } from '../../shared/time/clock.ts';
  import { t } from '../app/language.svelte.ts';
  import StepRow from '../capacity/StepRow.svelte';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { namedChoices } from '../ui/types.ts';
  import Section from './Section.svelte';
  import SwitchFields from './SwitchFields.svelte';
  import WagonsEditor from './WagonsEditor.svelte';

  let { editor, train, side }: { editor: Editor; train: Train; side: Side } = $props();
  const { station } = $derived(editor.plan);
  const movement = $derived(train[side]);
  const takes = $derived(train.departure?.takes);

  const retime = (at: Time | undefined): void => editor.commit(setTime(editor.plan, train, side, at));
  const place = (line?: string): void => editor.commit(setLine(editor.plan, train, side, line));

  function set(fields: Partial<Departure>): void {
    editor.commit(changeTrain(editor.plan, train.id, (draft) => Object.assign(draft[side] ?? {}, fields)));
  }

  function setTakes(destinations: string[], maxWagons: number | undefined): void {
    set({
      takes: destinations.length > 0 || maxWagons !== undefined ? { ...takes, destinations, maxWagons } : undefined,
    });
  }
</script>

<Section title={t(`side.${side}`)}>
  {#snippet actions()}
    {#if train[otherSide(side)]}
      <button class="link" onclick={() => retime(movement ? undefined : firstTimeOf(train))}>
        {t(`panel.${movement ? 'without' : 'with'}.${side}`)}
      </button>
    {/if}
  {/snippet}
  {#if movement}
    <div class="columns first">
      <Field label={t('field.time')} value={formatClock(movement.at)} commit={(text) => retime(typedTime(text))} />
      <Select
        label={t(`field.direction.${side}`)}
        value={directionOf(train, side)}
        choices={namedChoices(station.directions)}
        choose={(id) => editor.commit(setDirection(editor.plan, train, side, id))}
      />
      <Select
        label={t('field.line')}
        value={movement.line}
        choices={namedChoices(station.lines)}
        choose={place}
        clear={place}
      />
    </div>
    {#if train.type === 'freight' || movement.wagons}<WagonsEditor {editor} {train} {side} />{/if}
    {@const time = movementTime(station, train, side, movement)}
    <details bind:open={editor.unfolded[side]}>
      <summary>{t('panel.more')}</summary>
      <div class="stack">
        <div class="columns">
          <NumberField
            label={t(`field.minutes.${side}`)}
            value={movement.minutes}
            fallback={time?.minutes ?? normOrFallback(station, side === 'arrival' ? 'entry' : 'exit')}
            limits={LIMITS.minutes}
            commit={(minutes) => set({ minutes })}
          />
          {#if !isCentralised(station)}
            <NumberField
              label={t('field.prepare')}
              value={movement.prepare}
              fallback={movement.minutes === undefined && time?.minutes !== undefined ? time.prepare : undefined}
              limits={LIMITS.minutes}
              commit={(prepare) => set({ prepare })}
            />
          {/if}
        </div>
        {#if time}
          <details>
            <summary>{t('capacity.fromGeometry')}</summary>
            {#each time.block.steps as step, n (n)}<StepRow {step} />{/each}
          </details>
        {/if}
        <div class="columns">
          <NumberField
            label={t('field.axles')}
            value={movement.axles}
            limits={LIMITS.count}
            commit={(axles) => set({ axles })}
          />
          <NumberField
            label={t('field.tonnes')}
            value={movement.tonnes}
            limits={LIMITS.tonnes}
            commit={(tonnes) => set({ tonnes })}
          />
        </div>
        {#if side === 'departure' && train.type === 'freight'}
          <div class="columns">
            <Field
              label={t('field.takes')}
              value={takes?.destinations.join(', ')}
              commit={(text) => setTakes(splitList(text), takes?.maxWagons)}
            />
            <NumberField
              label={t('field.maxWagons')}
              value={takes?.maxWagons}
              limits={LIMITS.count}
              commit={(most) => setTakes(takes?.destinations ?? [], most)}
            />
          </div>
        {/if}
        <SwitchFields
          {editor}
          lists={movement}
          holds={editor.settled.timeline.traffic
            ?.ofTrain(train)
            .filter((it) => it.type === 'train' && it.passage.side === side) ?? []}
          {set}
        />
      </div>
    </details>
  {/if}
</Section>

<style>
  .first {
    grid-template-columns: 76px minmax(0, 1fr) 64px;
    gap: 6px;
  }

  summary {
    font-size: 12px;
  }

  .stack {
    gap: 6px;
    margin-top: 6px;
  }
</style>
