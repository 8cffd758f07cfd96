import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { isLoss, tintOfMargin } from '../../justification/margin-shades';
import { marginsOf } from '../../justification/profit-measures';
import { columnLegend, fullTableTitle } from '../../pricing/column-heads';
import type { RateTable } from '../../pricing/rate-tables';
import type { Tariff } from '../../pricing/tariff';
import type { ProfitTest } from '../../product/justification-schema';
import { words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { writeHeatMap } from '../heat-map';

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
  for (const { table, margins } of maps)
    writeHeatMap(writer, {
      caption: words(
        rich`Profit margin, %: ${fullTableTitle(table)}`,
        rich`Маржа, %: ${fullTableTitle(table)}`,
      ),
      note: rich`${columnLegend(table.columns, tariff.programme)} ${words('The deeper the green, the higher the margin.', 'Чем насыщеннее зеленый цвет, тем выше маржа.')}`,
      table,
      shares: margins,
      decimals: 1,
      tint: (margin) => tintOfMargin(margin, highest),
      isNotable: isLoss,
    });
}
