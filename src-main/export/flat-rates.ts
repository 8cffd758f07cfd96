// The filed rates for a policy system: a row for each, rounded as it is printed.

import type { Cover } from '../benefits/benefit';
import type { Filing } from '../filing/check';
import { itemAt, range } from '../numeric/lists';
import { byRisk } from '../pricing/by-risk';
import { coverOf, termCode } from '../pricing/policy';
import { policyAt } from '../pricing/rate-tables';
import { riderRates } from '../pricing/riders';
import { rateFormatOf } from '../product/defaults';
import { LIMITS } from '../product/limits';
import { riskOfBenefit } from '../product/risk-use';
import { CSV_STYLES, csvIn, type CsvCell, type CsvStyle } from '../text/csv';
import { words } from '../text/language';
import { fixed } from '../text/numbers';
import { archive } from './xlsx/archive';
import { Book, decimalsCode } from './xlsx/book';

type Row = Record<string, CsvCell | undefined>;

function rowsOfProgramme({ tariff, tables }: Filing['programmes'][number]): Row[] {
  const { id, benefits } = tariff.programme;
  return tables.flatMap((whole) => {
    const table = byRisk(tariff, whole);
    return range(0, table.gross.length - 1).flatMap((cell): Row[] => {
      if (Number.isNaN(table.gross[cell])) return [];
      const { lives } = policyAt(table, cell, 1);
      const { part, ...terms } = itemAt(table.columns, cell % table.columns.length);
      const { term, paying = 'term', frequency } = terms;
      const cover = coverOf(terms, itemAt(lives, 0).age, 2 * LIMITS.years) as Cover;
      const benefit = benefits[part ?? -1];
      return [
        {
          programme: id,
          variant: table.variant?.name,
          ...Object.fromEntries(
            lives.flatMap(({ sex, age }, life) => [
              [`sex${life ? life + 1 : ''}`, sex],
              [`age${life ? life + 1 : ''}`, age],
            ]),
          ),
          term: termCode(term),
          months: cover.lifelong ? null : Math.round(12 * cover.term),
          paying: frequency === 'single' ? null : termCode(paying === 'term' ? term : paying),
          frequency,
          part: benefit ? `${(part as number) + 1}:${riskOfBenefit(benefit) ?? benefit.kind}` : 'total',
          gross: table.gross[cell],
          net: table.net[cell],
        } as Row,
      ];
    });
  });
}

export function flatRates(
  { product, programmes }: Filing,
  fingerprint: string,
  as: 'xlsx' | CsvStyle,
): Uint8Array {
  const { per, decimals, show } = rateFormatOf(product.document);
  const rows: Row[] = [
    ...programmes.flatMap(rowsOfProgramme),
    ...(product.riders ?? []).map((rider) => ({
      programme: rider.id,
      term: 1,
      months: 12,
      frequency: 'single',
      part: 'total',
      ...riderRates(rider),
    })),
  ];
  const others = range(2, LIMITS.lives).filter((life) => rows.some((row) => `age${life}` in row));
  const keys = [
    'programme',
    'variant',
    'sex',
    'age',
    ...others.flatMap((life) => [`sex${life}`, `age${life}`]),
    'term',
    'months',
    'paying',
    'frequency',
    'part',
  ];
  const kinds = show === 'both' ? ['gross', 'net'] : [show];
  const heads = [...keys, ...kinds, 'per', 'fingerprint'];
  const cellsOf = <Rate>(row: Row, written: (digits: string) => Rate) => [
    ...keys.map((key) => row[key] ?? null),
    ...kinds.map((kind) => written(fixed(per * (row[kind] as number), decimals, 'en').replaceAll(',', ''))),
    per,
    fingerprint,
  ];
  if (as !== 'xlsx') {
    const marked = (digits: string) => (CSV_STYLES[as].decimalComma ? digits.replace('.', ',') : digits);
    return new TextEncoder().encode(csvIn(as, [heads, ...rows.map((row) => cellsOf(row, marked))]));
  }
  const book = new Book(product.document?.language ?? 'ru');
  const sheet = book.sheet(words('Rates', 'Ставки'), 'rates');
  sheet.heads(heads);
  sheet.freeze();
  sheet.widths.push(...heads.map((head) => (/^(programme|variant|part|fingerprint)$/.test(head) ? 22 : 11)));
  const rate = (digits: string) => ({ value: Number(digits), format: decimalsCode(decimals) });
  for (const row of rows)
    sheet.add(
      ...cellsOf(row, rate).map((cell) =>
        typeof cell === 'object' ? (cell ?? undefined) : { value: cell, format: 'General' },
      ),
    );
  return archive(book);
}
