<script lang="ts">
  import { type Limits, typedNumber } from '../../shared/edits/typed.ts';
  import { num } from '../app/language.svelte.ts';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: number | undefined;
    limits: Limits;
    commit: (value: number | undefined) => void;
    /** What holds while the field is empty. */
    fallback?: number | undefined;
    hideLabel?: boolean;
  }

  let { label, value, limits, commit, fallback, hideLabel }: Props = $props();
</script>

<Field
  {label}
  {hideLabel}
  value={num(value)}
  placeholder={num(fallback)}
  commit={(text) => commit(typedNumber(text, limits))}
/>
