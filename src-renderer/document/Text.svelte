<script lang="ts">
  import type { ViewLine } from '@main/export/view';
  import Formula from './Formula.svelte';

  const { line }: { line: ViewLine } = $props();
</script>

<!-- prettier-ignore -->
{#each line as part, index (index)}{#if typeof part === 'string'}{part}{:else if 'drawing' in part}<Formula drawing={part.drawing} />&NoBreak;{:else}<span class:bold={part.bold} class:italic={part.italic}>{part.text}</span>{/if}{/each}

<style>
  .bold {
    font-weight: 600;
  }

  .italic {
    font-style: italic;
  }
</style>
