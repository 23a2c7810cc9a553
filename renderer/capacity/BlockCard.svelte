<!-- One part of an element's calculation: its inputs beside what follows from them. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import { idOfInput } from '../../shared/capacity/element.ts';
  import { holderAt } from '../../shared/capacity/places.ts';
  import { symbolOf } from '../../shared/capacity/quantities.ts';
  import { type Block, isOverridden } from '../../shared/capacity/worksheet.ts';
  import { optionKey } from '../../shared/describe/capacity.ts';
  import { changeStated, removeInterval, setChoice } from '../../shared/edits/capacity.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Select from '../ui/Select.svelte';
  import { choicesOf } from '../ui/types.ts';
  import InputRow from './InputRow.svelte';
  import Runs from './Runs.svelte';
  import StepRow from './StepRow.svelte';
  import { words } from './words.ts';

  interface Props {
    editor: Editor;
    block: Block;
    /** The ids of the inputs that the element's results wait for. */
    missing: ReadonlySet<string>;
    showsFormulas: boolean;
  }

  let { editor, block, missing, showsFormulas }: Props = $props();
  const { title, choices, inputs, steps, brief, place } = $derived(block);
  const intervals = $derived((place && holderAt(editor.plan.station, place)?.capacity?.intervals) ?? []);
  const needsEyes = $derived(inputs.some((it) => missing.has(idOfInput(it)) || isOverridden(it)));
  let isOpen = $state(untrack(() => !block.brief));

  // It opens by itself, but closes only by hand, so that a field never vanishes while it is being filled in.
  $effect(() => {
    if (needsEyes || showsFormulas) isOpen = true;
  });
</script>

<details class="card" bind:open={isOpen}>
  <summary>
    <h3>{t(title)}</h3>
    {#each brief ?? [] as it, n (n)}<span><Runs runs={[symbolOf(it.key)]} /> = {words().amount(it)}</span>{/each}
  </summary>
  {#if isOpen}
    {#if choices.length > 0 || place}
      <div class="choices" class:many={choices.length > 3}>
        {#if place}
          <Field
            label={t('capacity.interval.name')}
            value={intervals[place.interval ?? 0]?.name}
            commit={(name) => editor.commit(changeStated(editor.plan, place, (it) => (it.name = name || undefined)))}
          />
        {/if}
        {#each choices as choice, n (n)}
          <Select
            label={words().choice(choice)}
            value={choice.value}
            choices={choicesOf(choice.options, (it) => t(optionKey(choice.key, it)))}
            choose={(it) => editor.commit(setChoice(editor.plan, choice.place, choice.key, it))}
          />
        {/each}
        {#if place && intervals.length > 1}
          <IconButton
            icon={Trash}
            label={t('action.removeNamed', { name: t(title) })}
            onclick={() => editor.commit(removeInterval(editor.plan, place))}
          />
        {/if}
      </div>
    {/if}
    <div class="sides">
      {#if inputs.length > 0}
        <div class:wide={steps.length === 0}>
          {#each inputs as input (idOfInput(input))}<InputRow
              {editor}
              {input}
              isMissing={missing.has(idOfInput(input))}
            />{/each}
        </div>
      {/if}
      {#if steps.length > 0}
        <div>
          {#each steps as step, n (n)}<StepRow {step} isOpen={showsFormulas} />{/each}
        </div>
      {/if}
    </div>
  {/if}
</details>

<style>
  .card {
    padding: 10px 16px;
  }

  h3 {
    display: inline-block;
    min-width: 260px;
    color: var(--ink);
  }

  summary span {
    display: inline-block;
    min-width: 130px;
    margin-left: 18px;
    color: var(--ink);
    font-weight: 400;
  }

  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(320px, 1fr));
    align-items: end;
    gap: 8px 16px;
    margin-top: 8px;
  }

  .many {
    grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
  }

  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(440px, 1fr));
    gap: 8px 24px;
    margin-top: 8px;
  }

  .wide {
    columns: 440px;
    column-gap: 24px;
  }

  .wide > :global(*) {
    break-inside: avoid;
  }
</style>
