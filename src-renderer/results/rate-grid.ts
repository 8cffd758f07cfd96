import { itemAt } from '@main/numeric/lists';
import { columnHeads, fullTableTitle } from '@main/pricing/column-heads';
import type { NamedTable } from '@main/pricing/movements';
import type { RateLayout } from '@main/pricing/rate-layout';
import type { PolicyForm } from '@main/product/policy-schema';
import { say, t } from '../shared/environment.svelte';
import { asTitle } from '../shared/format';
import type { GridData, Place } from '../shared/grid';

export const tableName = (table: RateLayout): string => asTitle(fullTableTitle(table));

/** Any figure given for each cell of a rate table, as a grid. */
export function cellGrid(
  { rows, columns }: RateLayout,
  cells: Float64Array,
  scale: number,
  decimals: number,
): GridData {
  return {
    corner: t('Age', 'Возраст'),
    rows: rows.map((ages) => ages.join(' / ')),
    columns: columnHeads(columns).map(({ group, label }) => ({ group: say(group), label: say(label) })),
    value: (row, column) => (cells[row * columns.length + column] ?? NaN) * scale,
    decimals: () => decimals,
  };
}

export function cellPolicy(
  { sexes, rows, columns, variant }: RateLayout,
  { row, column }: Place,
  sum: number,
): PolicyForm {
  const lives = itemAt(rows, row).map((age, life) => ({ sex: itemAt(sexes, life), age }));
  const { term, paying, frequency } = itemAt(columns, column);
  return { term, paying, frequency, lives, sum, variant: variant?.name };
}

/** Rates span orders of magnitude, so the tint follows their logarithm. */
export function logarithmicTint(cells: Float64Array, scale: number): (value: number) => number {
  let [least, most] = [Infinity, 0];
  for (const cell of cells)
    if (cell > 0) [least, most] = [Math.min(least, cell * scale), Math.max(most, cell * scale)];
  return (value) => (value > 0 && most > least ? Math.log(value / least) / Math.log(most / least) : 0);
}

export const tableOptions = (tables: readonly NamedTable[]) =>
  tables.map(({ programme, table }, index) => [index, `${programme}: ${say(fullTableTitle(table))}`] as const);
