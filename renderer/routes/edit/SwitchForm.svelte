<script lang="ts">
  import { LIMITS } from '../../../shared/edits/typed.ts';
  import { SWITCH_LENGTH } from '../../../shared/layout/graph.ts';
  import { DIVERGING_SPEED } from '../../../shared/layout/route.ts';
  import { type LayoutNode, MAX_SPEED, POSITIONS } from '../../../shared/plan/layout-data.ts';
  import { t } from '../../app/language.svelte.ts';
  import Check from '../../ui/Check.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Select from '../../ui/Select.svelte';

  let { node, set }: { node: LayoutNode; set: (fields: Partial<LayoutNode>) => void } = $props();
  const depths = $derived([0, 1, 2].map((count) => ({ value: String(count), label: t('layout.depth', { count }) })));
</script>

<div class="columns">
  <NumberField
    label={t('layout.field.switchLength')}
    value={node.length}
    fallback={SWITCH_LENGTH}
    limits={LIMITS.metres}
    commit={(length) => set({ length })}
  />
  <NumberField
    label={t('layout.field.speed')}
    value={node.speed}
    fallback={DIVERGING_SPEED}
    limits={{ least: 1, most: MAX_SPEED }}
    commit={(speed) => set({ speed })}
  />
</div>
<Check label={t('layout.field.swapped')} value={node.swapped} commit={(swapped) => set({ swapped })} />
<h3>{t('layout.exceptions')}</h3>
<div class="columns">
  {#each ['plusDepth', 'minusDepth'] as const as field (field)}
    <Select
      label={t(`layout.field.${field}`)}
      value={node[field]?.toString()}
      choices={depths}
      choose={(depth) => set({ [field]: Number(depth) })}
      clear={() => set({ [field]: undefined })}
    />
  {/each}
</div>
<Select
  label={t('layout.field.preferred')}
  value={node.preferred}
  choices={POSITIONS.map((value) => ({ value, label: t(`position.${value}`) }))}
  choose={(preferred) => set({ preferred })}
  clear={() => set({ preferred: undefined })}
/>
{#each ['covering', 'postProtection'] as const as field (field)}
  <Check label={t(`layout.field.${field}`)} value={node[field]} commit={(value) => set({ [field]: value })} />
{/each}
