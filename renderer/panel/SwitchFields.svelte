<!-- The switch rows of one movement: what the layout gives, or lists by hand in its place. -->
<script lang="ts">
  import type { Operation } from '../../shared/plan/schema.ts';
  import type { Hold } from '../../shared/timeline/holds.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Tags from '../ui/Tags.svelte';

  type Lists = Pick<Operation, 'via' | 'hostile'>;

  interface Props {
    editor: Editor;
    lists: Lists;
    holds: readonly Hold[];
    set: (fields: Lists) => void;
  }

  let { editor, lists, holds, set }: Props = $props();
  const { switches, layout } = $derived(editor.plan.station);
  const all = $derived(switches.map(({ id }) => id));
  const via = $derived(all.filter((id) => holds.some(({ way }) => way.via.includes(id))));
  const hostile = $derived(all.filter((id) => !via.includes(id) && holds.some(({ way }) => way.hostile.includes(id))));
  const isByHand = $derived(Boolean(lists.via ?? lists.hostile));
  // An empty list says that the movement passes none, whatever the layout gives.
  const none = $derived(layout && isByHand ? [] : undefined);
</script>

{#if holds.length > 0 && !isByHand}
  <div class="field">
    <span class="caption">{t('routes.fromLayout')}</span>
    {#if all.length > 0}<p>
        {t('field.via')}: {via.join(', ') || '–'}<br />{t('field.hostile')}: {hostile.join(', ') || '–'}
      </p>{/if}
    <div class="row">
      <button class="link" onclick={() => (editor.view = 'routes')}>{t('routes.show')}</button>
      {#if all.length > 0}<button class="link" onclick={() => set({ via, hostile })}>
          {t('routes.editByHand')}
        </button>{/if}
    </div>
  </div>
{:else if all.length > 0}
  <div class="columns">
    <Tags label={t('field.via')} values={lists.via ?? via} {all} commit={(own) => set({ via: own ?? none })} />
    <Tags label={t('field.hostile')} values={lists.hostile} {all} commit={(own) => set({ hostile: own ?? none })} />
  </div>
{/if}
{#if layout && isByHand}<button class="link" onclick={() => set({ via: undefined, hostile: undefined })}>
    {t('routes.useLayout')}
  </button>{/if}
