<script lang="ts">
  import { hourColour } from '../../shared/capacity/colours.ts';
  import { type Element, keyOf } from '../../shared/capacity/element.ts';
  import { HOUR } from '../../shared/time/clock.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';

  let { editor, elements }: { editor: Editor; elements: readonly Element[] } = $props();
  const rows = $derived(elements.filter(({ hours }) => hours));
</script>

{#if rows[0]}
  <section class="card stack" aria-label={t('capacity.hours')}>
    <div>
      <h3>{t('capacity.hours')}</h3>
      <p class="caption">{t('capacity.hours.note')} {t('capacity.hours.hint')}</p>
    </div>
    <div class="map">
      <span></span>
      {#each rows[0].hours?.keys() ?? [] as hour (hour)}<span class="caption hour">{hour}</span>{/each}
      {#each rows as element (keyOf(element))}
        {@const name = t(element.title)}
        <span class="clip" title={name}>{name}</span>
        {#each element.hours ?? [] as { share, row }, hour (hour)}
          {@const percent = Math.round(share * 100)}
          {@const label = t('capacity.hour', { name, hour, percent })}
          <button
            style:background={hourColour(share)}
            title={label}
            aria-label={label}
            onclick={() => editor.board.showPlace((hour + 0.5) * HOUR, row)}
          >
            {percent || ''}
          </button>
        {/each}
      {/each}
    </div>
  </section>
{/if}

<style>
  .map {
    display: grid;
    grid-template-columns: 210px repeat(24, minmax(0, 1fr));
    align-items: center;
    gap: 2px;
  }

  .hour {
    text-align: center;
  }

  button {
    min-height: 24px;
    padding: 0;
    border-color: transparent;
    border-radius: 3px;
    font-size: 11px;
    font-weight: 400;

    &:hover {
      border-color: var(--accent);
    }
  }
</style>
