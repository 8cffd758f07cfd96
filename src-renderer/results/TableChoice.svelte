<script lang="ts">
  import type { RateLayout } from '@main/pricing/rate-layout';
  import { t } from '../shared/environment.svelte';
  import Segments from '../shared/Segments.svelte';
  import Select from '../shared/Select.svelte';
  import { tableName } from './rate-grid';

  let { tables, chosen = $bindable() }: { tables: readonly RateLayout[]; chosen: number } = $props();
  const LONGEST_SEGMENTS = 30;
  const options = $derived(tables.map((table, index) => [index, tableName(table)] as const));
  const shown = () => (chosen < tables.length ? chosen : 0);
</script>

{#if options.map(([, name]) => name).join('').length <= LONGEST_SEGMENTS}
  <Segments label={t('Table', 'Таблица')} {options} bind:value={shown, (index) => (chosen = index)} />
{:else}
  <Select aria-label={t('Table', 'Таблица')} {options} bind:value={shown, (index) => (chosen = index)} />
{/if}
