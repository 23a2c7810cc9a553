<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { symbolOf, unitOf, UNITS } from '../../shared/capacity/quantities.ts';
  import { type Input, isOverridden } from '../../shared/capacity/worksheet.ts';
  import { setValue } from '../../shared/edits/capacity.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Runs from './Runs.svelte';
  import { words } from './words.ts';

  let { editor, input, isMissing }: { editor: Editor; input: Input; isMissing: boolean } = $props();
  const name = $derived(words().name(input));
  const set = (value?: number): void => editor.commit(setValue(editor.plan, input.place, input.key, value));
</script>

<div class="input" class:missing={isMissing} class:overridden={isOverridden(input)}>
  <span class="muted"><Runs runs={[symbolOf(input.key)]} /></span>
  <span>
    {name}
    {#if isMissing}<span class="caption">{t('capacity.needed')}</span>
    {:else if input.offer && words().source(input)}<span class="caption">{words().source(input)}</span>{/if}
  </span>
  <NumberField
    hideLabel
    label={name}
    value={input.typed}
    fallback={input.offer?.value}
    limits={UNITS[unitOf(input.key)]}
    commit={set}
  />
  <span class="row caption">
    <span class="grow">{words().unit(input.key)}</span>
    {#if isOverridden(input)}<IconButton
        icon={RotateCcw}
        label={t('capacity.reset', { name })}
        onclick={() => set()}
      />{/if}
  </span>
</div>

<style>
  .input {
    display: grid;
    grid-template-columns: 68px minmax(0, 1fr) 78px 74px;
    align-items: center;
    gap: 6px;
    min-height: 32px;
    padding: 1px 0;
  }

  .input :global(input) {
    text-align: right;
  }

  .input :global(input::placeholder) {
    color: var(--ink);
  }

  /* A refusal needs the row's whole width. */
  .input :global(.field) {
    display: contents;
  }

  .input :global([role='alert']) {
    grid-area: 2 / 2 / auto / -1;
  }

  .row {
    gap: 0;
  }

  span:not(.row).caption {
    white-space: nowrap;

    &::before {
      content: '· ' / '';
    }
  }

  .missing :global(input) {
    border-color: var(--warning);
    background: var(--warning-soft);
  }

  .missing span > .caption {
    color: var(--warning);
  }

  .overridden :global(input) {
    border-color: var(--accent);
    background: var(--accent-soft);
    font-weight: 650;
  }

  .overridden span > .caption {
    color: var(--accent);
  }
</style>
