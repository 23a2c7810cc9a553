<!-- One path for each ink, since a large layout has thousands of strokes. -->
<script lang="ts">
  import type { Figure, Shape } from '../../shared/sheet/shapes.ts';

  let { shapes }: { shapes: readonly Shape[] } = $props();
  const figures = $derived(
    Map.groupBy(
      shapes.filter((shape) => shape.type === 'figure'),
      ({ ink }) => ink,
    ),
  );
  const pathOf = ({ points, ink }: Figure): string => `M${points.join(' ')}${ink.fill ? 'Z' : ''}`;
</script>

{#each figures as [{ fill = 'none', stroke, width, dash }, own], n (n)}
  <path d={own.map(pathOf).join('')} {fill} {stroke} stroke-width={width} stroke-dasharray={dash?.join(' ')} />
{/each}
{#each shapes.filter((shape) => shape.type === 'text') as { left, baseline, size, bold, colour, text }, n (n)}
  <text x={left} y={baseline} font-size={size} font-weight={bold ? 700 : 400} fill={colour}>{text}</text>
{/each}

<style>
  /* Keeps a number readable where a lit route passes under it. */
  text {
    stroke: rgb(255 255 255 / 0.7);
    stroke-width: 0.22;
    paint-order: stroke;
  }
</style>
