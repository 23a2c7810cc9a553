<!-- A text that takes effect on Enter or on leaving. One that is refused stays, with the reason, to be put right. -->
<script lang="ts">
  import { reasonOf } from '../app/questions.svelte.ts';

  interface Props {
    label: string;
    value: string | undefined;
    /** May throw an `InputError`. */
    commit: (text: string) => void;
    placeholder?: string;
    suggestions?: readonly string[];
    hideLabel?: boolean;
  }

  let { label, value = '', commit, placeholder, suggestions, hideLabel }: Props = $props();
  const id = $props.id();
  // Both start afresh whenever the value changes from outside, as on undo.
  let text = $derived(value);
  let problem = $derived(value.slice(0, 0));

  function accept(): void {
    try {
      if (text !== value) commit(text.trim());
      [text, problem] = [value, ''];
    } catch (error) {
      problem = reasonOf(error);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') [text, problem] = [value, ''];
    if (event.key !== 'Enter') return;
    accept();
    if (problem) event.stopPropagation();
  }
</script>

<div class="field">
  <label for={id} class={hideLabel ? 'unseen' : 'caption'}>{label}</label>
  <input
    {id}
    {placeholder}
    {onkeydown}
    bind:value={text}
    list={suggestions && `${id}-list`}
    autocomplete="off"
    spellcheck="false"
    aria-invalid={problem !== ''}
    aria-describedby={problem ? `${id}-problem` : undefined}
    onblur={accept}
    onfocus={(event) => event.currentTarget.select()}
  />
  {#if suggestions}
    <datalist id="{id}-list">
      {#each suggestions as suggestion (suggestion)}<option value={suggestion}></option>{/each}
    </datalist>
  {/if}
  {#if problem}<p id="{id}-problem" role="alert">{problem}</p>{/if}
</div>

<style>
  p {
    color: var(--error);
    font-size: 11.5px;
    overflow-wrap: anywhere;
  }
</style>
