<script lang="ts" generics="T">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Column, Sorting } from './columns.ts';

  interface Props {
    columns: Column<T>[];
    sorting: Sorting | undefined;
    onsort: ((sorting: Sorting) => void) | undefined;
  }

  let { columns, sorting, onsort }: Props = $props();

  const groups = $derived(
    columns.flatMap(({ group }, n) => {
      if (n > 0 && columns[n - 1]?.group === group) return [];
      const next = columns.findIndex((other, m) => m > n && other.group !== group);
      return { group, span: (next < 0 ? columns.length : next) - n };
    }),
  );
</script>

<colgroup>
  {#each columns as { width }, n (n)}<col style:width={width && `${width}px`} />{/each}
</colgroup>
<thead>
  {#if groups.length > 1}
    <tr>
      {#each groups as { group, span }, n (n)}
        {#if group}<th class="group" scope="colgroup" colspan={span}>{group}</th>{:else}<td colspan={span}></td>{/if}
      {/each}
    </tr>
  {/if}
  <tr>
    {#each columns as { label, isNumber }, column (column)}
      {@const way = sorting?.column === column ? (sorting.isDescending ? 'descending' : 'ascending') : undefined}
      <th scope="col" class:number={isNumber} aria-sort={way}>
        {#if onsort}
          <button onclick={() => onsort({ column, isDescending: way === 'ascending' })}>
            <span class="clip">{label}</span>
            {#if way === 'ascending'}<ArrowUp />{:else if way}<ArrowDown />{/if}
          </button>
        {:else}{label}{/if}
      </th>
    {/each}
  </tr>
</thead>

<style>
  thead {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--shade);
  }

  th,
  td {
    padding: 4px 8px;
    border-right: 1px solid var(--rule);
    color: var(--muted);
    font-size: 12px;
    font-weight: 550;
    text-align: left;
  }

  th {
    border-bottom: 1px solid var(--rule);
  }

  .group {
    color: var(--ink);
    text-align: center;
  }

  .number {
    text-align: right;
  }

  button {
    gap: 2px;
    max-width: calc(100% + 8px);
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    font-weight: inherit;
  }

  button :global(svg.lucide) {
    width: 13px;
  }
</style>
