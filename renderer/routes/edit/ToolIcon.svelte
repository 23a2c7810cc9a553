<script lang="ts" module>
  import type { LayoutTool } from './tools.ts';

  const PATHS: Record<LayoutTool, string> = {
    select: 'M9 2l9 6-4 1-2 4z',
    track: 'M1 8h26',
    switch: 'M1 12h26M9 12L20 2',
    crossover: 'M1 3h26M1 13h26M9 13L19 3',
    slip: 'M1 8h26M7 15L21 1M9 8l8-3M11 11l8-3',
    buffer: 'M1 8h20M24 3h-3v10h3',
    catch: 'M1 8h20M24 3h-3v10h3M17 5v6M14 5v6M11 5v6',
    'open-line': 'M1 8h24M20 4l5 4-5 4',
    signal: 'M1 3h26M6 3v10M6 10h6M12 10a2.5 2.5 0 1 0 0-.01M17.5 10a2.5 2.5 0 1 0 0-.01',
    'shunting-signal': 'M1 3h26M8 3v10M8 10h6M14 7.5h5v5h-5z',
    derailer: 'M1 12h26M10 12l8-7v7',
    'level-crossing': 'M1 8h26M9 1l2 3v8l-2 3M19 1l-2 3v8l2 3',
    platform: 'M1 3h26M4 8h20v4H4z',
    building: 'M7 14V7l7-5 7 5v7z',
    front: 'M1 3h26M4 7h20v6H4zM9 7v6M14 7v6M19 7v6',
  };
</script>

<script lang="ts">
  let { tool }: { tool: LayoutTool } = $props();
</script>

<svg width="28" height="16" aria-hidden="true"><path d={PATHS[tool]} /></svg>

<style>
  path {
    fill: none;
    stroke: currentcolor;
    stroke-linejoin: round;
    stroke-width: 1.4;
  }
</style>
