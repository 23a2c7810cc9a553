<script lang="ts" generics="T extends string">
  import { reasonOf, tell } from '../app/questions.svelte.ts';
  import type { Choice } from './types.ts';

  interface Props {
    label: string;
    value: T | undefined;
    choices: readonly Choice<T>[];
    choose: (value: T) => void;
    /** Offers "none" as well. */
    clear?: () => void;
    hideLabel?: boolean;
  }

  let { label, value, choices, choose, clear, hideLabel }: Props = $props();
  const id = $props.id();

  function onchange({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    try {
      if (currentTarget.value === '') clear?.();
      else choose(currentTarget.value as T);
    } catch (error) {
      tell(reasonOf(error));
    }
    currentTarget.value = value ?? '';
  }
</script>

<div class="field">
  <label for={id} class={hideLabel ? 'unseen' : 'caption'}>{label}</label>
  <select {id} value={value ?? ''} {onchange}>
    {#if clear || value === undefined}<option value="">–</option>{/if}
    {#each choices as choice (choice.value)}<option value={choice.value}>{choice.label}</option>{/each}
  </select>
</div>
