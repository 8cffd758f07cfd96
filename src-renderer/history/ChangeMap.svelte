<script lang="ts">
  import { spanText } from '@main/pricing/side-by-side';
  import { cellGrid, tableOptions } from '../results/rate-grid';
  import type { ResultOf } from '../shared/api';
  import CopyButton from '../shared/CopyButton.svelte';
  import Empty from '../shared/Empty.svelte';
  import { say, t } from '../shared/environment.svelte';
  import Grid from '../shared/Grid.svelte';
  import Scroll from '../shared/Scroll.svelte';
  import Select from '../shared/Select.svelte';
  import ChangeList from './ChangeList.svelte';

  const { comparison, onapart }: { comparison: ResultOf<'compare'>; onapart: () => void } = $props();
  const { changes, movements, span } = $derived(comparison);
  let chosen = $state(0);
  const movement = $derived(movements[chosen] ?? movements[0]);
</script>

<div class="halves">
  <Scroll label={t('Changes in the inputs', 'Изменения исходных данных')}><ChangeList {changes} /></Scroll>
  <div class="pane">
    {#if movement}
      {@const data = cellGrid(movement.table, movement.moves, 100, 2)}
      <div class="bar">
        <Select
          class="grow"
          aria-label={t('Table', 'Таблица')}
          options={tableOptions(movements)}
          bind:value={chosen}
        />
        <CopyButton {data} />
      </div>
      <p class="padded" role="status">
        {t('Gross rates, in all tables', 'Брутто-ставки по всем таблицам')}:
        <strong>{say(spanText(span))}</strong>
      </p>
      <Grid
        label={t('Change in the gross rate, per cent', 'Изменение брутто-ставки, %')}
        {data}
        tint={(value) => -value / 100 / Math.max(-span.least, span.most, 1e-9)}
      />
      <p class="legend">
        {t(
          'As a percentage of the earlier rate; a rise is red.',
          'В процентах от прежней ставки; рост выделен красным.',
        )}
      </p>
    {:else}
      <Empty text={t('No policy is in the tables of both.', 'Одинаковых договоров в их таблицах нет.')}>
        <button type="button" onclick={onapart}>{t('Choose what to match', 'Выбрать, что сопоставить')}</button>
      </Empty>
    {/if}
  </div>
</div>

<style>
  .pane {
    border-left: 1px solid var(--line);
  }
</style>
