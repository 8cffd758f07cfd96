import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { itemAt, range, runsOf } from '../../numeric/lists';
import { columnHeads, columnLegend } from '../../pricing/column-heads';
import type { RateTable } from '../../pricing/rate-tables';
import type { RateFormat } from '../../product/defaults';
import { programmeName, RATE_NAMES, SEX_NAMES } from '../../product/names';
import { rateUnit } from '../../product/rate-unit';
import { capitalised, inBoth, listed, words } from '../../text/language';
import { fixed } from '../../text/numbers';
import type { ProgrammeProof, RateKind } from '../check';

export const NOT_SOLD = '—';
const COLUMNS_ON_A_PAGE = 10;

/** Whole groups of columns, gathered into tables that fit a page's width. */
function pageWidths(table: RateTable): number[][] {
  const heads = columnHeads(table.columns);
  const pages: number[][] = [];
  for (const group of runsOf(range(0, heads.length - 1), (column) => itemAt(heads, column).group.en)) {
    const page = pages.at(-1);
    if (page && page.length + group.length <= COLUMNS_ON_A_PAGE) page.push(...group);
    else pages.push(group);
  }
  return pages;
}

function writeRateTable(
  writer: Writer,
  name: string,
  table: RateTable,
  kind: RateKind,
  format: RateFormat,
): void {
  const { language } = writer;
  const heads = columnHeads(table.columns);
  const whose = inBoth((it) =>
    listed(
      table.sexes.map((sex) => SEX_NAMES[sex][it]),
      it,
    ),
  );
  for (const shown of pageWidths(table)) {
    const rows = table.rows.map((ages, row) => [
      ...ages.map(String),
      ...shown.map((column) => {
        const rate = itemAt(table[kind], row * heads.length + column);
        return Number.isNaN(rate) ? NOT_SOLD : fixed(rate * format.per, format.decimals, language);
      }),
    ]);
    const inInstalments = shown.some((column) => itemAt(table.columns, column).frequency !== 'single');
    const perInstalment = inInstalments ? words(', for one instalment', ' за один взнос') : '';
    const dash = rows.some((row) => row.includes(NOT_SOLD))
      ? words(' A dash: not offered.', ' Прочерк — страхование не проводится.')
      : '';
    writer.table({
      caption: rich`${name}: ${RATE_NAMES[kind]}, ${whose}`,
      note: rich`${capitalised(rateUnit(format)[language])}${perInstalment}. ${columnLegend(table.columns)}${dash}`,
      columns: [
        ...table.sexes.map(() => ({ heads: [words('Age', 'Возраст')], align: 'centre' as const })),
        ...shown.map((column) => ({ heads: [itemAt(heads, column).group, itemAt(heads, column).label] })),
      ],
      rows,
      keyColumns: table.sexes.length,
      dense: true,
    });
  }
}

export function writeRateAppendices(
  writer: Writer,
  programmes: readonly ProgrammeProof[],
  format: RateFormat,
): void {
  const kinds: RateKind[] = format.show === 'both' ? ['gross', 'net'] : [format.show];
  for (const { tariff, tables } of programmes) {
    const name = programmeName(tariff.programme);
    writer.appendix(words(`Tariff rates: ${name}`, `Тарифные ставки по программе «${name}»`));
    for (const kind of kinds) for (const table of tables) writeRateTable(writer, name, table, kind, format);
  }
}
