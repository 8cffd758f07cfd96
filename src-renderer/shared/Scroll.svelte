<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A page of results that can be scrolled by keyboard even when nothing in it takes focus. */
  const { label, stale = false, children }: { label: string; stale?: boolean; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroll stack padded surface" class:stale role="group" tabindex="0" aria-label={label}>
  {@render children()}
</div>
