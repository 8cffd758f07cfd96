<script lang="ts">
  import { environment, say } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';
  import { createProduct } from './create';

  const templates = new Query('listTemplates', () => (environment.language ? [] : undefined));
</script>

<div>
  {#each templates.value ?? [] as { id, name, summary } (id)}
    <button type="button" title="{name}. {say(summary)}" onclick={() => createProduct(id)}>
      <strong class="clipped">{name}</strong>
      <span class="small muted clipped">{say(summary)}</span>
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
    gap: var(--gap-1) var(--gap-2);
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
  }

  strong {
    font-weight: 500;
  }
</style>
