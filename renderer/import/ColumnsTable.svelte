<script lang="ts">
  import { layoutOf } from '../../shared/import/index.ts';
  import { COLUMN_ROLES, labelOfRole } from '../../shared/table/roles.ts';
  import { columnLetter, type TextTable } from '../../shared/table/table.ts';
  import { t } from '../app/language.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { choicesOf } from '../ui/types.ts';
  import type { ImportJob } from './job.svelte.ts';

  const SAMPLES = 6;

  let { job, table, onchoose }: { job: ImportJob; table: TextTable; onchoose: () => void } = $props();
  const { heading, roles } = $derived(layoutOf(table, job.choices, job.into));
  const choices = $derived(choicesOf(COLUMN_ROLES, (role) => t(labelOfRole(role))));
  const samplesOf = (n: number): string =>
    table.rows
      .slice(heading.end)
      .flatMap((row) => row[n] || [])
      .slice(0, SAMPLES)
      .join(' · ');
</script>

<table class="figures">
  <caption class="muted">{table.file} · {t('import.columns.hint')}</caption>
  <thead>
    <tr>
      <th style:width="220px">{t('template.column')}</th>
      <th style:width="280px">{t('import.holds')}</th>
      <th>{t('import.samples')}</th>
    </tr>
  </thead>
  <tbody>
    {#each roles as role, n (n)}
      <tr>
        <th class="clip" scope="row"><kbd>{columnLetter(n)}</kbd> {heading.texts[n]}</th>
        <td>
          <Select
            hideLabel
            label={t('import.column', { name: columnLetter(n) })}
            value={role}
            {choices}
            choose={(chosen) => (job.setRole(table, n, chosen), onchoose())}
          />
        </td>
        <td class="clip muted">{samplesOf(n)}</td>
      </tr>
    {/each}
  </tbody>
</table>
