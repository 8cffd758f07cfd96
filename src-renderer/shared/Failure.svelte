<script lang="ts">
  import type { Problem } from '@main/text/problem';
  import { problemLine } from './format';

  const { problems }: { problems: readonly Problem[] } = $props();
</script>

{#if problems[0]}<p class="callout error wide" role="alert">{problemLine(problems[0])}</p>{/if}
