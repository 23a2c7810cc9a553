<!-- The station at any minute, or the routes of what is selected on the sheet. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { itemsOf } from '../../shared/edits/items.ts';
  import { firstTimeOf, trainName } from '../../shared/plan/facts.ts';
  import { formatClock, MINUTE, wrap } from '../../shared/time/clock.ts';
  import type { Traffic } from '../../shared/timeline/holds.ts';
  import { momentOf } from '../../shared/timeline/moment.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Select from '../ui/Select.svelte';
  import Busiest from './Busiest.svelte';
  import FaultMarks from './FaultMarks.svelte';
  import { LIGHTS } from './lights.ts';
  import LitRoutes from './LitRoutes.svelte';
  import Losses from './Losses.svelte';
  import Movements from './Movements.svelte';
  import Rings from './Rings.svelte';
  import Schematic from './Schematic.svelte';
  import Stage from './Stage.svelte';
  import Standing from './Standing.svelte';
  import TimeBar from './TimeBar.svelte';

  let { editor, traffic }: { editor: Editor; traffic: Traffic } = $props();
  const desk = $derived(editor.desk);
  const { network } = $derived(traffic.ways);
  const { timeline, plan, findings } = $derived(editor.settled);
  const moment = $derived(momentOf(timeline, desk.time));
  const { trains, operations } = $derived(itemsOf(plan, editor.selection));
  const chosen = $derived([
    ...trains.flatMap((it) => traffic.ofTrain(it)),
    ...operations.flatMap((it) => traffic.ofWork(it)),
  ]);
  const isChosen = $derived(trains.length + operations.length > 0);
  const holds = $derived(isChosen ? chosen : moment.holds);
  const routes = $derived(holds.flatMap(({ way }) => way.routes));
  const clashes = $derived(
    holds.flatMap((a) =>
      holds.flatMap((b) => {
        const isNow =
          a.type === 'train' && a.subject !== b.subject && moment.holds.includes(a) && moment.holds.includes(b);
        return (isNow && a.way.conflictWith(b.way)?.spots) || [];
      }),
    ),
  );
  const choices = $derived(
    plan.trains
      .toSorted((a, b) => firstTimeOf(a) - firstTimeOf(b))
      .map((train) => ({ value: train.id, label: `${formatClock(firstTimeOf(train))} · ${trainName(train)}` })),
  );

  // The first whole minute at which all that is selected has begun, if there is one, as for the two of a finding.
  $effect.pre(() => {
    void editor.selection;
    untrack(() => {
      const start = (
        chosen.findLast((a) => chosen.some((b) => b.subject !== a.subject && wrap(a.start - b.start) < b.length)) ??
        chosen[0]
      )?.start;
      const time = start ?? (trains[0] ? firstTimeOf(trains[0]) : operations[0]?.at);
      if (time !== undefined) desk.time = wrap(Math.ceil(time / MINUTE) * MINUTE);
    });
  });
</script>

<Stage lights={['route', 'shunting', 'overlap', 'flank', 'standing']}>
  <Schematic {network} lens={desk.lens}>
    {#snippet under()}
      <Standing {network} {moment} layer="tracks" />
      <LitRoutes {network} routes={routes.filter(({ kind }) => kind === 'shunting')} colour={LIGHTS.shunting} />
      <LitRoutes {network} routes={routes.filter(({ kind }) => kind !== 'shunting')} />
      <FaultMarks {network} />
    {/snippet}
    {#snippet over()}
      <Standing {network} {moment} layer="labels" />
      <Rings places={clashes.map(({ node }) => node)} />
    {/snippet}
  </Schematic>
  <TimeBar {traffic} {findings} time={desk.time} set={(time) => (editor.select([]), (desk.time = time))} />

  {#snippet panel()}
    <Select
      label={t('routes.train')}
      value={trains[0]?.id}
      {choices}
      choose={(id) => editor.select([`train:${id}`])}
      clear={() => editor.select([])}
    />
    <Movements {editor} {network} {holds} {isChosen} />
    <Busiest {editor} {traffic} />
    <Losses {editor} />
  {/snippet}
</Stage>
