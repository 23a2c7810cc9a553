<!-- Formula 56 with this plan's numbers. -->
<script lang="ts">
  import type { LocomotiveNeed } from '../../shared/indicators/locomotives.ts';
  import { workedNeed } from '../../shared/indicators/worked.ts';
  import { language, num, t } from '../app/language.svelte.ts';

  let { need }: { need: LocomotiveNeed } = $props();
</script>

<div class="stack">
  <h2>{t('need.title')}</h2>
  <p class="notice">{t('need.formula')}</p>
  <div>
    <p>{workedNeed(language(), need)}</p>
    {#if need.whole !== null}<h3>{t('need.whole', { count: need.whole })}</h3>{/if}
  </div>
  {#if need.hostileMinutes}<p>{t('need.hostile', { minutes: num(need.hostileMinutes) })}</p>{/if}
  <p class="caption">{t('need.note')}</p>
</div>

<style>
  h2 {
    font-size: 14px;
    text-wrap: balance;
  }
</style>
