<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import { DUTY_USES, type DutyUse, locomotiveDays } from '../../shared/indicators/hours.ts';
  import { INKS } from '../../shared/sheet/inks.ts';
  import { DAY, formatClock, HOUR } from '../../shared/time/clock.ts';
  import type { Timeline } from '../../shared/timeline/index.ts';
  import { num, t } from '../app/language.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import Key from './Key.svelte';

  const COLOURS: Record<DutyUse, string> = {
    shunting: INKS.process.fill,
    light: '#3fae86',
    hostile: '#9b7bc4',
    servicing: '#efc23f',
    idle: INKS.shade.fill,
  };
  const x = scaleLinear([0, DAY], [0, 100]);

  let { timeline }: { timeline: Timeline } = $props();
  const days = $derived(locomotiveDays(timeline));
</script>

{#if days.length === 0}
  <Empty title={t('indicators.noLocomotives')} text={t('indicators.noLocomotives.hint')} />
{:else}
  <Key entries={DUTY_USES.map((use) => ({ colour: COLOURS[use], label: t(`duty.${use}`) }))} />
  <table class="figures">
    <thead>
      <tr>
        <th class="text">{t('field.locomotive')}</th>
        <th class="plot">
          <div>
            {#each [0, 3, 6, 9, 12, 15, 18, 21, 24] as hour (hour)}<span style:left="{x(hour * HOUR)}%">
                {hour}
              </span>{/each}
          </div>
        </th>
        {#each DUTY_USES as use (use)}<th>{t(`duty.${use}`)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each days as { id, parts, minutes } (id)}
        <tr>
          <th scope="row">{id}</th>
          <td class="plot">
            <div>
              {#each parts as { use, piece: [from, to] }, n (n)}
                <i
                  style:left="{x(from)}%"
                  style:width="{x(to - from)}%"
                  style:background={COLOURS[use]}
                  title="{t(`duty.${use}`)} {formatClock(from)} – {formatClock(to)}"
                ></i>
              {/each}
            </div>
          </td>
          {#each DUTY_USES as use (use)}<td>{num(minutes[use])}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  table .plot {
    width: 56%;
    padding-inline: 14px;
  }

  .plot div {
    position: relative;
    height: 18px;
  }

  i,
  span {
    position: absolute;
    height: 100%;
  }

  span {
    translate: -50%;
  }
</style>
