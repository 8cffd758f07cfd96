import { dependsOnPremium } from '../../benefits';
import { joined } from '../../document/inputs';
import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { lastAnniversary, Reserving } from '../../justification/reserves';
import { itemAt, range, runsOf } from '../../numeric/lists';
import { columnHeads, tableTitle } from '../../pricing/column-heads';
import { pricePolicy } from '../../pricing/quote';
import { policyAt, tariffOf, type RateTable } from '../../pricing/rate-tables';
import type { Tariff } from '../../pricing/tariff';
import type { RateFormat } from '../../product/defaults';
import { programmeName } from '../../product/names';
import { rateUnit } from '../../product/rate-unit';
import { capitalised, inBoth, words, type Words } from '../../text/language';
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

export const SURRENDER_KINDS = [
  ['surrender', words('Surrender value, by entry age', 'Выкупная сумма при возрасте вступления')],
  ['paidUp', words('Paid-up sum, by entry age', 'Редуцированная сумма при возрасте вступления')],
] as const;

export const surrenderDecimals = (format: RateFormat): number =>
  Math.min(format.decimals, format.per < 100 ? 4 : 2);

/** A rate table's surrender values: a table for each way of paying, with a policy under each age that has a value. */
export function surrenderTables(main: Tariff, table: RateTable) {
  // A variant of the loading moves the values only through the gross premiums, in a floor or a refund.
  if (
    table.variant &&
    !main.programme.surrender?.floorByYear &&
    !main.programme.benefits.some(dependsOnPremium)
  )
    return [];
  const tariff = tariffOf(main, table);
  const [heads, entries] = [columnHeads(table.columns), shownRows(tariff, table)];
  return runsOf(range(0, heads.length - 1), (column) => itemAt(heads, column).group.en).flatMap((columns) => {
    const rows = columns.flatMap((column) => {
      const policies = entries.map((row) => {
        const cell = row * heads.length + column;
        if (Number.isNaN(table.gross[cell])) return { years: 0 };
        const priced = pricePolicy(tariff, policyAt(table, cell, tariff.loading.referenceSum));
        return {
          years: Math.min(Math.ceil(priced.cover.term) - 1, lastAnniversary(priced)),
          reserving: new Reserving(priced),
        };
      });
      return range(1, Math.max(...policies.map(({ years }) => years))).map((year) => ({
        term: itemAt(heads, column).label,
        year,
        policies: policies.map(({ years, reserving }) => (year <= years ? reserving : undefined)),
      }));
    });
    const paid = itemAt(heads, itemAt(columns, 0)).group;
    const title = joined(
      tableTitle(table),
      table.variant ? words(`, variant “${table.variant.name}”`, `, вариант «${table.variant.name}»`) : '',
      inBoth((language) => ` (${paid[language].toLowerCase()})`),
    );
    return rows.length > 0 ? [{ title, ages: entries.map((row) => itemAt(table.rows, row)), rows }] : [];
  });
}

const ROWS_ON_A_PAGE = 50;

/** Whole terms, gathered into tables that fit a page, so that a term is never parted from its years. */
function pagesOf<Row extends { term: Words }>(rows: readonly Row[]): Row[][] {
  const pages: Row[][] = [];
  for (const run of runsOf(rows, ({ term }) => term)) {
    const page = pages.at(-1);
    if (page && page.length + run.length <= ROWS_ON_A_PAGE) page.push(...run);
    else pages.push(run);
  }
  return pages;
}

function writeTables(writer: Writer, tariff: Tariff, table: RateTable, format: RateFormat): void {
  const shown = (value: number) =>
    fixed((value / tariff.loading.referenceSum) * format.per, surrenderDecimals(format), writer.language);
  const { status, benefits } = tariff.programme;
  const notes = joined(
    status === 'payer'
      ? words(' Ages are the insured’s / the payer’s.', ' Указан возраст застрахованного / плательщика.')
      : '',
    benefits.some(dependsOnPremium)
      ? words(
          ' A paid-up contract refunds no premiums, so its sum may exceed the original one.',
          ' После редуцирования взносы при смерти не возвращаются, поэтому сумма может превышать исходную.',
        )
      : '',
  );
  const pages = surrenderTables(tariff, table).flatMap((it) =>
    pagesOf(it.rows).map((rows) => ({ ...it, rows })),
  );
  for (const { title: whose, ages, rows } of pages) {
    const [only, ...others] = new Set(rows.map(({ term }) => term));
    const [title, terms] =
      others.length > 0
        ? [whose, [{ heads: [words('Term', 'Срок')], align: 'centre' as const }]]
        : [joined(whose, ', ', only ?? ''), []];
    writer.table({
      caption: words(
        rich`Surrender values and paid-up sums: ${title}`,
        rich`Выкупные и редуцированные страховые суммы: ${title}`,
      ),
      note: rich`${capitalised(rateUnit(format, tariff.programme)[writer.language])}${words(', at the end of the policy year.', ' на конец года страхования.')}${notes}`,
      columns: [
        ...terms,
        { heads: [words('Year', 'Год')], align: 'centre' },
        ...SURRENDER_KINDS.flatMap(([, kind]) => ages.map((row) => ({ heads: [kind, row.join('/')] }))),
      ],
      rows: rows.map(({ term, year, policies }) => [
        ...terms.map(() => (year === 1 ? term[writer.language] : '')),
        String(year),
        ...SURRENDER_KINDS.flatMap(([kind]) => policies.map((it) => (it ? shown(it[kind](year)) : '—'))),
      ]),
      keyColumns: 1 + terms.length,
      dense: true,
    });
  }
}

/** Tables fit to attach to the policy rules. */
export function writeSurrenderAppendices(
  writer: Writer,
  programmes: readonly ProgrammeProof[],
  format: RateFormat,
): void {
  for (const { tariff, tables } of programmes.filter((it) => it.tariff.programme.surrender)) {
    const name = programmeName(tariff.programme);
    writer.appendix(words(`Surrender values: ${name}`, `Выкупные суммы по программе «${name}»`));
    for (const table of tables) writeTables(writer, tariff, table, format);
  }
}
