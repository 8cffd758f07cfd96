<script lang="ts">
  import type { ViewLine } from '@main/export/view';
  import Formula from './Formula.svelte';

  const { line }: { line: ViewLine } = $props();

  /** What follows a formula up to the first plain space. A browser would otherwise break right after the picture. */
  function tail(index: number): string {
    const [part, next] = [line[index], line[index + 1]];
    return typeof part === 'object' && 'drawing' in part && typeof next === 'string'
      ? (next.split(' ')[0] ?? '')
      : '';
  }
</script>

<!-- prettier-ignore -->
{#each line as part, index (index)}{#if typeof part === 'string'}{part.slice(tail(index - 1).length)}{:else if 'drawing' in part}<span class="tied"><Formula drawing={part.drawing} />{tail(index)}</span>{:else}<span class:bold={part.bold} class:italic={part.italic}>{part.text}</span>{/if}{/each}

<style>
  .tied {
    white-space: nowrap;
  }

  .bold {
    font-weight: 600;
  }

  .italic {
    font-style: italic;
  }
</style>
