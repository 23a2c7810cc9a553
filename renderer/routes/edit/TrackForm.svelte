<script lang="ts">
  import { LIMITS } from '../../../shared/edits/typed.ts';
  import type { Network } from '../../../shared/layout/network.ts';
  import { MAX_GRADIENT, type Track } from '../../../shared/plan/layout-data.ts';
  import { t } from '../../app/language.svelte.ts';
  import Check from '../../ui/Check.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Select from '../../ui/Select.svelte';

  let { network, track, set }: { network: Network; track: Track; set: (fields: Partial<Track>) => void } = $props();
  const measured = $derived(network.graph.steps.find((step) => step.track === track)?.length);
</script>

<Select
  label={t('layout.field.line')}
  value={track.line}
  choices={network.station.lines.map(({ id }) => ({ value: id, label: id }))}
  choose={(line) => set({ line })}
  clear={() => set({ line: undefined })}
/>
<div class="columns">
  <NumberField
    label={t('layout.field.length')}
    value={track.length}
    fallback={measured && Math.round(measured)}
    limits={LIMITS.metres}
    commit={(length) => set({ length })}
  />
  <NumberField
    label={t('layout.field.gradient')}
    value={track.gradient}
    fallback={0}
    limits={{ least: -MAX_GRADIENT, most: MAX_GRADIENT }}
    commit={(gradient) => set({ gradient })}
  />
</div>
<p class="caption">{t('layout.track.hint')}</p>
<Check
  label={t('layout.field.uncontrolled')}
  value={track.uncontrolled}
  commit={(uncontrolled) => set({ uncontrolled })}
/>
