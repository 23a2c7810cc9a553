<script lang="ts">
  import { addCopies, startOf } from '../../shared/edits/copy.ts';
  import { itemsOf, withLinkedWork } from '../../shared/edits/items.ts';
  import { required, typedNumber } from '../../shared/edits/typed.ts';
  import { DAY, formatClock, MINUTES_PER_DAY, toSeconds } from '../../shared/time/clock.ts';
  import { t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import type { Editor } from './editor.svelte.ts';

  let { editor, onclose }: { editor: Editor; onclose: () => void } = $props();
  let every = $state('60');
  let times = $state('');
  const items = $derived(itemsOf(editor.plan, withLinkedWork(editor.plan, editor.selection)));

  const outcome = $derived.by(() => {
    try {
      const step = toSeconds(required(typedNumber(every, { least: 1, most: MINUTES_PER_DAY - 1 })));
      // More would lap the day and fall on the original.
      const most = Math.ceil(DAY / step) - 1;
      const count = typedNumber(times, { least: 1, most, isWhole: true }) ?? most;
      return { distances: Array.from({ length: count }, (_, n) => (n + 1) * step), problem: '' };
    } catch (error) {
      return { distances: [], problem: reasonOf(error) };
    }
  });

  function repeat(): void {
    editor.add(addCopies(editor.plan, items, outcome.distances));
    onclose();
  }
</script>

<Dialog title={t('repeat.title')} action={t('repeat.action')} isReady={!outcome.problem} onsubmit={repeat} {onclose}>
  <div class="columns">
    <label class="field"><span class="caption">{t('repeat.every')}</span><input bind:value={every} /></label>
    <label class="field">
      <span class="caption">{t('repeat.times')}</span><input bind:value={times} placeholder={t('repeat.allDay')} />
    </label>
  </div>
  <p class="notice" class:error={outcome.problem} role="status">
    {outcome.problem ||
      t('repeat.result', {
        count: outcome.distances.length,
        time: formatClock(startOf(items) + (outcome.distances.at(-1) ?? 0)),
      })}
  </p>
</Dialog>
