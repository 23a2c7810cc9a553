<script lang="ts">
  import { api, loadPlan, type Source } from '../app/api.ts';
  import { dateAndTime, t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import Select from '../ui/Select.svelte';
  import type { Choice } from '../ui/types.ts';
  import Comparison from './Comparison.svelte';

  interface Props {
    planId: string;
    revisionId?: string | undefined;
    onclose: () => void;
  }

  let { planId, revisionId, onclose }: Props = $props();
  let choices: Choice<Source>[] = $state.raw([]);
  let before: Source | undefined = $state();
  let after: Source | undefined = $state();

  async function list(): Promise<void> {
    const [all, revisions] = await Promise.all([api.plans(), api.revisions()]);
    const plans = all.filter(({ deletedAt }) => deletedAt === null);
    // This plan comes first, so that the choice after it is its latest revision, or else the latest other plan.
    choices = plans
      .sort((a, b) => Number(b.id === planId) - Number(a.id === planId))
      .flatMap(({ id, name }): Choice<Source>[] => [
        { value: `plans/${id}`, label: name },
        ...revisions
          .filter((revision) => revision.planId === id)
          .map((it): Choice<Source> => ({
            value: `revisions/${it.id}`,
            label: `${name} › ${it.name} (${dateAndTime(it.savedAt)})`,
          })),
      ]);
    [before, after] = [revisionId ? `revisions/${revisionId}` : choices[1]?.value, `plans/${planId}`];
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
