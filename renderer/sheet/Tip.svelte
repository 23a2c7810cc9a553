<!-- A few lines beside a point of the sheet, on the side of it that has more room. -->
<script lang="ts">
  import { clamp } from '../../shared/collections.ts';
  import type { Camera } from './camera.svelte.ts';

  interface Props {
    camera: Camera;
    px: number;
    py: number;
    lines: string[];
    isDark?: boolean;
  }

  let { camera, px, py, lines, isDark = false }: Props = $props();
  const across = $derived(px > camera.width - 300 ? '-100% - 12px' : '12px');
  const down = $derived(py > camera.height - 40 - lines.length * 22 ? '-100% - 24px' : '18px');
</script>

<div
  class="floating"
  class:isDark
  role="tooltip"
  style:translate="calc({clamp(px, 0, camera.width)}px + {across}) calc({clamp(py, 0, camera.height)}px + {down})"
>
  {#each lines as line, n (n)}<p>{line}</p>{/each}
</div>

<style>
  div {
    position: absolute;
    top: 0;
    left: 0;
    width: max-content;
    max-width: 290px;
    padding: 7px 10px;
    font-size: 12px;
    overflow-wrap: anywhere;
    pointer-events: none;
    will-change: translate;
  }

  p:first-child {
    font-weight: 600;
  }

  .isDark {
    padding: 2px 7px;
    border-radius: 5px;
    background: var(--navy);
    box-shadow: none;
    color: #fff;
  }
</style>
