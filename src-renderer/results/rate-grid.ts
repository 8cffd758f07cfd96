import { columnHeads } from '@main/pricing/column-heads';
import type { RateLayout } from '@main/pricing/rate-layout';
import { SEX_NAMES } from '@main/product/names';
import { say, t } from '../shared/environment.svelte';
import { asTitle } from '../shared/format';
import type { GridData } from '../shared/grid';

export const tableName = ({ sexes }: RateLayout): string =>
  sexes.map((sex) => asTitle(SEX_NAMES[sex])).join(' + ');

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
