<!-- Part of the sheet as it will be on paper, to be dragged about and zoomed with the wheel. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { select } from 'd3-selection';
  import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
  import { WHITE } from '../../shared/sheet/inks.ts';
  import { type Block, box, type Box } from '../../shared/sheet/shapes.ts';
  import { t } from '../app/language.svelte.ts';
  import { freshContext, Pen } from '../sheet/paint/pen.ts';
  import IconButton from '../ui/IconButton.svelte';

  const MARGIN = 16;
  const PAN_PIXELS = 80;

  let { bounds, blocks }: { bounds: Box; blocks: readonly Block[] } = $props();
  let width = $state(0);
  let height = $state(0);
  let canvas: HTMLCanvasElement;
  let transform = $state.raw(zoomIdentity);
  const behaviour = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([0.1, 16])
    .on('zoom', (event: D3ZoomEvent<HTMLCanvasElement, unknown>) => (transform = event.transform));

  function fit(): void {
    const { left, top, right, bottom } = bounds;
    const scale = Math.max(
      0.1,
      Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top)),
    );
    const centred = zoomIdentity.translate(width / 2, height / 2).scale(scale);
    select(canvas)
      .call(behaviour)
      .call(behaviour.transform, centred.translate(-(left + right) / 2, -(top + bottom) / 2));
  }

  function paint(): void {
    const { k, x, y } = transform;
    const context = freshContext(canvas, width, height, '#dfe4ea');
    const pen = new Pen(context, { kx: k, ky: k, left: x, top: y }, box(0, 0, width, height), true);
    context.fillStyle = WHITE;
    context.fillRect(
      pen.x(bounds.left),
      pen.y(bounds.top),
      (bounds.right - bounds.left) * k,
      (bounds.bottom - bounds.top) * k,
    );
    pen.eachShape(blocks, (shape, origin) => pen.shape(shape, origin));
  }

  function onkeydown({ key }: KeyboardEvent): void {
    const [right, down] = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[key] ?? [];
    const step = PAN_PIXELS / transform.k;
    if (right !== undefined && down !== undefined)
      select(canvas).call(behaviour.translateBy, right * step, down * step);
  }

  $effect(fit);
  $effect(() => {
    void [transform, blocks, width, height];
    const frame = requestAnimationFrame(paint);
    return () => cancelAnimationFrame(frame);
  });
</script>

<div class="paper" bind:clientWidth={width} bind:clientHeight={height}>
  <canvas bind:this={canvas} tabindex="0" aria-label={t('approval.preview')} {onkeydown}></canvas>
  <div class="row floating">
    <IconButton
      icon={ZoomOut}
      label={t('command.zoomOut')}
      onclick={() => select(canvas).call(behaviour.scaleBy, 0.5)}
    />
    <IconButton icon={ZoomIn} label={t('command.zoomIn')} onclick={() => select(canvas).call(behaviour.scaleBy, 2)} />
    <IconButton icon={Maximize} label={t('approval.fit')} onclick={fit} />
  </div>
</div>

<style>
  .paper {
    position: relative;
    overflow: hidden;
  }

  canvas {
    position: absolute;
    outline-offset: -2px;
    cursor: grab;
  }

  .row {
    position: absolute;
    z-index: 1;
    bottom: 12px;
    left: 12px;
    gap: 0;
    padding: 2px;
  }
</style>
