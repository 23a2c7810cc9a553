<!-- The drawing itself. A clear box with the browser's own scrollbars lies over a canvas the size of the window. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { summaryOf } from '../../shared/describe/summary.ts';
  import { toMm } from '../../shared/sheet/geometry.ts';
  import { formatClock } from '../../shared/time/clock.ts';
  import { language, t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { drawAhead } from './draw-ahead.ts';
  import { paintFrame, type Scene } from './paint/frame.ts';
  import { ghostOf } from './paint/ghost.ts';
  import { litItems } from './paint/highlights.ts';
  import { KeptPicture } from './paint/kept-picture.ts';
  import { panAndZoom, REST_MS } from './pan-zoom.ts';
  import { PointerInput } from './pointer-input.svelte.ts';
  import Tip from './Tip.svelte';

  let { editor }: { editor: Editor } = $props();
  const { board } = untrack(() => editor);
  const { camera } = board;
  untrack(() => board.showBeginning());
  const input = new PointerInput(untrack(() => editor));
  const picture = new KeptPicture();
  let canvas: HTMLCanvasElement;
  let scroller: HTMLElement;

  const isCursorShown = $derived(board.tool !== 'select' || (board.cursor?.isByKeys && editor.selection.length === 0));
  const cursor = $derived(isCursorShown && !board.isBusy ? board.cursor : undefined);
  const cursorRow = $derived(cursor && board.layout.byKey.get(cursor.row));
  const selection = $derived(new Set(editor.selection));
  const lit = $derived(litItems(editor.plan, editor.selection, editor.litRow));
  const scene: Scene = $derived({
    analysis: editor.shown,
    layout: board.layout,
    sheet: () => board.sheet,
    folded: board.folded,
    marquee: board.marquee,
    litRow: editor.litRow,
    selection,
    lit,
    picture,
    slide: board.slide,
    cursor,
    ghost: cursor && board.tool !== 'select' ? ghostOf(editor.settled.timeline, board.layout, board.tool, cursor) : [],
  });
  /** What a screen reader is told, since it cannot read the canvas. */
  const spoken = $derived(
    cursor?.isByKeys
      ? `${cursorRow?.name} ${formatClock(cursor.at)}`
      : editor.selection
          .slice(0, 1)
          .flatMap((key) => summaryOf(editor.plan, key, language()))
          .join('. '),
  );

  function paint(isAtRest: boolean): void {
    paintFrame(canvas, camera, scene, isAtRest);
    board.stretchedFrom = picture.isExact ? undefined : (board.stretchedFrom ?? camera.ky);
  }

  // Painted once a frame, however many things have changed.
  $effect(() => {
    void [scene, camera.x, camera.y, camera.width, camera.height];
    let rest: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => {
      paint(false);
      if (!picture.isExact) rest = setTimeout(() => paint(true), REST_MS);
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(rest);
    };
  });

  $effect(() => (board.isBusy ? undefined : drawAhead(board.layout.rows)));

  $effect(() => scroller.scrollTo(camera.left, camera.top));

  $effect(() => {
    board.element = scroller;
    scroller.focus();
    return () => untrack(() => board.cancelGesture());
  });

  function onscroll(): void {
    input.hideTooltip();
    const { scrollLeft, scrollTop } = scroller;
    if (Math.abs(scrollLeft - camera.left) >= 1 || Math.abs(scrollTop - camera.top) >= 1)
      camera.scrollTo(scrollLeft, scrollTop);
  }

  function onSpace(event: KeyboardEvent): void {
    input.hideTooltip();
    if (event.key !== ' ') return;
    const isOurs = event.target === scroller || event.target === document.body;
    input.isSpaceDown = isOurs && event.type === 'keydown';
    if (isOurs) event.preventDefault();
  }

  function onpointermove(event: PointerEvent): void {
    // A button that is held with no gesture pans the sheet, and then the same thing stays under the pointer.
    if (board.isBusy || event.buttons === 0) input.move(event);
  }

  const pans = (event: MouseEvent): boolean =>
    event.type === 'wheel' ? event.ctrlKey : event.button === 1 || (event.button === 0 && input.isSpaceDown);
</script>

<svelte:window onkeydown={onSpace} onkeyup={onSpace} onblur={() => (input.isSpaceDown = false)} />

<canvas bind:this={canvas}></canvas>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (the sheet is worked by keyboard too) -->
<div
  class="scroller"
  role="application"
  tabindex="0"
  aria-label={t('view.sheet')}
  aria-describedby="sheet-keys"
  bind:this={scroller}
  bind:clientWidth={camera.width}
  bind:clientHeight={camera.height}
  {onscroll}
  {@attach panAndZoom(camera, pans)}
>
  <div
    class="extent"
    role="presentation"
    style:width="{camera.contentWidth}px"
    style:height="{camera.contentHeight}px"
    style:cursor={input.isSpaceDown ? 'grab' : input.look}
    onpointerdown={(event) => input.down(event)}
    onmousedown={(event) => event.preventDefault()}
    {onpointermove}
    onpointerup={() => input.up()}
    onpointercancel={() => board.cancelGesture()}
    onpointerleave={() => input.leave()}
    ondblclick={() => board.tool === 'select' && editor.selection.length === 1 && board.focusPanel()}
  ></div>
</div>
<p class="unseen" id="sheet-keys">{t('sheet.keys')}</p>
<p class="unseen" aria-live="polite">{spoken}</p>

{#if board.readout}
  <Tip {camera} {...input.position} lines={[board.readout]} isDark />
{:else if cursor && cursorRow}
  <Tip {camera} px={camera.x(toMm(cursor.at))} py={camera.y(cursorRow.base)} lines={[formatClock(cursor.at)]} isDark />
{:else if input.tooltip}
  <Tip {camera} {...input.position} lines={input.tooltip} />
{/if}

<style>
  canvas,
  .scroller {
    position: absolute;
    inset: 0;
  }

  .scroller {
    overflow: scroll;
    outline: none;
  }

  .extent {
    min-width: 100%;
    min-height: 100%;
  }
</style>
