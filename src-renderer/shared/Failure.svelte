<script lang="ts">
  import type { Problem } from '@main/text/problem';
  import { say } from './environment.svelte';

  const { problems }: { problems: readonly Problem[] } = $props();
</script>

{#if problems[0]}<p class="callout error wide" role="alert">{say(problems[0].message)}</p>{/if}
