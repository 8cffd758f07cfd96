import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { lastAnniversary, Reserving } from '../../justification/reserves';
import { itemAt, range, runsOf } from '../../numeric/lists';
import { columnHeads, tableTitle } from '../../pricing/column-heads';
import { pricePolicy } from '../../pricing/quote';
import { policyAt, type RateTable } from '../../pricing/rate-tables';
import type { Tariff } from '../../pricing/tariff';
import type { RateFormat } from '../../product/defaults';
import { programmeName } from '../../product/names';
import { rateUnit } from '../../product/rate-unit';
import { capitalised, words } from '../../text/language';
import { fixed } from '../../text/numbers';
import type { ProgrammeProof } from '../check';

const MOST_AGES = 5;

/** The entry ages asked for; else round ones, spread over the table. */
function shownRows({ programme }: Tariff, { rows }: RateTable): number[] {
  const all = range(0, rows.length - 1);
  const ageOf = (row: number) => itemAt(itemAt(rows, row), 0);
  const asked = all.filter((row) => programme.surrender?.ages?.includes(ageOf(row)));
  if (asked.length > 0) return asked;
  const round = all.filter((row) => ageOf(row) % 10 === 0);
  const pool = round.length > 1 ? round : all;
  return pool.filter((_, index) => index % Math.ceil(pool.length / MOST_AGES) === 0);
}

function writeTables(writer: Writer, tariff: Tariff, table: RateTable, format: RateFormat): void {
  const [heads, entries, sum] = [
    columnHeads(table.columns),
    shownRows(tariff, table),
    tariff.loading.referenceSum,
  ];
  const shown = (value: number) =>
    fixed((value / sum) * format.per, Math.min(format.decimals, format.per < 100 ? 4 : 2), writer.language);
  for (const columns of runsOf(range(0, heads.length - 1), (column) => itemAt(heads, column).group.en)) {
    const rows = columns.flatMap((column) => {
      const policies = entries.map((row) => {
        const cell = row * heads.length + column;
        if (Number.isNaN(table.gross[cell])) return { years: 0 };
        const priced = pricePolicy(tariff, policyAt(table, cell, sum));
        return {
          years: Math.min(priced.cover.term - 1, lastAnniversary(priced)),
          reserving: new Reserving(priced),
        };
      });
      return range(1, Math.max(...policies.map(({ years }) => years))).map((year) => [
        itemAt(heads, column).label[writer.language],
        String(year),
        ...(['surrender', 'paidUp'] as const).flatMap((kind) =>
          policies.map(({ years, reserving }) =>
            reserving && year <= years ? shown(reserving[kind](year)) : '—',
          ),
        ),
      ]);
    });
    if (rows.length === 0) continue;
    const kinds = [
      words('Surrender value, by entry age', 'Выкупная сумма при возрасте вступления'),
      words('Paid-up sum, by entry age', 'Редуцированная сумма при возрасте вступления'),
    ];
    const paid = itemAt(heads, itemAt(columns, 0)).group[writer.language].toLowerCase();
    writer.table({
      caption: words(
        rich`Surrender values and paid-up sums: ${tableTitle(table)} (${paid})`,
        rich`Выкупные и редуцированные страховые суммы: ${tableTitle(table)} (${paid})`,
      ),
      note: rich`${capitalised(rateUnit(format)[writer.language])}${words(', at the end of the policy year.', ' на конец года страхования.')}`,
      columns: [
        { heads: [words('Term', 'Срок')], align: 'centre' },
        { heads: [words('Year', 'Год')], align: 'centre' },
        ...kinds.flatMap((kind) =>
          entries.map((row) => ({ heads: [kind, itemAt(table.rows, row).join('/')] })),
        ),
      ],
      rows,
      keyColumns: 2,
      dense: true,
    });
  }
}

/** Tables fit to attach to the policy rules, under the main loading. */
export function writeSurrenderAppendices(
  writer: Writer,
  programmes: readonly ProgrammeProof[],
  format: RateFormat,
): void {
  for (const { tariff, tables } of programmes.filter((it) => it.tariff.programme.surrender)) {
    const name = programmeName(tariff.programme);
    writer.appendix(words(`Surrender values: ${name}`, `Выкупные суммы по программе «${name}»`));
    for (const table of tables.filter(({ variant }) => !variant)) writeTables(writer, tariff, table, format);
  }
}
