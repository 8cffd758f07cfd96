<script lang="ts">
  import { navigation } from '../app/navigation.svelte';

  const {
    dependents,
    text,
    warning = false,
  }: { dependents: { id: number; name: string }[]; text: string; warning?: boolean } = $props();
</script>

{#if dependents.length > 0}
  <div class="callout" class:warning>
    {text}
    <ul>
      {#each dependents as { id, name } (id)}
        <li><button type="button" class="link" onclick={() => navigation.openProduct(id)}>{name}</button></li>
      {/each}
    </ul>
  </div>
{/if}
