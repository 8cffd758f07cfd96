<script lang="ts">
  import { navigation } from '../app/navigation.svelte';
  import { environment, say } from '../shared/environment.svelte';
  import { attempt } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';

  const templates = new Query('listTemplates', () => (environment.language ? [] : undefined));

  async function create(template: string) {
    const id = await attempt('createProduct', template);
    if (id !== undefined) navigation.openProduct(id);
  }
</script>

<div>
  {#each templates.value ?? [] as { id, name, summary } (id)}
    <button type="button" onclick={() => create(id)}>
      <strong>{name}</strong>
      <span class="small muted">{say(summary)}</span>
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
    gap: var(--gap-2);
  }

  button {
    flex-direction: column;
    align-items: start;
    justify-content: start;
    gap: 2px;
    padding: var(--gap-3);
    border-color: var(--line);
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }

  strong {
    font-weight: 600;
  }
</style>
