<!-- The whole day in a strip: its trains, how busy it is, its findings, and the part in view. -->
<script lang="ts">
  import { drag } from 'd3-drag';
  import { scaleLinear } from 'd3-scale';
  import { select } from 'd3-selection';
  import { firstTimeOf, spanOf } from '../../shared/plan/facts.ts';
  import { COLUMNS, stretches, toMm } from '../../shared/sheet/geometry.ts';
  import { GREY, TRAIN_COLOURS } from '../../shared/sheet/inks.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { SEVERITY_COLOURS } from './paint/markers.ts';
  import { freshContext, SHEET_FONT } from './paint/pen.ts';

  const HEIGHT = 34;
  const SLOT = 10;

  let { editor }: { editor: Editor } = $props();
  let width = $state(0);
  const { camera } = $derived(editor.board);
  const x = $derived(scaleLinear([COLUMNS.day.left, COLUMNS.day.right], [0, width]));
  const [left = 0, right = 0] = $derived([0, camera.width].map((px) => x(camera.x.invert(px))));

  function paint(canvas: HTMLCanvasElement): void {
    const { plan, findings } = editor.settled;
    const context = freshContext(canvas, width, HEIGHT, '#fafbfc');
    const load: number[] = [];
    for (const part of plan.operations.flatMap((operation) => stretches(spanOf(operation)))) {
      for (let slot = Math.floor(part.left / SLOT); slot * SLOT < part.right; slot++)
        load[slot] = (load[slot] ?? 0) + 1;
    }
    const most = load.reduce((a, b) => Math.max(a, b), 1);
    context.fillStyle = '#c9dae2';
    load.forEach((count, slot) => context.fillRect(x(slot * SLOT), HEIGHT, x(SLOT) - x(0) + 0.5, (-18 * count) / most));
    for (const train of plan.trains) {
      context.fillStyle = TRAIN_COLOURS[train.type];
      context.fillRect(Math.round(x(toMm(firstTimeOf(train)))), HEIGHT - 8, 1, 8);
    }
    Object.assign(context, { fillStyle: GREY, font: `10px ${SHEET_FONT}`, textAlign: 'center' });
    for (let hour = 1; hour < 24; hour++) context.fillText(String(hour), x(hour * 60), 11);
    for (const [severity, own] of Map.groupBy(findings.toReversed(), (it) => it.severity)) {
      context.fillStyle = SEVERITY_COLOURS[severity];
      const pixels = new Set(own.flatMap(({ at }) => (at === undefined ? [] : Math.round(x(toMm(at))))));
      for (const pixel of pixels) context.fillRect(pixel - 2, 15, 5, 5);
    }
  }

  function follow(element: HTMLElement): void {
    const behaviour = drag<HTMLElement, unknown>().container(element);
    select(element).call(behaviour.on('start drag', (event: { x: number }) => camera.centreOn(x.invert(event.x))));
  }

  function onkeydown(event: KeyboardEvent): void {
    const hours = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (hours) camera.panBy(hours * 60 * camera.kx, 0);
  }
</script>

<div
  class="strip"
  role="slider"
  tabindex="0"
  aria-label={t('sheet.overview')}
  aria-valuemin="0"
  aria-valuemax="24"
  aria-valuenow={Math.max(0, Math.round(camera.x.invert(0) / 60))}
  bind:clientWidth={width}
  {onkeydown}
  {@attach follow}
>
  <canvas {@attach paint}></canvas>
  <div class="view" style:translate="{left}px" style:width="{Math.round(right - left)}px"></div>
</div>

<style>
  .strip {
    position: relative;
    outline-offset: -2px;
    cursor: ew-resize;
    contain: strict;
  }

  .view {
    will-change: translate;
    position: absolute;
    inset: 1px auto 1px 0;
    border: 1.5px solid var(--accent);
    border-radius: 4px;
    background: rgb(23 99 173 / 0.1);
  }
</style>
