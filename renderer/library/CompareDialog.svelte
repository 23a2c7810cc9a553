<script lang="ts">
  import { loadPlan, type Source } from '../app/api.ts';
  import { t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import Select from '../ui/Select.svelte';
  import type { Choice } from '../ui/types.ts';
  import Comparison from './Comparison.svelte';
  import { likelyRival, listSources } from './sources.ts';

  interface Props {
    source: Source;
    revisionId?: string | undefined;
    onclose: () => void;
  }

  let { source, revisionId, onclose }: Props = $props();
  let choices: Choice<Source>[] = $state.raw([]);
  let before: Source | undefined = $state();
  let after: Source | undefined = $state();

  async function list(): Promise<void> {
    const sources = await listSources();
    const kept = sources.some(({ value }) => value === source);
    choices = kept ? sources : [{ value: source, label: t('document.this') }, ...sources];
    [before, after] = [revisionId ? `revisions/${revisionId}` : likelyRival(sources, source), source];
  }

  void list();
</script>

<Dialog title={t('library.compare')} width={900} {onclose}>
  <div class="columns">
    <Select label={t('compare.before')} value={before} {choices} choose={(value) => (before = value)} />
    <Select label={t('compare.after')} value={after} {choices} choose={(value) => (after = value)} />
  </div>
  {#if before && after}
    {#await Promise.all([loadPlan(before), loadPlan(after)]) then [first, second]}
      <Comparison before={first} after={second} />
    {:catch error}
      <p class="notice error">{reasonOf(error)}</p>
    {/await}
  {:else if after}
    <Empty title={t('compare.alone')} text={t('compare.alone.hint')} />
  {/if}
</Dialog>
