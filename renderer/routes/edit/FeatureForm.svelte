<script lang="ts">
  import { LIMITS, required } from '../../../shared/edits/typed.ts';
  import { type Feature, MAX_COORDINATE } from '../../../shared/plan/layout-data.ts';
  import { t } from '../../app/language.svelte.ts';
  import Field from '../../ui/Field.svelte';
  import NumberField from '../../ui/NumberField.svelte';

  let { feature, set }: { feature: Feature; set: (fields: Partial<Feature>) => void } = $props();
</script>

<Field
  label={t('layout.field.name')}
  value={feature.name}
  placeholder={t(`part.${feature.kind}`)}
  commit={(name) => set({ name: name || undefined })}
/>
<div class="columns">
  <NumberField
    label={t('layout.field.length')}
    value={feature.length}
    limits={LIMITS.metres}
    commit={(length) => set({ length })}
  />
  <NumberField
    label={t('layout.field.width')}
    value={feature.width}
    limits={{ least: 1, most: MAX_COORDINATE, isWhole: true }}
    commit={(width) => set({ width: required(width) })}
  />
</div>
