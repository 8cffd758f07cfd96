import { dependsOnPremium } from '../../benefits';
import { rich, type Part } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { membersOf } from '../../formula/symbols';
import { itemAt, range, runsOf } from '../../numeric/lists';
import { byRisk } from '../../pricing/by-risk';
import { columnHeads, columnLegend, tableTitle } from '../../pricing/column-heads';
import type { RateTable } from '../../pricing/rate-tables';
import type { Tariff } from '../../pricing/tariff';
import type { RateFormat } from '../../product/defaults';
import { programmeName, RATE_NAMES } from '../../product/names';
import { rateUnit } from '../../product/rate-unit';
import type { Programme } from '../../product/schema';
import { capitalised, words } from '../../text/language';
import { fixed } from '../../text/numbers';
import type { ProgrammeProof, RateKind } from '../check';

const NOT_SOLD = '—';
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

interface Printing {
  writer: Writer;
  caption: Part;
  table: RateTable;
  format: RateFormat;
  programme: Programme;
  rate(row: number, column: number): string;
}

const AGE = words('Age', 'Возраст');

function noteOf(
  { table, format, writer, programme }: Printing,
  columns: readonly number[],
  rows: readonly string[][],
  legend: Part,
): Part {
  const frequencies = columns.map((column) => itemAt(table.columns, column).frequency);
  const perInstalment = frequencies.some((it) => typeof it === 'number')
    ? words(', for one instalment', ' за один взнос')
    : '';
  const continuous = frequencies.includes('continuous')
    ? words(' Continuous premiums are for a year.', ' При непрерывной уплате — за год.')
    : '';
  const first =
    programme.premiumGrowth && frequencies.some((it) => it !== 'single')
      ? words(' Instalments are those of the first year.', ' Указаны взносы первого года.')
      : '';
  const dash = rows.some((row) => row.includes(NOT_SOLD))
    ? words(' A dash: not offered.', ' Прочерк — страхование не проводится.')
    : '';
  return rich`${capitalised(rateUnit(format, programme)[writer.language])}${perInstalment}.${continuous}${first} ${legend}${dash}`;
}

function writeByTerms(printing: Printing): void {
  const { writer, table, caption, rate } = printing;
  const heads = columnHeads(table.columns);
  const ages = table.sexes.length > 1 ? membersOf(table.sexes.length).map(({ age }) => [AGE, age]) : [[AGE]];
  const parts = pageWidths(table);
  for (const shown of parts) {
    const groups = [
      ...new Set(shown.map((column) => itemAt(heads, column).group[writer.language].toLowerCase())),
    ];
    const rows = table.rows.map((entryAges, row) => [
      ...entryAges.map(String),
      ...shown.map((column) => rate(row, column)),
    ]);
    writer.table({
      caption: parts.length > 1 ? rich`${caption} (${groups.join('; ')})` : caption,
      note: noteOf(printing, shown, rows, columnLegend(table.columns, printing.programme)),
      columns: [
        ...ages.map((it) => ({ heads: it, align: 'centre' as const })),
        ...shown.map((column) => ({ heads: [itemAt(heads, column).group, itemAt(heads, column).label] })),
      ],
      rows,
      keyColumns: ages.length,
      dense: true,
    });
  }
}

/** One age down and the other across, a table for each set of terms. */
function writeByTwoAges(printing: Printing, lines: readonly number[][]): void {
  const { writer, table, caption, rate } = printing;
  const ageOf = (row: number, life: number) => itemAt(itemAt(table.rows, row), life);
  columnHeads(table.columns).forEach(({ group, label }, column) => {
    const rows = lines.map((line) => [
      String(ageOf(itemAt(line, 0), 0)),
      ...line.map((row) => rate(row, column)),
    ]);
    writer.table({
      caption,
      note: noteOf(printing, [column], rows, rich`${group}; ${label}.`),
      columns: [
        {
          heads: [
            table.payer
              ? words('Age of the insured', 'Возраст застрахованного')
              : words('Age of the first life', 'Возраст первого лица'),
          ],
          align: 'centre',
        },
        ...itemAt(lines, 0).map((row) => ({
          heads: [
            table.payer
              ? words('Age of the payer', 'Возраст плательщика')
              : words('Age of the second life', 'Возраст второго лица'),
            ageOf(row, 1),
          ],
        })),
      ],
      rows,
      dense: true,
    });
  });
}

function writeRateTable(
  writer: Writer,
  { programme }: Tariff,
  table: RateTable,
  kind: RateKind,
  format: RateFormat,
): void {
  const variant = table.variant
    ? words(rich`, variant “${table.variant.name}”`, rich`, вариант «${table.variant.name}»`)
    : '';
  const pure =
    kind === 'net' && table.loadedNet ? words(' without the safety loading', ' без рисковой надбавки') : '';
  const rate = (row: number, column: number) => {
    const value = itemAt(table[kind], row * table.columns.length + column);
    return Number.isNaN(value) ? NOT_SOLD : fixed(value * format.per, format.decimals, writer.language);
  };
  const printing = {
    writer,
    table,
    format,
    rate,
    programme,
    caption: rich`${programmeName(programme)}: ${RATE_NAMES[kind]}${pure}, ${tableTitle(table)}${variant}`,
  };
  const lines = runsOf(range(0, table.rows.length - 1), (row) => itemAt(table.rows, row)[0]);
  if (table.sexes.length === 2 && itemAt(lines, 0).length > table.columns.length && !table.columns[0]?.head)
    writeByTwoAges(printing, lines);
  else writeByTerms(printing);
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
    // A variant of the loading changes the net rate only through a refund of gross premiums.
    const differs = (table: RateTable, kind: RateKind) =>
      kind === 'gross' || !table.variant || tariff.programme.benefits.some(dependsOnPremium);
    for (const kind of kinds) {
      for (const table of tables.filter((it) => differs(it, kind)))
        writeRateTable(writer, tariff, byRisk(tariff, table), kind, format);
    }
  }
}
