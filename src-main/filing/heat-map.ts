import type { Part } from '../document/rich';
import type { Writer } from '../document/writer';
import { itemAt } from '../numeric/lists';
import { columnHeads } from '../pricing/column-heads';
import type { RateLayout } from '../pricing/rate-layout';
import { words } from '../text/language';
import { fixed } from '../text/numbers';

const MOST_ROWS = 14;

interface HeatMap {
  caption: Part;
  note: Part;
  table: RateLayout;
  /** A share for each cell, printed in per cent. */
  shares: Float64Array;
  decimals: number;
  tint: (share: number) => number;
  /** A long table shows only some ages, and those that have such a cell. */
  isNotable: (share: number) => boolean;
}

export function writeHeatMap(
  writer: Writer,
  { caption, note, table, shares, decimals, tint, isNotable }: HeatMap,
): void {
  const width = table.columns.length;
  const step = table.rows.length <= MOST_ROWS ? 1 : 5 * Math.ceil(table.rows.length / MOST_ROWS / 5);
  const rows = table.rows
    .map((ages, row) => ({ ages, cells: [...shares.subarray(row * width, (row + 1) * width)] }))
    .filter(
      ({ ages, cells }, row, every) =>
        row === 0 || row === every.length - 1 || itemAt(ages, 0) % step === 0 || cells.some(isNotable),
    );
  writer.table({
    caption,
    note,
    columns: [
      { heads: [words('Age', 'Возраст')], align: 'centre' },
      ...columnHeads(table.columns).map(({ group, label }) => ({ heads: [group, label] })),
    ],
    rows: rows.map(({ ages, cells }) => [
      ages.join('/'),
      ...cells.map((it) => (Number.isNaN(it) ? '—' : fixed(100 * it, decimals, writer.language))),
    ]),
    tints: rows.map(({ cells }) => [0, ...cells.map(tint)]),
    dense: true,
  });
}
