<script lang="ts">
  import { SEXES } from '@main/mortality/table';
  import type { MortalityBySex } from '@main/product/mortality-schema';
  import type { Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import type { ResultOf } from '../../shared/api';
  import { Query } from '../../shared/query.svelte';
  import MortalitySource from '../mortality/MortalitySource.svelte';

  const { field, limits = [] }: { field: Field<MortalityBySex>; limits?: ResultOf<'rates'>['limits'] } =
    $props();

  const tables = new Query('listTables', () => []);
</script>

<GroupProblem problem={field.ownProblem} />
{#each SEXES as sex (sex)}
  <MortalitySource
    {sex}
    source={field.at(sex)}
    tables={tables.value ?? []}
    limit={limits.find((it) => it.sex === sex)}
  />
{/each}
