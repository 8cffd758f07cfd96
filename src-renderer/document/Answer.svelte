<script lang="ts">
  import type { ViewBlock } from '@main/export/view';
  import type { Problem } from '@main/text/problem';
  import Failure from '../shared/Failure.svelte';
  import Scroll from '../shared/Scroll.svelte';
  import Working from '../shared/Working.svelte';
  import Blocks from './Blocks.svelte';

  /** A part of the document as it is asked for: on its way, refused, or written. */
  interface Props {
    label: string;
    blocks: readonly ViewBlock[] | undefined;
    problems: readonly Problem[];
  }

  const { label, blocks, problems }: Props = $props();
</script>

<Scroll {label}>
  {#if problems.length > 0}<Failure {problems} />{:else if blocks}<Blocks {blocks} />{:else}<Working />{/if}
</Scroll>
