<!-- The pages as they will be on paper, to be dragged about and zoomed with the wheel. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Signature from '@lucide/svelte/icons/signature';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { select } from 'd3-selection';
  import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
  import { clamp } from '../../shared/collections.ts';
  import { moved, type Page } from '../../shared/paper/page.ts';
  import { box, type Box } from '../../shared/sheet/shapes.ts';
  import type { Subject } from '../../shared/plan/vocabulary.ts';
  import type { SignatureReport } from '../../shared/signatures.ts';
  import { t } from '../app/language.svelte.ts';
  import { freshContext } from '../sheet/paint/pen.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { extentOf, paintPages, placeOf, withSignatures } from './paint-pages.ts';

  interface Props {
    pages: readonly Page[];
    signatures: readonly SignatureReport[] | undefined;
    /** The station's schematic. */
    picture: string | undefined;
    subject: Subject;
  }

  const MARGIN = 16;
  const PAN_PIXELS = 80;

  let { pages, signatures = [], picture, subject }: Props = $props();
  const signed = $derived(pages.map((page) => withSignatures(page, signatures)));
  const extent = $derived(extentOf(pages));
  const { right, bottom } = $derived(extent);
  const { right: pageWidth, bottom: pageHeight } = $derived(extentOf(pages.slice(0, 1)));
  let image: HTMLImageElement | undefined = $state();
  let width = $state(0);
  let height = $state(0);
  let canvas: HTMLCanvasElement;
  let transform = $state.raw(zoomIdentity);
  const behaviour = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([0.1, 16])
    .on('zoom', (event: D3ZoomEvent<HTMLCanvasElement, unknown>) => (transform = event.transform));

  function show({ left, top, right, bottom }: Box): void {
    const scale = clamp(
      Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top)),
      0.1,
      4.5,
    );
    const centred = zoomIdentity.translate(width / 2, height / 2).scale(scale);
    select(canvas)
      .call(behaviour)
      .call(behaviour.transform, centred.translate(-(left + right) / 2, -(top + bottom) / 2));
  }

  const fit = (): void => show({ left: 0, top: 0, right, bottom });

  function showTitleBlock(): void {
    for (const page of pages) if (page.titleBlock) show(moved(page.titleBlock, placeOf(page).left, placeOf(page).top));
  }

  function paint(): void {
    const { k, x, y } = transform;
    paintPages(freshContext(canvas, width, height, '#dfe4ea'), signed, { k, x, y, width, height }, image);
  }

  function onkeydown({ key }: KeyboardEvent): void {
    const [right, down] = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[key] ?? [];
    const step = PAN_PIXELS / transform.k;
    if (right !== undefined && down !== undefined)
      select(canvas).call(behaviour.translateBy, right * step, down * step);
  }

  // A sheet is taken in whole; a report is read from its first page.
  $effect(() => (subject === 'plan' ? fit() : show(box(0, 0, pageWidth, pageHeight))));
  $effect(() => {
    const loading = new Image();
    loading.onload = (): unknown => (image = loading);
    image = undefined;
    if (picture) loading.src = picture;
  });
  $effect(() => {
    void [transform, signed, image, width, height];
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
    <IconButton icon={Signature} label={t('approval.toTitleBlock')} onclick={showTitleBlock} />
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
