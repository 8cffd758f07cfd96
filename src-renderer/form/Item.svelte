<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import { t } from '../shared/environment.svelte';
  import IconButton from '../shared/IconButton.svelte';

  /** One removable member of a list: a benefit, an expense, a rider. */
  interface Props {
    title: string;
    onremove?: (() => void) | undefined;
    children: Snippet;
  }

  const { title, onremove, children }: Props = $props();
</script>

<div class="card wide" role="group" aria-label={title}>
  <div class="row">
    <h3 class="grow clipped">{title}</h3>
    {#if onremove}<IconButton
        icon={Trash}
        label={t(`Remove: ${title}`, `Удалить: ${title}`)}
        onclick={onremove}
      />{/if}
  </div>
  <div class="fields">{@render children()}</div>
</div>

<style>
  .card {
    padding: var(--gap-1) var(--gap-3) var(--gap-3);
  }

  .row {
    min-height: 32px;
    margin-right: calc(-1 * var(--gap-2));
  }
</style>
