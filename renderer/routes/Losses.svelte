<script lang="ts">
  import { sumOf } from '../../shared/collections.ts';
  import { trainName } from '../../shared/plan/facts.ts';
  import { operationKey } from '../../shared/plan/item.ts';
  import { formatClock, toMinutes } from '../../shared/time/clock.ts';
  import { num, t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';

  let { editor }: { editor: Editor } = $props();
  const losses = $derived(
    editor.settled.timeline.losses
      .filter(({ operation }) => operation.locomotive !== undefined)
      .sort((a, b) => a.operation.at - b.operation.at),
  );
</script>

{#if losses.length > 0}
  <section>
    <h3>{t('routes.losses', { minutes: num(toMinutes(sumOf(losses, ({ seconds }) => seconds))) })}</h3>
    {#each losses as { type, operation, seconds, causes }, n (n)}
      {@const trains = [...new Set(causes.flatMap((it) => (it.type === 'train' ? trainName(it.subject) : [])))].join(
        ', ',
      )}
      <button class="link" onclick={() => editor.select([operationKey(operation)])}>
        {t(`routes.loss.${type}`, {
          id: operation.locomotive ?? '',
          minutes: num(Math.round(10 * toMinutes(seconds)) / 10),
          time: formatClock(operation.at),
          trains,
        })}
      </button>
    {/each}
  </section>
{/if}

<style>
  .link {
    display: flex;
    padding: 0;
    font-weight: 400;
  }
</style>
