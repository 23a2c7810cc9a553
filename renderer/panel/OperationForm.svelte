<script lang="ts">
  import { normsOf } from '../../shared/capacity/breakup-time.ts';
  import { setOperationFields, setOperationLine } from '../../shared/edits/operations.ts';
  import { LIMITS, required, typedTime } from '../../shared/edits/typed.ts';
  import { normOf } from '../../shared/findings/norms.ts';
  import type { Operation } from '../../shared/plan/schema.ts';
  import { isRun, isSortingWork } from '../../shared/plan/vocabulary.ts';
  import { formatClock, toMinutes, toSeconds, until } from '../../shared/time/clock.ts';
  import { t } from '../app/language.svelte.ts';
  import { attempt } from '../editor/commands/index.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { trainOptions } from '../trains/choices.ts';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { namedChoices } from '../ui/types.ts';
  import MovesEditor from './MovesEditor.svelte';
  import SwitchFields from './SwitchFields.svelte';

  let { editor, operation }: { editor: Editor; operation: Operation } = $props();
  const { station } = $derived(editor.plan);
  const { kind, at, minutes } = $derived(operation);
  const norm = $derived(normOf(editor.settled.timeline.lookup, operation));
  const lineFields = $derived(isRun(kind) ? (['from', 'to'] as const) : (['line'] as const));
  const owners = $derived([
    { field: 'locomotive', choices: namedChoices(station.locomotives), isShown: kind !== 'closure' },
    { field: 'crew', choices: namedChoices(station.crews), isShown: kind === 'process' },
  ] as const);

  const set = (fields: Partial<Operation>): void => editor.commit(setOperationFields(editor.plan, operation, fields));
</script>

<div class="columns">
  <Field label={t('field.start')} value={formatClock(at)} commit={(text) => set({ at: required(typedTime(text)) })} />
  <NumberField
    label={t('field.minutes')}
    value={minutes}
    limits={LIMITS.minutes}
    commit={(value) => set({ minutes: required(value) })}
  />
  <Field
    label={t('field.finish')}
    value={formatClock(at + toSeconds(minutes))}
    commit={(text) => set({ minutes: toMinutes(until(at, required(typedTime(text)))) })}
  />
</div>
{#if norm && normsOf(station)[norm]}
  <p class="caption">{t('panel.norm', { name: t(`norm.${norm}`), minutes: normsOf(station)[norm] ?? 0 })}</p>
{/if}
<div class="columns">
  {#each lineFields as field (field)}
    <Select
      label={t(`field.${field}`)}
      value={operation[field]}
      choices={namedChoices(station.lines)}
      choose={(line) => editor.commit(setOperationLine(editor.plan, operation.id, field, line))}
      clear={field === 'line' ? () => set({ line: undefined }) : undefined}
    />
  {/each}
  {#each owners.filter(({ field, isShown }) => isShown || operation[field]) as { field, choices } (field)}
    <Select
      label={t(`field.${field}`)}
      value={operation[field]}
      {choices}
      choose={(id) => set({ [field]: id })}
      clear={() => set({ [field]: undefined })}
    />
  {/each}
</div>
{#if kind !== 'closure'}
  <Select
    label={t('field.train')}
    value={operation.train}
    choices={trainOptions(editor.plan.trains)}
    choose={(train) => set({ train })}
    clear={() => set({ train: undefined })}
  />
{/if}
<SwitchFields
  {editor}
  lists={operation}
  holds={editor.settled.timeline.traffic?.ofWork(operation) ?? []}
  set={(fields) => attempt(() => set(fields))}
/>
{#if kind === 'shunt' || isSortingWork(kind) || operation.moves}<MovesEditor {editor} {operation} />{/if}
