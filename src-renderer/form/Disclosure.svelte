<script lang="ts">
  import { untrack, type Snippet } from 'svelte';

  /** Rarely used fields, folded away unless some are filled in. */
  const { title, filled, children }: { title: string; filled: boolean; children: Snippet } = $props();
  let open = $state(untrack(() => filled));
</script>

<details class="wide" bind:open>
  <summary class="small">{title}</summary>
  <div class="fields">{@render children()}</div>
</details>
