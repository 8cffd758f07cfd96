<script lang="ts">
  import type { Snippet } from 'svelte';

  const { text, children }: { text: string; children?: Snippet } = $props();
</script>

<div class="stack">
  <p class="muted">{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    align-items: center;
    max-width: 440px;
    margin: auto;
    padding: var(--gap-5);
    text-align: center;
  }
</style>
