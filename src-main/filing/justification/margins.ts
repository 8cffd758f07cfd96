import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { isLoss, tintOfMargin } from '../../justification/margin-shades';
import { marginsOf } from '../../justification/profit-measures';
import { itemAt } from '../../numeric/lists';
import { columnHeads, columnLegend, tableTitle } from '../../pricing/column-heads';
import type { RateTable } from '../../pricing/rate-tables';
import type { Tariff } from '../../pricing/tariff';
import type { ProfitTest } from '../../product/justification-schema';
import { words } from '../../text/language';
import { fixed, percentInBoth } from '../../text/numbers';

const MOST_ROWS = 14;

/** The margin over age and term as heat maps. Every cell is tested, though long tables show some ages only. */
export function writeMargins(
  writer: Writer,
  tariff: Tariff,
  tables: readonly RateTable[],
  test: ProfitTest,
): void {
  const maps = tables.map((table) => ({ table, margins: marginsOf(tariff, table, test) }));
  const all = maps
    .flatMap(({ margins }) => [...margins].filter((it) => !Number.isNaN(it)))
    .sort((one, other) => one - other);
  const [lowest = 0, highest = 0, losses] = [all[0], all.at(-1), all.filter(isLoss).length];
  const verdict =
    losses > 0
      ? words(
          `Loss-making rates: ${losses}; they are shaded red.`,
          `Число убыточных ставок — ${losses}; они выделены красным.`,
        )
      : words('None makes a loss.', 'Убыточных ставок нет.');
  const [first, last] = [writer.nextTable, writer.nextTable + maps.length - 1];
  const shownIn =
    first === last
      ? words(`Table ${first}`, `таблица ${first}`)
      : words(`Tables ${first}–${last}`, `таблицы ${first}–${last}`);
  writer.say(
    rich`Every gross rate in the programme’s tables was tested in the same way, ${all.length} in all. The margin runs from ${percentInBoth(lowest, 3)} to ${percentInBoth(highest, 3)} (${shownIn}). ${verdict}`,
    rich`Тем же способом проверены все брутто-ставки из таблиц программы (всего ${all.length}). Маржа составляет от ${percentInBoth(lowest, 3)} до ${percentInBoth(highest, 3)} (${shownIn}). ${verdict}`,
  );
  for (const { table, margins } of maps) {
    const width = table.columns.length;
    const step = table.rows.length <= MOST_ROWS ? 1 : 5 * Math.ceil(table.rows.length / MOST_ROWS / 5);
    const rows = table.rows
      .map((ages, row) => ({ ages, cells: [...margins.subarray(row * width, (row + 1) * width)] }))
      .filter(
        ({ ages, cells }, row, every) =>
          row === 0 || row === every.length - 1 || itemAt(ages, 0) % step === 0 || cells.some(isLoss),
      );
    const variant = table.variant ? rich`, ${table.variant.name}` : '';
    writer.table({
      caption: words(
        rich`Profit margin, %: ${tableTitle(table)}${variant}`,
        rich`Маржа, %: ${tableTitle(table)}${variant}`,
      ),
      note: rich`${columnLegend(table.columns, tariff.programme)} ${words('The deeper the green, the higher the margin.', 'Чем насыщеннее зеленый цвет, тем выше маржа.')}`,
      columns: [
        { heads: [words('Age', 'Возраст')], align: 'centre' },
        ...columnHeads(table.columns).map(({ group, label }) => ({ heads: [group, label] })),
      ],
      rows: rows.map(({ ages, cells }) => [
        ages.join('/'),
        ...cells.map((it) => (Number.isNaN(it) ? '—' : fixed(100 * it, 1, writer.language))),
      ]),
      tints: rows.map(({ cells }) => [0, ...cells.map((it) => tintOfMargin(it, highest))]),
      dense: true,
    });
  }
}
