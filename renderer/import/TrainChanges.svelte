<script lang="ts">
  import { byId } from '../../shared/collections.ts';
  import { Describer } from '../../shared/describe/facts.ts';
  import { changedFields } from '../../shared/describe/import.ts';
  import { daysText } from '../../shared/edits/typed-days.ts';
  import type { Outcome } from '../../shared/import/index.ts';
  import type { TrainChange } from '../../shared/import/report.ts';
  import { directionOf, firstLineOf, trainName } from '../../shared/plan/facts.ts';
  import { SIDES } from '../../shared/plan/vocabulary.ts';
  import { formatClock } from '../../shared/time/clock.ts';
  import { language, t } from '../app/language.svelte.ts';

  let { outcome, changes }: { outcome: Outcome; changes: TrainChange[] } = $props();
  const describer = $derived(new Describer(language(), outcome.plan));
  const trains = $derived(byId(outcome.plan.trains));

  function detailsOf(change: TrainChange): string {
    const { days, continuesAs = '', arrival, departure } = change.train;
    const onward = trains.get(continuesAs);
    const fields = changedFields(language(), outcome.before, outcome.plan, change);
    const facts = [
      describer.wagons((arrival ?? departure)?.wagons),
      departure?.takes?.destinations.length && `${t('field.takes')}: ${departure.takes.destinations.join(', ')}`,
      onward && t('import.onward', { name: trainName(onward) }),
      daysText(language(), days, 1),
    ];
    return fields.join('\n') || facts.filter(Boolean).join('; ');
  }
</script>

<table class="figures">
  <thead>
    <tr>
      <th style:width="92px">{t('import.change')}</th>
      <th style:width="90px">{t('field.train')}</th>
      {#each SIDES as side (side)}
        <th style:width="72px">{t(`side.${side}`)}</th>
        <th style:width="136px">{t(`field.direction.${side}`)}</th>
      {/each}
      <th style:width="48px">{t('field.line')}</th>
      <th>{t('import.details')}</th>
    </tr>
  </thead>
  <tbody>
    {#each changes as change (change.type + change.train.id)}
      {@const { train, type } = change}
      <tr>
        <td><span class="kind {type}">{t(`change.${type}`)}</span></td>
        <th class="clip" scope="row">{trainName(train)}</th>
        {#each SIDES as side (side)}
          {@const direction = describer.direction(directionOf(train, side))}
          <td>{train[side] && formatClock(train[side].at)}</td>
          <td class="clip" title={direction}>{direction}</td>
        {/each}
        <td class="clip">{firstLineOf(train) ?? '–'}</td>
        <td class="details">{detailsOf(change)}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .kind {
    padding: 1px 7px;
    border-radius: 9px;
    color: var(--muted);
    font-size: 12px;
    white-space: nowrap;
  }

  .added {
    background: var(--good-soft);
    color: var(--good);
  }

  .removed {
    background: var(--error-soft);
    color: var(--error);
  }

  .retimed,
  .changed {
    background: var(--warning-soft);
    color: var(--warning);
  }

  .details {
    color: var(--muted);
    font-size: 12px;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
