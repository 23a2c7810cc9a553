<!-- Formula 55 with this plan's numbers, in both readings. -->
<script lang="ts">
  import type { DwellRow, DwellTable } from '../../shared/indicators/dwell.ts';
  import { workedDwell } from '../../shared/indicators/worked.ts';
  import { language, t } from '../app/language.svelte.ts';

  let { dwell, kinds }: { dwell: DwellTable; kinds: readonly (keyof DwellRow)[] } = $props();
</script>

<div class="stack">
  <h2>{t('dwell.title')}</h2>
  <p class="notice">{t('dwell.formula')}</p>
  <div class="readings">
    {#each ['station', 'columnTotals'] as const as reading (reading)}
      <div>
        <h3>{t(`dwell.${reading}`)}</h3>
        <p class="caption">{t(`dwell.${reading}.note`)}</p>
        <dl>
          {#each kinds as kind (kind)}
            <dt>{t(`dwell.${kind}`)}</dt>
            <dd>{workedDwell(language(), dwell[reading][kind])}</dd>
          {/each}
        </dl>
      </div>
    {/each}
  </div>
</div>

<style>
  h2 {
    font-size: 14px;
  }

  .readings {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(400px, 100%), 1fr));
    gap: 10px 16px;
  }

  dl {
    display: grid;
    grid-template-columns: 150px 1fr;
    gap: 2px 8px;
    margin-top: 4px;
  }
</style>
