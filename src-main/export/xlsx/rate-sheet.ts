import { dependsOnPremium } from '../../benefits';
import { joined } from '../../document/inputs';
import type { RateKind } from '../../filing/check';
import { coordinatesOf } from '../../filing/live';
import type { Expr } from '../../formula/expression';
import { S } from '../../formula/symbols';
import { itemAt, range, sumOf } from '../../numeric/lists';
import { byRisk } from '../../pricing/by-risk';
import { columnHeads, columnLegend, tableTitle } from '../../pricing/column-heads';
import type { SoldPolicy } from '../../pricing/quote';
import { soldInRow, type RateTable } from '../../pricing/rate-tables';
import { rateFormatOf } from '../../product/defaults';
import { RATE_NAMES } from '../../product/names';
import { rateUnit } from '../../product/rate-unit';
import { capitalised, inBoth, words, type Words } from '../../text/language';
import { decimalsCode } from './book';
import { figure, programmeSheet, type Context } from './context';
import { AGE } from './homes';
import { TOO_LARGE } from './slots';
import type { Compiler } from './sums';
import { over, reference, times, Unwritable, type Term } from './terms';

const ageHeads = (lives: number): Words[] =>
  lives === 1 ? [AGE] : range(1, lives).map((life) => words(`Age of life ${life}`, `Возраст ${life}-го лица`));

function captionOf(table: RateTable, kind: RateKind): Words {
  const { variant, loadedNet } = table;
  return joined(
    inBoth((language) => capitalised(RATE_NAMES[kind][language])),
    kind === 'net' && loadedNet ? words(' without the safety loading', ' без рисковой надбавки') : '',
    ', ',
    tableTitle(table),
    variant ? words(`, variant “${variant.name}”`, `, вариант «${variant.name}»`) : '',
  );
}

/** An amount for the whole sum insured, in the unit of the tables. */
export const asRate = (compiler: Compiler, amount: Expr, policy: SoldPolicy): Term => {
  const at = coordinatesOf(policy);
  return over(times([reference('rate_unit'), compiler.value(amount, at)]), compiler.value(S, at));
};

/** Beyond this many rates in a programme, a row of workings for each makes a workbook too slow to use. */
const MOST_LIVE_RATES = 20_000;

function compileTable({ tariff, compiler, rates }: Context, table: RateTable, kind: RateKind): Term[] {
  const policiesIn = soldInRow(tariff, table);
  const { columns, net } = table;
  return table.rows.flatMap((_, row) =>
    policiesIn(row).map((sold, place) => {
      const column = itemAt(columns, place);
      // Where nothing can be claimed, there is no net rate to share the gross one by.
      const total = columns.findIndex(({ part }, later) => later >= place && part === undefined);
      if (!sold || (total !== place && net[row * columns.length + total] === 0)) return 0;
      return asRate(compiler, rates(column)[kind], sold);
    }),
  );
}

/** A programme's tables, one under another. */
export function writeRates(context: Context): void {
  const { product, tariff } = context;
  const tables = context.tables.map((table) => byRisk(tariff, table));
  const format = rateFormatOf(product.document);
  const sheet = programmeSheet(
    context,
    'rates',
    words('Rates', 'Ставки'),
    words('Tariff rates', 'Тарифные ставки'),
  );
  const first = itemAt(tables, 0);
  const width = Math.max(first.columns.length > 6 ? 0 : 16, format.decimals + String(format.per).length + 4);
  sheet.widths.push(...first.sexes.map(() => 10), ...first.columns.map(() => width));
  const unit = inBoth((language) => capitalised(rateUnit(format, tariff.programme)[language]));
  const each = words(
    ', for one instalment (continuous premiums: for a year). A dash: not offered. ',
    ' за один взнос (при непрерывной уплате — за год). Прочерк — страхование не проводится. ',
  );
  sheet.say(joined(unit, each, columnLegend(first.columns, tariff.programme)), 'note');

  const kinds: RateKind[] = format.show === 'both' ? ['gross', 'net'] : [format.show];
  const shown = kinds.flatMap((kind) =>
    tables
      .filter(({ variant }) => kind === 'gross' || !variant || tariff.programme.benefits.some(dependsOnPremium))
      .map((table) => ({ table, kind })),
  );
  const formulas = context.compiled(sheet, () => {
    if (sumOf(tables, ({ gross }) => gross.length) > MOST_LIVE_RATES) throw new Unwritable(TOO_LARGE);
    return shown.map(({ table, kind }) => compileTable(context, table, kind));
  });
  sheet.groupedHeads(ageHeads(first.sexes.length), columnHeads(first.columns));
  shown.forEach(({ table, kind }, place) => {
    sheet.say(captionOf(table, kind), 'caption');
    table.rows.forEach((ages, row) => {
      const cells = table.columns.map((_, column, { length }) => {
        const cell = row * length + column;
        const value = itemAt(table[kind], cell) * format.per;
        return Number.isNaN(value)
          ? sheet.text('—', 'plain')
          : figure(value, format.per, decimalsCode(format.decimals), formulas?.[place]?.[cell]);
      });
      sheet.add(...ages.map((value) => ({ value, format: 'General' })), ...cells);
    });
  });
}
