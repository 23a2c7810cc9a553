<!-- A result, which opens to its formula with the values put in. -->
<script lang="ts">
  import { symbolOf } from '../../shared/capacity/quantities.ts';
  import type { Step } from '../../shared/capacity/worksheet.ts';
  import Runs from './Runs.svelte';
  import { words } from './words.ts';

  let { step, isOpen = false }: { step: Step; isOpen?: boolean } = $props();
  const { result } = $derived(step);
</script>

<details open={isOpen} data-result={result.key}>
  <summary>
    <span class="grow">{words().name(result)}</span>
    <b><Runs runs={[symbolOf(result.key)]} /> = {words().amount(result)}</b>
  </summary>
  <div>
    <p class="caption">{words().reference(step)}</p>
    <p class="muted"><Runs runs={words().symbolic(step)} /></p>
    <p><Runs runs={words().worked(step)} /></p>
    {#if result.value === undefined}<p class="lack">{words().lack(result)}</p>{/if}
  </div>
</details>

<style>
  details {
    border-bottom: 1px solid var(--rule);
  }

  summary {
    display: flex;
    align-items: baseline;
    gap: 6px;
    padding: 6px 0;
    color: var(--ink);
    font-weight: 400;

    &::before {
      content: '▸' / '';
      color: var(--accent);
    }
  }

  [open] > summary::before {
    content: '▾' / '';
  }

  b {
    font-weight: 600;
    white-space: nowrap;
  }

  div {
    display: grid;
    gap: 5px;
    margin-bottom: 8px;
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--page);
  }

  .lack {
    color: var(--warning);
  }
</style>
