<script lang="ts">
  import { listedByHand, withoutHandLists } from '../../shared/edits/layout/index.ts';
  import { addEntries } from '../../shared/edits/station.ts';
  import { busiestOf } from '../../shared/layout/busiest.ts';
  import { switchesOfRow } from '../../shared/layout/ways.ts';
  import type { Traffic } from '../../shared/timeline/holds.ts';
  import { num, t } from '../app/language.svelte.ts';
  import { attempt } from '../editor/commands/index.ts';
  import type { Editor } from '../editor/editor.svelte.ts';

  let { editor, traffic }: { editor: Editor; traffic: Traffic } = $props();
  const diagonals = $derived(busiestOf(traffic));
  const byHand = $derived(listedByHand(editor.plan).length);
  const strays = $derived(
    editor.plan.station.switches.filter(({ id }) => switchesOfRow(traffic.ways.network, id).length === 0),
  );
  const add = (id: string): void => attempt(() => editor.commit(addEntries(editor.plan, 'switches', [{ id }])));
</script>

{#if byHand > 0}
  <div class="notice warning stack">
    <p>{t('routes.handLists', { count: byHand })}</p>
    <div><button onclick={() => editor.commit(withoutHandLists(editor.plan))}>{t('routes.useLayout')}</button></div>
  </div>
{/if}
{#if diagonals.length > 0}
  <section>
    <h3>{t('routes.busiest')}</h3>
    <table class="figures">
      <thead>
        <tr>
          <th class="text">{t('route.section.switches')}</th><th>{t('routes.busiest.minutes')}</th><th>
            {t('routes.busiest.row')}
          </th>
        </tr>
      </thead>
      <tbody>
        {#each diagonals as { name, minutes, hasRow }, n (n)}
          <tr>
            <th scope="row">{name}</th>
            <td>{num(Math.round(minutes))}</td>
            <td>
              {#if hasRow}<span class="muted">{t('routes.busiest.has')}</span>
              {:else}
                <button class="link" title={t('routes.busiest.addNamed', { name })} onclick={() => add(name)}>
                  {t('routes.busiest.add')}
                </button>
              {/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </section>
{/if}
{#if strays.length > 0}<p class="caption">
    {t('routes.strayRows', { names: strays.map(({ id }) => id).join(', ') })}
  </p>{/if}

<style>
  .link {
    min-height: 0;
    padding: 0;
  }
</style>
