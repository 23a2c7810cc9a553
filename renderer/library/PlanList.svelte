<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import GitCompare from '@lucide/svelte/icons/git-compare';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { DocumentSummary, PlanSummary } from '../../shared/api.ts';
  import { revisionOf } from '../../shared/plan/revision.ts';
  import { documents, progressOf } from '../approval/documents.ts';
  import { api, loadPlan } from '../app/api.ts';
  import { downloadPlan } from '../app/files.ts';
  import { dateAndTime, t } from '../app/language.svelte.ts';
  import { confirm, tell } from '../app/questions.svelte.ts';
  import { showPlan } from '../app/route.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/types.ts';
  import { duplicatePlan, renamePlan } from './actions.ts';
  import CompareDialog from './CompareDialog.svelte';
  import ReceivedList from './ReceivedList.svelte';

  let plans: PlanSummary[] | undefined = $state.raw();
  let exports: DocumentSummary[] = $state.raw([]);
  let compared: string | undefined = $state();
  const kept = $derived(plans?.filter(({ deletedAt }) => deletedAt === null) ?? []);
  const binned = $derived(plans?.filter(({ deletedAt }) => deletedAt !== null) ?? []);

  async function refresh(): Promise<void> {
    [plans, exports] = await Promise.all([api.plans(), documents.list()]);
  }

  /** How far the newest of the plan's signed PDFs has come. */
  function approvalOf(plan: PlanSummary): string | undefined {
    const signed = exports.find((it) => it.planId === plan.id && it.subject === 'plan' && it.signers.length > 0);
    if (!signed) return undefined;
    const state = t('approval.signedRevision', { revision: signed.revision, state: progressOf(signed.signers) });
    const revision = revisionOf(plan);
    return revision === signed.revision ? state : t('approval.openRevision', { state, revision });
  }

  async function setDeleted({ id, name }: PlanSummary, isDeleted: boolean): Promise<void> {
    await api.change(id, { isDeleted });
    if (isDeleted) tell(t('library.deleted', { name }));
    await refresh();
  }

  async function erase({ id, name }: PlanSummary): Promise<void> {
    const question = {
      title: t('library.erase'),
      text: t('library.erase.question', { name }),
      action: t('library.erase'),
      isFinal: true,
    };
    if (await confirm(question)) await api.erase(id).then(refresh);
  }

  function menuOf(summary: PlanSummary): MenuItem[] {
    const { id, name } = summary;
    return [
      { label: t('library.rename'), icon: Pencil, run: () => renamePlan(id, name).then(refresh) },
      {
        label: t('library.duplicate'),
        icon: Copy,
        run: async () => duplicatePlan(await loadPlan(`plans/${id}`), name),
      },
      { label: t('library.compare'), icon: GitCompare, run: () => (compared = id) },
      {
        label: t('library.download'),
        icon: Download,
        run: async () => downloadPlan(await loadPlan(`plans/${id}`), name),
      },
      { label: t('action.delete'), icon: Trash, run: () => setDeleted(summary, true) },
    ];
  }

  void refresh();
</script>

<section class="stack">
  <h2>{t('library.title')}</h2>
  {#if kept.length > 0}
    <ul class="card">
      {#each kept as plan (plan.id)}
        <li class="row">
          <button class="quiet grow open" onclick={() => showPlan(plan.id)}>
            <span class="grow name">
              <strong class="clip">{plan.name}</strong>
              <span class="caption clip">{approvalOf(plan)}</span>
            </span>
            <span class="muted">
              {t('count.lines', { count: plan.lines })}, {t('count.trains', { count: plan.trains })}
            </span>
            <span class="muted date">{dateAndTime(plan.savedAt)}</span>
          </button>
          <Menu look="icon" label={t('library.actions', { name: plan.name })} items={menuOf(plan)}><Ellipsis /></Menu>
        </li>
      {/each}
    </ul>
  {:else if plans}
    <div class="card"><Empty title={t('library.empty')} text={t('library.empty.hint')} /></div>
  {/if}
  <ReceivedList />
  {#if binned.length > 0}
    <details>
      <summary>{t('library.bin', { count: binned.length })}</summary>
      <ul class="card bin">
        {#each binned as plan (plan.id)}
          <li class="row">
            <span class="grow clip">{plan.name}</span>
            <button onclick={() => setDeleted(plan, false)}>{t('library.recover')}</button>
            <button class="quiet" onclick={() => erase(plan)}>{t('library.erase')}</button>
          </li>
        {/each}
      </ul>
    </details>
  {/if}
</section>

{#if compared}<CompareDialog source="plans/{compared}" onclose={() => (compared = undefined)} />{/if}

<style>
  .name {
    display: grid;
  }

  section :global {
    h2 {
      line-height: 30px;
    }

    ul.card {
      padding: 0;
    }

    li {
      padding: 4px 8px 4px 4px;
    }

    li + li {
      border-top: 1px solid var(--rule);
    }

    .open {
      gap: 16px;
      min-height: 40px;
      font-weight: 400;
      text-align: left;
    }

    strong {
      font-weight: 600;
    }

    .date {
      width: 140px;
      text-align: right;
    }

    .bin {
      margin-top: 8px;
    }

    .bin li {
      padding: 8px 8px 8px 16px;
    }
  }
</style>
