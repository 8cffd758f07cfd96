<script lang="ts">
  import { rateFormatOf } from '@main/product/defaults';
  import { programmeName } from '@main/product/names';
  import { rateUnit } from '@main/product/rate-unit';
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import { asTitle } from '../shared/format';
  import Grid from '../shared/Grid.svelte';
  import Segments from '../shared/Segments.svelte';
  import Select from '../shared/Select.svelte';
  import { cellGrid, tableName } from './rate-grid';

  const { session }: { session: Session } = $props();
  let kind = $state<'gross' | 'net'>('gross');
  let chosen = $state(0);

  const format = $derived(rateFormatOf(session.priced?.document));
  const tables = $derived(
    session.rates.value?.tables.filter(({ programme }) => programme === session.programme) ?? [],
  );
  const table = $derived(tables[chosen] ?? tables[0]);
</script>

{#if table && session.priced}
  <div class="bar wrap">
    <Select
      aria-label={t('Programme', 'Программа')}
      options={session.priced.programmes.map((programme, index) => [index, programmeName(programme)] as const)}
      bind:value={session.programme}
    />
    <Segments
      label={t('Table', 'Таблица')}
      options={tables.map((it, index) => [index, tableName(it)] as const)}
      bind:value={chosen}
    />
    <Segments
      label={t('Kind of rate', 'Вид ставки')}
      options={[
        ['gross', t('Gross', 'Брутто')],
        ['net', t('Net', 'Нетто')],
      ] as const}
      bind:value={kind}
    />
  </div>
  <Grid label={t('Rates', 'Ставки')} data={cellGrid(table, table[kind], format.per, format.decimals)} />
  <p class="small muted">{asTitle(rateUnit(format))}{t(', for one instalment.', ' за один взнос.')}</p>
{/if}

<style>
  p {
    padding: var(--gap-1) var(--gap-4);
    border-top: 1px solid var(--line);
  }
</style>
