<script lang="ts">
  import { itemAt } from '@main/numeric/lists';
  import { columnHeads } from '@main/pricing/column-heads';
  import type { NamedTable } from '@main/pricing/movements';
  import type { RateTable } from '@main/pricing/rate-tables';
  import { columnLike, sharedColumn, sideBySide } from '@main/pricing/side-by-side';
  import { tableOptions } from '../results/rate-grid';
  import type { ResultOf } from '../shared/api';
  import ChartView from '../shared/ChartView.svelte';
  import CopyButton from '../shared/CopyButton.svelte';
  import Empty from '../shared/Empty.svelte';
  import { say, t } from '../shared/environment.svelte';
  import type { GridData } from '../shared/grid';
  import Grid from '../shared/Grid.svelte';
  import Scroll from '../shared/Scroll.svelte';
  import Select from '../shared/Select.svelte';

  /** Any column of one product beside any column of another. The second follows the first until it is chosen. */
  const { comparison, names }: { comparison: ResultOf<'compare'>; names: string[] } = $props();
  const { before, after } = $derived(comparison);
  const chosen = $state<{ table?: number; column?: number }[]>([{}, {}]);

  function sideOf(tables: NamedTable[], side: number, like?: { table: RateTable; column: number }) {
    const own = itemAt(chosen, side);
    const sameSex = tables.findIndex(({ table }) => table.sexes.join() === like?.table.sexes.join());
    const place = Math.min(own.table ?? Math.max(0, sameSex), tables.length - 1);
    const { table } = itemAt(tables, place);
    const usual = like
      ? columnLike(table, itemAt(like.table.columns, like.column))
      : sharedColumn(table, itemAt(after, 0).table);
    return { tables, place, table, column: Math.min(own.column ?? usual, table.columns.length - 1) };
  }

  const first = $derived(sideOf(before, 0));
  const sides = $derived([first, sideOf(after, 1, first)]);
  const rows = $derived(sideBySide(...sides));
  const letters = $derived([t('A', 'А'), t('B', 'Б')]);
  const data: GridData = $derived({
    corner: t('Age', 'Возраст'),
    rows: rows.map(({ ages }) => ages.join(' / ')),
    columns: [...letters, t('Difference, %', 'Разница, %')].map((label) => ({ label })),
    value: (row, column) => 100 * itemAt(rows, row)[itemAt(['was', 'is', 'move'] as const, column)],
    decimals: (column) => (column < 2 ? 5 : 2),
  });
  const frequencies = $derived(new Set(sides.map(({ table, column }) => table.columns[column]?.frequency)));
</script>

<div class="bar">
  {#each sides as { tables, place, table, column }, side (side)}
    {@const letter = letters[side]}
    <strong>{letter}</strong>
    <Select
      class="grow"
      aria-label="{t('Programme', 'Программа')} {letter}"
      options={tableOptions(tables)}
      bind:value={() => place, (it) => (chosen[side] = { table: it })}
    />
    <Select
      class="grow"
      aria-label="{t('Column', 'Графа')} {letter}"
      options={columnHeads(table.columns).map(
        ({ group, label }, index) => [index, `${say(group)}, ${say(label)}`] as const,
      )}
      bind:value={() => column, (it) => (chosen[side] = { table: place, column: it })}
    />
  {/each}
  <CopyButton {data} />
</div>
{#if rows.length > 0}
  <div class="columns">
    <div class="pane side"><Grid label={t('The two side by side', 'Ставки рядом')} {data} /></div>
    <Scroll label={t('Chart', 'График')}>
      {#if frequencies.size > 1}
        <p class="callout warning">
          {t(
            'These premiums are paid at different frequencies, and each rate is for one instalment.',
            'Периодичность взносов различается, а каждая ставка дана за один взнос.',
          )}
        </p>
      {/if}
      <ChartView
        label={t('Rates by age', 'Ставки по возрасту')}
        height={360}
        chart={{
          kind: 'plot',
          xLabel: t('Age', 'Возраст'),
          yLabel: t('Gross rate, %', 'Брутто-ставка, %'),
          series: (['was', 'is'] as const).map((key, side) => ({
            name: `${letters[side]}: ${names[side]}`,
            style: 'line',
            points: rows
              .filter((row) => !Number.isNaN(row[key]))
              .map((row) => [row.ages[0] ?? 0, 100 * row[key]]),
          })),
        }}
      />
    </Scroll>
  </div>
  <p class="legend">
    {t(
      'Gross rates for one instalment, in per cent of the sum insured or the yearly annuity. The difference is B less A, in per cent of A.',
      'Брутто-ставки за один взнос, в процентах от страховой суммы или годовой ренты. Разница — это Б минус А в процентах от А.',
    )}
  </p>
{:else}
  <Empty
    text={t('Nothing is sold in these columns; choose others.', 'В этих графах нет ставок; выберите другие.')}
  />
{/if}

<style>
  .columns > .side {
    flex-basis: 380px;
  }
</style>
