<!-- Several of a list's names: the chosen ones as chips, the rest in a menu. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { t } from '../app/language.svelte.ts';

  interface Props {
    label: string;
    values: readonly string[] | undefined;
    all: readonly string[];
    commit: (values: string[] | undefined) => void;
  }

  let { label, values = [], all, commit }: Props = $props();
  const id = $props.id();

  function add({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    commit([...values, currentTarget.value]);
    currentTarget.value = '';
  }

  function remove(value: string): void {
    commit(values.length > 1 ? values.filter((other) => other !== value) : undefined);
  }
</script>

<div class="field">
  <label for={id} class="caption">{label}</label>
  <div class="row">
    {#each new Set(values) as value (value)}
      <button type="button" aria-label={t('action.removeNamed', { name: value })} onclick={() => remove(value)}>
        {value}<X />
      </button>
    {/each}
    <select {id} onchange={add}>
      <option value="">+</option>
      {#each all.filter((name) => !values.includes(name)) as name (name)}<option value={name}>{name}</option>{/each}
    </select>
  </div>
</div>

<style>
  .row {
    flex-wrap: wrap;
    gap: 4px;
  }

  button {
    gap: 2px;
    min-height: 28px;
    padding: 0 4px 0 8px;
    border-color: transparent;
    background: var(--accent-soft);
  }

  select {
    width: 44px;
  }
</style>
