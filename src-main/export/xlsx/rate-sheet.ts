import { dependsOnPremium } from '../../benefits';
import type { ProgrammeProof, RateKind } from '../../filing/check';
import { itemAt, range, runsOf } from '../../numeric/lists';
import { columnHeads, columnLegend, tableTitle } from '../../pricing/column-heads';
import type { RateTable } from '../../pricing/rate-tables';
import { rateFormatOf, type RateFormat } from '../../product/defaults';
import { programmeName, RATE_NAMES } from '../../product/names';
import { rateUnit } from '../../product/rate-unit';
import { capitalised, inBoth, words, type Words } from '../../text/language';
import { joined, numbered } from './basis-sheet';
import type { Cell, Sheet } from './book';
import type { Context } from './context';
import { valuesBecause } from './coverage';
import { AGE } from './lives';
import type { Workings } from './workings';

export const rateCode = ({ decimals }: RateFormat): string =>
  decimals > 0 ? `0.${'0'.repeat(decimals)}` : '0';

const ageHeads = (lives: number): Words[] =>
  lives === 1 ? [AGE] : range(1, lives).map((life) => words(`Age of life ${life}`, `Возраст ${life}-го лица`));

function writeHeads(sheet: Sheet, { sexes, columns }: RateTable): void {
  const heads = columnHeads(columns);
  const upper = sheet.heads([...sexes.map(() => ''), ...heads.map(() => '')]);
  let first = sexes.length;
  for (const run of runsOf(heads, ({ group }) => group.en)) {
    sheet.set(upper, first, sheet.text(itemAt(run, 0).group, 'head'));
    sheet.merges.push([upper, first, first + run.length - 1]);
    first += run.length;
  }
  sheet.heads([...ageHeads(sexes.length), ...heads.map(({ label }) => label)]);
  sheet.freeze(sexes.length);
}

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

/** A programme's tables, one under another. `source` is their workings, or the reason why they are values. */
export function writeRates(
  { book, pricing }: Context,
  { tariff, tables }: ProgrammeProof,
  source: Workings | Words,
): void {
  const format = rateFormatOf(pricing.product.document);
  const sheet = book.sheet(numbered(words('Rates', 'Ставки'), tariff), 'rates');
  const first = itemAt(tables, 0);
  const width = Math.max(7, Math.min(12, first.sexes.length + first.columns.length));
  sheet.widths.push(
    ...first.sexes.map(() => 11),
    ...first.columns.map(() => Math.max(first.columns.length > 10 ? 13 : 17, format.decimals + 7)),
  );
  sheet.say(
    joined(words('Tariff rates: ', 'Тарифные ставки: '), programmeName(tariff.programme)),
    'title',
    width,
  );
  const unit = inBoth((language) => capitalised(rateUnit(format)[language]));
  const each = words(
    ', for one instalment (continuous premiums: for a year). A dash: not offered. ',
    ' за один взнос (при непрерывной уплате — за год). Прочерк — страхование не проводится. ',
  );
  sheet.say(joined(unit, each, columnLegend(first.columns)), 'note', width);
  if (!('ofCell' in source)) sheet.say(valuesBecause(source), 'caption', width);
  writeHeads(sheet, first);

  const rate = (table: RateTable, kind: RateKind, cell: number): Cell => {
    const value = itemAt(table[kind], cell) * format.per;
    if (Number.isNaN(value)) return sheet.text('—', 'plain');
    if (!('ofCell' in source)) return { value, format: rateCode(format), look: 'fixed' };
    const formula = `rate_unit*${source.ofCell(table, cell)[kind]}`;
    return { formula, format: rateCode(format), expected: { value, unit: format.per } };
  };
  const kinds: RateKind[] = format.show === 'both' ? ['gross', 'net'] : [format.show];
  for (const kind of kinds) {
    for (const table of tables) {
      if (kind === 'net' && table.variant && !tariff.programme.benefits.some(dependsOnPremium)) continue;
      sheet.say(captionOf(table, kind), 'caption', width);
      const { columns } = table;
      table.rows.forEach((ages, row) => {
        const rates = columns.map((_, column) => rate(table, kind, row * columns.length + column));
        sheet.add(...ages.map((value) => ({ value })), ...rates);
      });
    }
  }
}
