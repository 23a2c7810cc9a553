<!-- A cell while it is being typed in. With choices, it lists those that match, and takes the marked one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../app/language.svelte.ts';
  import { reasonOf, tell } from '../../app/questions.svelte.ts';
  import type { Choice } from '../types.ts';
  import CellPopup from './CellPopup.svelte';
  import { matching } from './columns.ts';

  interface Props {
    label: string;
    value: string;
    /** The letter that began the edit, which replaces the value. */
    typed: string | undefined;
    choices: Choice[] | undefined;
    set: (text: string) => void;
    /** Told the key that ended the edit, if one did. */
    onend: (event?: KeyboardEvent) => void;
  }

  let { label, value, typed, choices, set, onend }: Props = $props();
  const id = $props.id();
  let text = $state(untrack(() => typed ?? value));
  let problem = $state('');
  let isEnded = false;
  const shown = $derived(choices && (text === value && !typed ? choices : matching(choices, text)));
  let marked = $derived(Math.max(0, shown?.findIndex((choice) => choice.label === text) ?? 0));

  function end(event?: KeyboardEvent): void {
    isEnded = true;
    onend(event);
  }

  function accept(choice = shown?.[marked]): boolean {
    try {
      if (!choices) void (text !== value && set(text.trim()));
      else if (text === '' && value !== '' && marked === 0) set('');
      else if (choice) void (choice.label !== value && set(choice.value));
      else problem = t('grid.noChoice', { text });
      return !choices || choice !== undefined;
    } catch (error) {
      problem = reasonOf(error);
      return false;
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const leavesSideways = typed !== undefined && (event.key === 'ArrowLeft' || event.key === 'ArrowRight');
    if (event.key === 'Escape') end();
    else if (step && shown?.length) marked = (marked + step + shown.length) % shown.length;
    else if (!step && !leavesSideways && event.key !== 'Enter' && event.key !== 'Tab') return;
    else if (accept()) end(event);
    event.preventDefault();
  }

  function onblur(): void {
    if (isEnded || !document.hasFocus()) return;
    if (text !== value && !accept()) tell(problem);
    end();
  }

  function pick(event: Event, choice: Choice): void {
    event.preventDefault();
    event.stopPropagation();
    text = choice.label;
    if (accept(choice)) end();
  }

  function begin(input: HTMLInputElement): void {
    input.value = untrack(() => text);
    input.focus();
    if (untrack(() => typed) === undefined) input.select();
  }
</script>

<input
  {@attach begin}
  {onkeydown}
  {onblur}
  bind:value={text}
  oninput={() => (problem = '')}
  autocomplete="off"
  spellcheck="false"
  aria-label={label}
  aria-invalid={problem !== ''}
  role={choices && 'combobox'}
  aria-expanded={choices && true}
  aria-controls={choices && id}
  aria-activedescendant={shown?.length ? `${id}-${marked}` : undefined}
/>
{#if problem}
  <CellPopup><p class="notice error" role="alert">{problem}</p></CellPopup>
{:else if shown?.length}
  <CellPopup>
    <ul {id} role="listbox" aria-label={label} onmousedown={(event) => event.preventDefault()}>
      {#each shown as choice, n (choice.value)}
        <li
          id="{id}-{n}"
          role="option"
          aria-selected={n === marked}
          onmousedown={(event) => pick(event, choice)}
          {@attach (item) => void (n === marked && item.scrollIntoView({ block: 'nearest' }))}
        >
          {choice.label}
        </li>
      {/each}
    </ul>
  </CellPopup>
{/if}

<style>
  input {
    position: absolute;
    inset: 0;
    height: 100%;
    border-radius: 0;
    text-align: inherit;
  }

  ul {
    overflow: auto;
    max-height: 250px;
    padding: 4px;
  }

  li {
    padding: 4px 8px;
    border-radius: 4px;
    cursor: pointer;
  }

  li:hover {
    background: var(--shade);
  }

  li[aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
