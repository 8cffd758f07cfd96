<script lang="ts">
  import { environment, say } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';
  import { createProduct } from './create';

  /** Above a long list, the names alone. */
  const { brief }: { brief: boolean } = $props();
  const templates = new Query('listTemplates', () => (environment.language ? [] : undefined));
</script>

<div class:brief>
  {#each templates.value ?? [] as { id, name, summary } (id)}
    <button type="button" title={brief ? say(summary) : undefined} onclick={() => createProduct(id)}>
      <strong>{name}</strong>{#if !brief}<span class="small muted">{say(summary)}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
    gap: var(--gap-2);
  }

  .brief {
    display: flex;
    flex-wrap: wrap;
    gap: var(--gap-1);
  }

  button {
    flex-direction: column;
    align-items: stretch;
    justify-content: start;
    gap: 0;
    min-width: 0;
    padding: 5px var(--gap-3);
    border-color: var(--line);
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }

  strong {
    font-weight: 500;
  }
</style>
