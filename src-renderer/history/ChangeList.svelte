<script lang="ts">
  import type { Change } from '@main/product/changes';
  import CopyButton from '../shared/CopyButton.svelte';
  import { say, t } from '../shared/environment.svelte';

  const { changes }: { changes: readonly Change[] } = $props();
  const heads = $derived([t('Input', 'Параметр'), t('Before', 'Было'), t('After', 'Стало')]);
  const rows = $derived(changes.map(({ field, before, after }) => [field, before, after].map(say)));
</script>

<table class="list">
  <thead>
    <tr>
      <th>{heads[0]}</th><th>{heads[1]}</th>
      <th>
        <span class="row">
          <span class="grow">{heads[2]}</span><CopyButton data={() => [heads, ...rows]} />
        </span>
      </th>
    </tr>
  </thead>
  <tbody>
    {#each rows as [field, before, after], index (index)}
      <tr><th scope="row">{field}</th><td class="muted">{before}</td><td>{after}</td></tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    table-layout: fixed;
    overflow-wrap: anywhere;
  }

  th:first-child {
    width: 42%;
  }

  thead th {
    padding-block: 0;
  }

  tbody :is(th, td) {
    vertical-align: top;
  }
</style>
