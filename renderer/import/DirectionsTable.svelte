<script lang="ts">
  import { byId } from '../../shared/collections.ts';
  import type { Mapping } from '../../shared/import/directions.ts';
  import type { Outcome } from '../../shared/import/index.ts';
  import { t } from '../app/language.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { type Choice, choicesOf, namedChoices } from '../ui/types.ts';
  import type { ImportJob } from './job.svelte.ts';

  /** No direction's id is a line break. */
  const OWN = '\n';

  let { job, outcome }: { job: ImportJob; outcome: Outcome } = $props();
  const directions = $derived(byId(outcome.plan.station.directions));
  const old = $derived(byId(outcome.before.station.directions));

  function choicesFor({ point: { name } }: Mapping): Choice[] {
    const known = namedChoices([...directions.values()]);
    return known.some(({ label }) => label === name)
      ? known
      : [...known, { value: OWN, label: t('import.ownDirection', { name }) }];
  }
</script>

<table class="figures">
  <caption class="muted">{t('import.directions.hint')}</caption>
  <thead>
    <tr>
      <th>{t('import.point')}</th>
      <th style:width="70px">{t('list.trains')}</th>
      <th style:width="260px">{t('field.direction')}</th>
      <th style:width="190px">{t('field.end')}</th>
      <th style:width="96px">{t('import.details')}</th>
    </tr>
  </thead>
  <tbody>
    {#each outcome.mappings as mapping, n (n)}
      {@const { point, direction: id, basis, trains } = mapping}
      {@const { name = '', end = 'X' } = directions.get(id) ?? {}}
      <tr>
        <th class="clip" scope="row">{point.name}</th>
        <td>{trains}</td>
        <td>
          <Select
            hideLabel
            label={t('import.directionOf', { name: point.name })}
            value={id}
            choices={choicesFor(mapping)}
            choose={(chosen) => job.directions.set(point.id, chosen === OWN ? null : chosen)}
          />
        </td>
        <td>
          {#if old.has(id) || outcome.mappings.findIndex((it) => it.direction === id) < n}
            <span class="muted">{t(`end.${end}`)}</span>
          {:else}
            <Select
              hideLabel
              label={t('import.endOf', { name })}
              value={end}
              choices={choicesOf(['X', 'Y'] as const, (it) => t(`end.${it}`))}
              choose={(chosen) => job.ends.set(id, chosen)}
            />
          {/if}
        </td>
        <td class="muted">{t(`basis.${basis}`)}</td>
      </tr>
    {/each}
  </tbody>
</table>
