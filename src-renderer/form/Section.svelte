<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    note?: string;
    action?: Snippet;
    children: Snippet;
  }

  const { title, note, action, children }: Props = $props();
</script>

<section class="stack" aria-label={title}>
  <div>
    <div class="row">
      <h2 class="grow">{title}</h2>
      {@render action?.()}
    </div>
    {#if note}<p class="small muted">{note}</p>{/if}
  </div>
  {@render children()}
</section>

<style>
  section {
    padding: var(--gap-4);
    border-bottom: 1px solid var(--line);
  }

  h2 {
    font-size: 14px;
  }
</style>
