<script lang="ts">
  import type { Problem } from '@main/text/problem';
  import { say } from '../shared/environment.svelte';

  const { problem }: { problem: Problem | undefined } = $props();
</script>

{#if problem}<p class="callout error small wide" role="alert">{say(problem.message)}</p>{/if}
