<script lang="ts">
  import { breakupNorm } from '../../shared/capacity/breakup-time.ts';
  import { change } from '../../shared/edits/change.ts';
  import { USUAL_MINUTES } from '../../shared/edits/propose/resources.ts';
  import { LIMITS } from '../../shared/edits/typed.ts';
  import { FALLBACK_NORMS } from '../../shared/plan/facts.ts';
  import { type Norm, NORMS } from '../../shared/plan/vocabulary.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import NumberField from '../ui/NumberField.svelte';

  let { editor }: { editor: Editor } = $props();
  const fallbacks: Partial<Record<Norm, number>> = $derived({
    ...FALLBACK_NORMS,
    ...USUAL_MINUTES,
    breakup: breakupNorm(editor.plan.station) ?? USUAL_MINUTES.breakup,
  });

  function set(norm: Norm, value: number | undefined): void {
    editor.commit(change(editor.plan, ({ station }) => ((station.norms ??= {})[norm] = value)));
  }
</script>

<div class="card">
  {#each NORMS as norm (norm)}
    <NumberField
      label="{t(`norm.${norm}`)} ({t(norm === 'wagonLength' ? 'unit.metres' : 'unit.minutes')})"
      value={editor.plan.station.norms?.[norm]}
      fallback={fallbacks[norm]}
      limits={norm === 'wagonLength' ? { least: 1, most: 100 } : LIMITS.minutes}
      commit={(value) => set(norm, value)}
    />
  {/each}
</div>

<style>
  .card {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 10px 16px;
  }
</style>
