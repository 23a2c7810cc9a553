<script lang="ts">
  import { untrack } from 'svelte';
  import { placesOf } from '../../../shared/layout/draw/hit.ts';
  import { drawingOf } from '../../../shared/layout/draw/index.ts';
  import type { Network } from '../../../shared/layout/network.ts';
  import { t } from '../../app/language.svelte.ts';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import FaultMarks from '../FaultMarks.svelte';
  import Schematic from '../Schematic.svelte';
  import Shapes from '../Shapes.svelte';
  import Stage from '../Stage.svelte';
  import Handles from './Handles.svelte';
  import { LayoutInput } from './input.svelte.ts';
  import LayoutPanel from './LayoutPanel.svelte';
  import ToolIcon from './ToolIcon.svelte';
  import { hintOf, TOOL_GROUPS } from './tools.ts';

  let { editor, network }: { editor: Editor; network: Network } = $props();
  const { desk } = $derived(editor);
  const input = untrack(() => new LayoutInput(editor, () => network));
  const [first, last] = $derived([desk.lens.toGrid(0, 0), desk.lens.toGrid(desk.lens.width, desk.lens.height)]);

  $effect(() => {
    const [part] = desk.parts;
    untrack(() => {
      const place = part && !input.gesture && placesOf(network.layout).get(part);
      if (place) desk.lens.reveal(place);
    });
  });
</script>

<div class="row tools" role="toolbar" aria-label={t('layout.tools')}>
  {#each TOOL_GROUPS as tools, n (n)}
    <div class="row group">
      {#each tools as tool (tool)}
        <button
          class="quiet"
          title={t(tool === 'select' ? 'layout.select' : `part.${tool}`)}
          aria-pressed={desk.tool === tool}
          onclick={() => (desk.tool = tool)}
        >
          <ToolIcon {tool} />{t(`layout.tool.${tool}`)}
        </button>
      {/each}
    </div>
  {/each}
</div>
<Stage hint={t(`layout.hint.${hintOf(desk.tool)}`)}>
  <Schematic
    {network}
    lens={desk.lens}
    pans={input.pans}
    style="cursor: {desk.tool === 'select' ? 'default' : 'crosshair'}"
    onpointerdown={input.down}
    onpointermove={input.move}
    onpointerup={input.up}
    onpointercancel={() => (input.gesture = undefined)}
    onpointerleave={() => (input.cursor = undefined)}
    oncontextmenu={(event) => event.preventDefault()}
    onkeydown={input.key}
  >
    {#snippet under()}
      <pattern id="layout-grid" x="-1" y="-1" width="2" height="2" patternUnits="userSpaceOnUse">
        <circle cx="1" cy="1" r="0.09" fill="var(--edge)" />
      </pattern>
      <rect x={first.x} y={first.y} width={last.x - first.x} height={last.y - first.y} fill="url(#layout-grid)" />
      <g opacity="0.6"><Shapes shapes={drawingOf(network).lengths} /></g>
      <FaultMarks {network} />
    {/snippet}
    {#snippet over()}
      <Handles {network} parts={desk.parts} {input} />
    {/snippet}
  </Schematic>
  {#snippet panel()}<LayoutPanel {editor} {network} remove={input.remove} />{/snippet}
</Stage>

<style>
  .tools {
    overflow: auto hidden;
    flex: none;
    gap: 0;
    padding: 3px 0;
    border-bottom: 1px solid var(--rule);
    background: var(--paper);
  }

  .group {
    gap: 1px;
    padding: 0 6px;
  }

  .group + .group {
    border-left: 1px solid var(--rule);
  }

  button {
    flex-direction: column;
    gap: 1px;
    padding: 3px 8px 1px;
    font-size: 11.5px;
    font-weight: 400;
  }

  button[aria-pressed='true'],
  button[aria-pressed='true']:hover:enabled {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
