<!-- What the tabs of the Routes view have in common: the schematic, its key, and a panel beside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../app/language.svelte.ts';
  import { LIGHTS } from './lights.ts';

  interface Props {
    lights?: (keyof typeof LIGHTS)[];
    hint?: string;
    children: Snippet;
    head?: Snippet;
    panel: Snippet;
  }

  let { lights = [], hint, children, head, panel }: Props = $props();
</script>

<div class="stage">
  <div class="main">
    {@render children()}
    <p class="row caption key">
      {#each lights as light (light)}<span class="row">
          <i style:background={LIGHTS[light]}></i>{t(`routes.key.${light}`)}
        </span>{/each}
      {hint}
    </p>
  </div>
  <aside>
    {@render head?.()}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="stack panel" role="region" aria-label={t('panel.selection')} tabindex="0">{@render panel()}</div>
  </aside>
</div>

<style>
  .stage {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .main,
  aside {
    display: flex;
    flex-direction: column;
    background: var(--paper);
  }

  .main {
    flex: 1;
    min-width: 0;
  }

  aside {
    width: 340px;
    border-left: 1px solid var(--rule);
  }

  .panel {
    position: relative;
    overflow: auto;
    flex: 1;
    grid-auto-rows: max-content;
    padding: 10px 12px;
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }

  .key {
    gap: 16px;
    padding: 4px 12px;
    border-top: 1px solid var(--rule);
  }

  .key span {
    gap: 5px;
  }

  i {
    width: 16px;
    height: 6px;
    border-radius: 3px;
  }
</style>
