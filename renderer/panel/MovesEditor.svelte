<!-- The wagons that an operation moves, beside those that stand where it takes them from. -->
<script lang="ts">
  import { Describer } from '../../shared/describe/facts.ts';
  import { groupsOf, setOperationFields } from '../../shared/edits/operations.ts';
  import { gatheringLines, movesOf, standingOn } from '../../shared/edits/propose/wagons.ts';
  import type { Move, Operation } from '../../shared/plan/schema.ts';
  import { formatClock } from '../../shared/time/clock.ts';
  import { language, t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { namedChoices } from '../ui/types.ts';
  import Section from './Section.svelte';
  import WagonRows from './WagonRows.svelte';

  let { editor, operation }: { editor: Editor; operation: Operation } = $props();
  const { timeline, plan } = $derived(editor.settled);
  const rows = $derived(operation.moves ?? []);
  const lines = $derived(namedChoices(plan.station.lines));

  /** The lines of a new row: those of the last one, or else the likeliest for this kind of work. */
  const ends = $derived.by(() => {
    const own = operation.line ?? plan.station.lines[0]?.id ?? '';
    const sorting = gatheringLines(timeline)[0]?.id ?? own;
    const arrivalLine = timeline.lookup.trains.get(operation.train ?? '')?.arrival?.line;
    const [from, to] = operation.kind === 'breakup' ? [arrivalLine ?? own, sorting] : [sorting, own];
    return rows.at(-1) ?? { from: operation.from ?? from, to: operation.to ?? to };
  });
  const offers = $derived(
    [...new Set([...rows, ends].map(({ from }) => from))].map((line) => ({
      line,
      moves: movesOf(standingOn(timeline, line, operation.at, operation.id), line, ends.to),
    })),
  );

  function commit(moves: Move[]): void {
    editor.commit(setOperationFields(plan, operation, { moves: moves.length > 0 ? moves : undefined }));
  }
</script>

<Section title={t('panel.moves')}>
  <WagonRows
    {rows}
    {commit}
    heading={t('field.fromTo')}
    fresh={(): Move => ({ kind: 'processed', count: 1, from: ends.from, to: ends.to })}
  >
    {#snippet rest(move, set)}
      <Select hideLabel label={t('field.from')} value={move.from} choices={lines} choose={(from) => set({ from })} />
      <Select hideLabel label={t('field.to')} value={move.to} choices={lines} choose={(to) => set({ to })} />
    {/snippet}
  </WagonRows>
  {#each offers as { line, moves } (line)}
    {@const wagons = new Describer(language(), plan).wagons(groupsOf(moves)) || t('dwell.noWagons')}
    <p class="notice row">
      <span class="grow">{t('panel.standing', { line, time: formatClock(operation.at), wagons })}</span>
      {#if moves.length > 0 && operation.kind !== 'breakup'}
        <button class="link" onclick={() => commit([...rows.filter(({ from }) => from !== line), ...moves])}>
          {t('panel.takeAll')}
        </button>
      {/if}
    </p>
  {/each}
</Section>

<style>
  p {
    padding: 5px 8px;
    font-size: 12px;
  }
</style>
