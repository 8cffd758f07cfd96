<script lang="ts">
  import { chartMarks, type Chart, type Ink } from '@main/document/chart';
  import { environment } from './environment.svelte';

  const { chart, label, height = 260 }: { chart: Chart; label: string; height?: number } = $props();
  const FONT_SIZE = 11;
  let width = $state(0);
  const marks = $derived(
    width > 0 ? chartMarks(chart, { width, height, fontSize: FONT_SIZE, language: environment.language }) : [],
  );
  const colour = (ink: Ink) =>
    typeof ink === 'number' ? `var(--series-${ink % 6})` : ink === 'axis' ? 'var(--muted)' : 'var(--line)';
</script>

<div bind:clientWidth={width} style:height="{height}px">
  <svg {width} {height} role="img" aria-label={label} font-size={FONT_SIZE}>
    {#each marks as mark, index (index)}
      {#if mark.kind === 'line'}
        <polyline
          points={mark.points.join(' ')}
          fill="none"
          stroke={colour(mark.ink)}
          stroke-width={typeof mark.ink === 'number' ? 1.75 : 1}
          stroke-dasharray={mark.dashed ? '5 3' : undefined}
          stroke-linejoin="round"
        />
      {:else if mark.kind === 'box'}
        <rect x={mark.left} y={mark.top} width={mark.width} height={mark.height} fill={colour(mark.ink)} />
      {:else}
        <text x={mark.x} y={mark.baseline} text-anchor={mark.anchor}>{mark.text}</text>
      {/if}
    {/each}
  </svg>
</div>

<style>
  div {
    position: relative;
    flex: none;
  }

  svg {
    position: absolute;
  }

  text {
    fill: var(--muted);
  }
</style>
