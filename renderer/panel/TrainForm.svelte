<script lang="ts">
  import { changeTrain } from '../../shared/edits/change.ts';
  import { setOnward } from '../../shared/edits/trains.ts';
  import { LIMITS, required } from '../../shared/edits/typed.ts';
  import { daysText, typedDays } from '../../shared/edits/typed-days.ts';
  import { operationKey } from '../../shared/plan/item.ts';
  import type { Train } from '../../shared/plan/schema.ts';
  import { SIDES, TRAIN_TYPES } from '../../shared/plan/vocabulary.ts';
  import { formatClock } from '../../shared/time/clock.ts';
  import { language, t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { onwardOptions } from '../trains/choices.ts';
  import Check from '../ui/Check.svelte';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { choicesOf } from '../ui/types.ts';
  import MovementForm from './MovementForm.svelte';
  import Section from './Section.svelte';

  let { editor, train }: { editor: Editor; train: Train } = $props();
  const work = $derived(editor.settled.timeline.lookup.byTrain.get(train.id) ?? []);

  function set(fields: Partial<Train>): void {
    editor.commit(changeTrain(editor.plan, train.id, (draft) => Object.assign(draft, fields)));
  }

  function link(onward?: string): void {
    editor.commit(setOnward(editor.plan, train, onward));
  }
</script>

<div class="columns">
  <Field label={t('field.number')} value={train.number} commit={(number) => set({ number: required(number) })} />
  <Select
    label={t('field.type')}
    value={train.type}
    choices={choicesOf(TRAIN_TYPES, (type) => t(`type.${type}`))}
    choose={(type) => set({ type })}
  />
</div>
{#if train.type === 'freight' && train.arrival && train.departure}
  <Check label={t('field.processing')} value={train.processing} commit={(processing) => set({ processing })} />
{/if}
{#each SIDES as side (side)}<MovementForm {editor} {train} {side} />{/each}
<Section title={t('panel.consist')}>
  <div class="columns">
    <Field label={t('field.category')} value={train.category} commit={(text) => set({ category: text || undefined })} />
    <NumberField
      label={t('field.length')}
      value={train.length}
      limits={LIMITS.metres}
      commit={(length) => set({ length })}
    />
  </div>
  <Field
    label={t('field.days')}
    value={daysText(language(), train.days)}
    placeholder={t('days.daily')}
    commit={(text) => set({ days: typedDays(text) })}
  />
  {#if !train.departure && train.type !== 'freight'}
    <Select
      label={t('field.continuesAs')}
      value={train.continuesAs}
      choices={onwardOptions(editor.plan, train)}
      choose={link}
      clear={link}
    />
  {/if}
</Section>
{#if work.length > 0}
  <Section title={t('panel.work')}>
    <ul>
      {#each work as operation (operation.id)}
        <li>
          <button
            class="link"
            onclick={() => (editor.select([operationKey(operation)]), editor.board.revealSelection())}
          >
            {formatClock(operation.at)} · {t(`kind.${operation.kind}`)}
          </button>
        </li>
      {/each}
    </ul>
  </Section>
{/if}
