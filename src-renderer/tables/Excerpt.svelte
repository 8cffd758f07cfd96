<script lang="ts">
  import type { ResultOf } from '../shared/api';
  import { t } from '../shared/environment.svelte';

  const { excerpt }: { excerpt: NonNullable<ResultOf<'readTables'>[number]['excerpt']> } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="card"
  role="group"
  tabindex="0"
  aria-label={t('The start of the table in the file', 'Начало таблицы в файле')}
>
  <table class="small">
    <thead>
      <tr>
        <td></td>{#each excerpt.columns as { name } (name)}<th>{name}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each excerpt.rows as { name, cells, isData } (name)}
        <tr>
          <th scope="row">{name}</th>
          {#each cells as cell, column (column)}<td
              class="clipped"
              class:used={isData && excerpt.columns[column]?.used}
            >
              {cell}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    flex: none;
    overflow-x: auto;
  }

  table {
    border-collapse: collapse;
  }

  th,
  td {
    max-width: 150px;
    padding: 1px var(--gap-2);
    border: solid var(--line);
    border-width: 0 1px 1px 0;
  }

  th {
    background: var(--canvas);
    color: var(--muted);
    font-weight: 400;
  }

  .used {
    background: var(--accent-soft);
  }
</style>
