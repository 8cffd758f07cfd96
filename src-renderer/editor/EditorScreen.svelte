<script lang="ts">
  import type { Product } from '@main/product/schema';
  import { navigation } from '../app/navigation.svelte';
  import Empty from '../shared/Empty.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';
  import Editor from './Editor.svelte';

  const { id }: { id: number } = $props();
  const stored = new Query('openProduct', () => [id]);
</script>

{#if stored.value}
  <Editor
    {id}
    standing={stored.value.state}
    initial={(stored.value.draft ?? stored.value.product) as Product}
  />
{:else if stored.problems[0]}
  <Empty text={say(stored.problems[0].message)}>
    <button type="button" onclick={() => navigation.openProduct(undefined)}>
      {t('All products', 'Все продукты')}
    </button>
  </Empty>
{/if}
