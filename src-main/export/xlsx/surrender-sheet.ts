import { joined } from '../../document/inputs';
import { SURRENDER_KINDS, surrenderDecimals, surrenderTables } from '../../filing/appendices/surrender';
import { reserveSymbols } from '../../filing/justification/reserve-symbols';
import { at } from '../../formula/expression';
import { rateFormatOf } from '../../product/defaults';
import { rateUnit } from '../../product/rate-unit';
import { capitalised, inBoth, words } from '../../text/language';
import { decimalsCode } from './book';
import { figure, programmeSheet, type Context } from './context';
import { asRate } from './rate-sheet';

/** The filing's appendix of surrender values and paid-up sums. */
export function writeSurrenders(context: Context): void {
  const { book, product, tariff, compiler } = context;
  const tables = context.tables.flatMap((table) => surrenderTables(tariff, table));
  const [first] = tables;
  if (!first) return;
  const [format, symbols] = [rateFormatOf(product.document), reserveSymbols(book.language)];
  const sheet = programmeSheet(
    context,
    'surrender',
    words('Surrender', 'Выкуп'),
    words('Surrender values', 'Выкупные суммы'),
  );
  const unit = inBoth((language) => capitalised(rateUnit(format, tariff.programme)[language]));
  sheet.say(joined(unit, words(', at the end of the policy year.', ' на конец года страхования.')), 'note');
  const cellsOf = ({ year, policies }: (typeof first.rows)[number]) =>
    SURRENDER_KINDS.flatMap(([kind]) => policies.map((reserving) => reserving && { reserving, kind, year }));
  const formulas = context.compiled(sheet, () =>
    tables.map(({ rows }) =>
      rows.map((row) =>
        cellsOf(row).map((it) => it && asRate(compiler, at(symbols[it.kind], it.year), it.reserving.priced)),
      ),
    ),
  );
  // Where tables differ in the gap between two ages, each caption gives it.
  const label = (ages: number[]) => (tariff.programme.secondAges ? ages : ages.slice(0, 1)).join('/');
  const heads = SURRENDER_KINDS.flatMap(([, group]) =>
    first.ages.map((ages) => ({ group, label: label(ages) })),
  );
  sheet.widths.push(13, 6, ...heads.map(() => Math.max(9, 24 / first.ages.length)));
  sheet.groupedHeads([words('Term', 'Срок'), words('Year', 'Год')], heads);
  tables.forEach(({ title, rows }, table) => {
    sheet.say(
      inBoth((language) => capitalised(title[language])),
      'caption',
    );
    rows.forEach((row, place) => {
      const cells = cellsOf(row).map((it, column) => {
        if (!it) return sheet.text('—', 'plain');
        const value = (it.reserving[it.kind](it.year) / tariff.loading.referenceSum) * format.per;
        return figure(
          value,
          1000 * format.per,
          decimalsCode(surrenderDecimals(format)),
          formulas?.[table]?.[place]?.[column],
        );
      });
      sheet.add(sheet.text(row.term), { value: row.year, format: 'General' }, ...cells);
    });
  });
}
