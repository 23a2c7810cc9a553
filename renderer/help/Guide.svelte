<script lang="ts">
  import { language, t } from '../app/language.svelte.ts';
  import { GUIDE } from './guide.ts';

  let article: HTMLElement | undefined = $state();
  const headings = $derived([...(article?.querySelectorAll('h2') ?? [])]);
</script>

<div class="guide">
  <nav aria-label={t('help.contents')}>
    {#each headings as heading, n (n)}
      <button type="button" class="quiet" lang="ro" onclick={() => heading.scrollIntoView()}>
        {heading.textContent}
      </button>
    {/each}
    {#if language() !== 'ro'}<p class="caption">{t('help.inRomanian')}</p>{/if}
  </nav>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <article lang="ro" tabindex="0" aria-label={t('help.guide')} bind:this={article}>
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- the project's own text, never a user's -->
    {@html GUIDE}
  </article>
</div>

<style>
  .guide {
    display: grid;
    grid-template: calc(100vh - 210px) / 230px minmax(0, 1fr);
    gap: 20px;
  }

  nav {
    display: grid;
    align-content: start;
    gap: 2px;
  }

  nav button {
    justify-content: start;
  }

  nav p {
    padding: 10px;
  }

  article {
    overflow: auto;
    padding-right: 20px;
    font-size: 14px;
    line-height: 1.55;
    outline-offset: -2px;
    user-select: text;

    :global {
      > * {
        max-width: 860px;
        margin: 0 0 12px;
      }

      h2 {
        padding-top: 12px;
        font-size: 18px;
      }

      ul,
      ol {
        padding-left: 22px;
        list-style: revert;
      }

      img {
        max-width: min(100%, 640px);
        border: 1px solid var(--edge);
        border-radius: var(--radius);
      }

      table {
        border-collapse: collapse;
      }

      th,
      td {
        padding: 4px 10px;
        border: 1px solid var(--rule);
        text-align: left;
      }

      code {
        padding: 0 4px;
        border-radius: 4px;
        background: var(--rule);
      }
    }
  }
</style>
