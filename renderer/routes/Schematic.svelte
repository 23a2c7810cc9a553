<!-- The layout, with what is lit under it and the marks over it. Both are drawn in units of the grid. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/scan';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { type Snippet, untrack } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { boundsOf, drawingOf } from '../../shared/layout/draw/index.ts';
  import type { Network } from '../../shared/layout/network.ts';
  import { t } from '../app/language.svelte.ts';
  import { panAndZoom, REST_MS } from '../sheet/pan-zoom.ts';
  import IconButton from '../ui/IconButton.svelte';
  import type { Lens } from './lens.svelte.ts';
  import Shapes from './Shapes.svelte';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    network: Network;
    lens: Lens;
    under?: Snippet;
    over?: Snippet;
    /** Whether a drag that begins so moves the view. */
    pans?: (event: MouseEvent) => boolean;
  }

  const ZOOM_STEP = 1.4;

  let { network, lens, under, over, pans = () => true, ...rest }: Props = $props();
  const { shapes } = $derived(drawingOf(network));
  const { x, y, k } = $derived(lens.position);

  let rested = $state.raw(untrack(() => lens.position));
  /** The view in which it is painted. Until a gesture rests, that picture is moved and stretched. */
  const painted = $derived(lens.isFitted ? lens.position : rested);

  $effect.pre(() => void (lens.bounds = boundsOf(network)));
  $effect(() => {
    const { position } = lens;
    const rest = setTimeout(() => (rested = position), REST_MS);
    return () => clearTimeout(rest);
  });
</script>

<div class="frame">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="schematic"
    role="application"
    aria-label={t('list.layout')}
    tabindex="0"
    bind:clientWidth={lens.width}
    bind:clientHeight={lens.height}
    {...rest}
    {@attach panAndZoom(lens, (event) => event.type === 'wheel' || pans(event))}
  >
    <svg
      aria-hidden="true"
      style:translate="{(painted.x - x) * k}px {(painted.y - y) * k}px"
      style:scale={k / painted.k}
    >
      <g
        transform="translate({lens.width / 2} {lens.height /
          2}) scale({painted.k}) translate({-painted.x} {-painted.y})"
      >
        {@render under?.()}
        <Shapes {shapes} />
        {@render over?.()}
      </g>
    </svg>
  </div>
  <div class="row zoom">
    <IconButton icon={ZoomOut} label={t('command.zoomOut')} onclick={() => lens.zoomBy(1 / ZOOM_STEP)} />
    <IconButton icon={ZoomIn} label={t('command.zoomIn')} onclick={() => lens.zoomBy(ZOOM_STEP)} />
    <IconButton icon={Maximize} label={t('layout.fit')} onclick={() => lens.fit()} />
  </div>
</div>

<style>
  .frame {
    position: relative;
    flex: 1;
    overflow: clip;
    min-height: 120px;
    background: var(--paper);
  }

  .schematic,
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    outline-offset: -2px;
    user-select: none;
  }

  svg {
    font-family: 'Roboto Condensed', sans-serif;
    font-variant-numeric: normal;
    stroke-linejoin: round;
    text-rendering: geometricprecision;
    pointer-events: none;
    overflow: visible;
    will-change: translate, scale;
  }

  .zoom {
    position: absolute;
    top: 6px;
    right: 6px;
    gap: 0;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper);
  }
</style>
