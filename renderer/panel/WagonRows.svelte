<!-- A list of wagon counts by kind, with whatever else each row needs. -->
<script lang="ts" generics="T extends { kind: WagonKind; count: number }">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { flushSync, type Snippet } from 'svelte';
  import { sumOf } from '../../shared/collections.ts';
  import { LIMITS, required } from '../../shared/edits/typed.ts';
  import { WAGON_KINDS, type WagonKind } from '../../shared/plan/vocabulary.ts';
  import { t } from '../app/language.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { choicesOf } from '../ui/types.ts';

  interface Props {
    rows: readonly T[];
    /** The heading over what `rest` draws. */
    heading: string;
    fresh: () => T;
    commit: (rows: T[]) => void;
    rest: Snippet<[row: T, set: (fields: Partial<T>) => void]>;
    /** A second line under a row. */
    below?: Props['rest'];
  }

  let { rows, heading, fresh, commit, rest, below }: Props = $props();
  let list: HTMLElement;
  const kinds = $derived(choicesOf(WAGON_KINDS, (kind) => t(`wagons.${kind}.short`)));

  function add(): void {
    commit([...rows, fresh()]);
    flushSync();
    list.querySelector<HTMLElement>('li:last-child input')?.focus();
  }
</script>

<ul bind:this={list}>
  {#if rows.length > 0}
    <li class="caption" aria-hidden="true">
      <span>{t('field.wagons')}</span><span>{t('field.wagonKind')}</span><span>{heading}</span>
    </li>
  {/if}
  {#each rows as row, n (n)}
    {@const set = (fields: object): void => commit(rows.with(n, { ...row, ...fields }))}
    <li>
      <NumberField
        hideLabel
        label={t('field.wagons')}
        value={row.count}
        limits={LIMITS.count}
        commit={(count) => set({ count: required(count) })}
      />
      <Select
        hideLabel
        label={t('field.wagonKind')}
        value={row.kind}
        choices={kinds}
        choose={(kind) => set({ kind })}
      />
      <div class="columns">{@render rest(row, set)}</div>
      <IconButton icon={X} label={t('panel.removeGroup')} onclick={() => commit(rows.toSpliced(n, 1))} />
      {@render below?.(row, set)}
    </li>
  {/each}
</ul>
<div class="row">
  <button class="link" onclick={add}><Plus />{t('panel.addGroup')}</button>
  <span class="grow"></span>
  {#if rows.length > 1}<span class="caption">
      {t('count.wagons', { count: sumOf(rows, ({ count }) => count) })}
    </span>{/if}
</div>

<style>
  ul {
    display: grid;
    gap: 3px;
  }

  ul:empty {
    display: none;
  }

  li {
    display: grid;
    grid-template-columns: 52px 86px minmax(0, 1fr) 20px;
    align-items: start;
    gap: 3px;
  }

  .columns {
    gap: 3px;
  }

  li :global(button.icon) {
    width: 22px;
    min-height: 28px;
  }

  li :global([role='alert']) {
    width: 260px;
  }
</style>
