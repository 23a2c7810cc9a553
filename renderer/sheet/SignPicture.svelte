<!-- A sign that stands on y = 0, drawn by the sheet's own painter. -->
<script lang="ts">
  import { TRIANGLE_HEIGHT } from '../../shared/sheet/geometry.ts';
  import { box, type Shape } from '../../shared/sheet/shapes.ts';
  import { freshContext, Pen } from './paint/pen.ts';

  let { shapes, width, scale }: { shapes: readonly Shape[]; width: number; scale: number } = $props();

  function paint(canvas: HTMLCanvasElement): void {
    const area = box(0, 0, Math.ceil(width * scale) + 2, Math.ceil(TRIANGLE_HEIGHT * scale) + 2);
    const context = freshContext(canvas, area.right, area.bottom);
    const pen = new Pen(context, { kx: scale, ky: scale, left: 1, top: area.bottom - 1 }, area);
    for (const shape of shapes) pen.shape(shape);
  }
</script>

<canvas aria-hidden="true" {@attach paint}></canvas>

<style>
  canvas {
    flex: none;
  }
</style>
