<script lang="ts">
  import type { Component } from 'svelte';

  interface Props {
    icon: Component;
    label: string;
    hint?: string | undefined;
    disabled?: boolean;
    onclick: () => unknown;
  }

  let { icon: Icon, label, hint, disabled, onclick }: Props = $props();
</script>

<button
  type="button"
  class="icon"
  aria-label={label}
  title={hint ? `${label} (${hint})` : label}
  {disabled}
  onclick={() => onclick()}
>
  <Icon />
</button>
