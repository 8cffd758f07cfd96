<script lang="ts">
  import type { Drawing } from '@main/export/drawing';

  const { drawing }: { drawing: Drawing } = $props();
  const id = $props.id();
  const SCALE = 1.18;
  const em = (units: number) => `${(SCALE * units) / 1000}em`;
</script>

<svg
  role="img"
  aria-label={drawing.text}
  viewBox="0 {-drawing.ascent} {drawing.width} {drawing.ascent + drawing.descent}"
  style:width={em(drawing.width)}
  style:vertical-align={em(-drawing.descent)}
>
  {#each drawing.shapes as { path, matrix, clip }, index (index)}
    {#if clip}
      <clipPath id="{id}-{index}"><rect x={clip[0]} y={clip[1]} width={clip[2]} height={clip[3]} /></clipPath>
      <g clip-path="url(#{id}-{index})"><path d={path} transform="matrix({matrix.join(' ')})" /></g>
    {:else}
      <path d={path} transform="matrix({matrix.join(' ')})" />
    {/if}
  {/each}
</svg>

<style>
  svg {
    max-width: 100%;
    overflow: visible;
    fill: currentColor;
  }
</style>
