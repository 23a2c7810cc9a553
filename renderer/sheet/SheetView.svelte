<script lang="ts">
  import { ContextMenu } from 'bits-ui';
  import { t } from '../app/language.svelte.ts';
  import CommandButton from '../editor/CommandButton.svelte';
  import { EDIT_COMMANDS } from '../editor/commands/edit.ts';
  import { menuOf } from '../editor/commands/index.ts';
  import { ZOOM_COMMANDS } from '../editor/commands/navigation.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import SidePanel from '../panel/SidePanel.svelte';
  import Empty from '../ui/Empty.svelte';
  import MenuItems from '../ui/MenuItems.svelte';
  import Overview from './Overview.svelte';
  import { paintRuler, RULER_PIXELS } from './paint/ruler.ts';
  import RowNames from './RowNames.svelte';
  import SheetCanvas from './SheetCanvas.svelte';
  import Toolbar from './Toolbar.svelte';
  import TrainSearch from './TrainSearch.svelte';

  let { editor }: { editor: Editor } = $props();
  const { board, plan } = $derived(editor);
  const hint = $derived(
    board.tool !== 'select'
      ? `${t(`tool.${board.tool}.hint`)} ${t('tool.leave')}`
      : plan.trains.length + plan.operations.length === 0 && t('sheet.empty.hint'),
  );
</script>

{#if plan.station.lines.length === 0}
  <Empty title={t('sheet.noLines')} text={t('sheet.noLines.hint')}>
    <button class="primary" onclick={() => (editor.view = 'station')}>{t('sheet.toStation')}</button>
  </Empty>
{:else}
  <div class="view">
    <Toolbar {editor} />
    <div class="beside">
      <div class="sheet grow" style:--ruler="{RULER_PIXELS + 1}px">
        <div class="corner"><TrainSearch {editor} /></div>
        <div class="ruler"><canvas {@attach (canvas) => paintRuler(canvas, board.camera)}></canvas></div>
        <ContextMenu.Root>
          <ContextMenu.Trigger class="day" tabindex={undefined}>
            <SheetCanvas {editor} />
            {#if hint}<p class="notice hint">{hint}</p>{/if}
          </ContextMenu.Trigger>
          <ContextMenu.Portal>
            <ContextMenu.Content class="floating menu">
              <MenuItems items={menuOf(editor, EDIT_COMMANDS)} />
            </ContextMenu.Content>
          </ContextMenu.Portal>
        </ContextMenu.Root>
        <RowNames {editor} />
        <div class="row zoom">
          {#each ZOOM_COMMANDS as command (command)}<CommandButton {editor} {command} />{/each}
          <span class="grow caption">{t('sheet.overview')}</span>
        </div>
        <Overview {editor} />
      </div>
      {#if editor.panel}<SidePanel {editor} />{/if}
    </div>
  </div>
{/if}

<style>
  .view {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }

  .beside {
    display: flex;
  }

  .sheet {
    display: grid;
    grid-template: var(--ruler) minmax(0, 1fr) 35px / 228px minmax(0, 1fr);
    background: var(--paper);
  }

  .corner,
  .ruler {
    overflow: hidden;
    border-bottom: 1px solid var(--edge);
    contain: strict;
  }

  .corner {
    padding: 3px 6px;
    border-right: 1px solid var(--edge);
  }

  .sheet :global(.day) {
    position: relative;
    grid-area: 2 / 2;
    contain: strict;
  }

  .zoom {
    gap: 0;
    padding: 0 8px 0 4px;
    border-right: 1px solid var(--edge);
    text-align: right;
  }

  .zoom,
  .sheet :global(.strip) {
    border-top: 1px solid var(--edge);
  }

  .hint {
    position: absolute;
    bottom: 22px;
    left: 8px;
    max-width: calc(100% - 32px);
    padding: 4px 10px;
    box-shadow: 0 0 0 1px rgb(23 99 173 / 0.25);
    font-size: 12px;
    pointer-events: none;
  }
</style>
