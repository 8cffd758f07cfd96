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
import { words, type Words } from '../text/language';
import { fixed } from '../text/numbers';
import { archive } from './xlsx/archive';
import { Book, decimalsCode } from './xlsx/book';

const MEANINGS: Record<string, Words | undefined> = {
  programme: words('The id of the programme or the rider.', 'Код программы или дополнительного риска.'),
  variant: words(
    'The sales channel; empty for the main loading.',
    'Канал продаж; пусто для основной нагрузки.',
  ),
  age: words(
    'At entry. Further lives have sex2, age2 and so on.',
    'Возраст вступления. Для следующих лиц — sex2, age2 и т. д.',
  ),
  term: words(
    'Years; 18m is months, to:60 is to an age, life is for life.',
    'Срок в годах; 18m — в месяцах, to:60 — до возраста, life — пожизненно.',
  ),
  months: words('The same term in months.', 'Тот же срок в месяцах.'),
  paying: words('The paying term, written likewise.', 'Срок уплаты взносов в той же записи.'),
  frequency: words(
    'Instalments a year, or single, or continuous.',
    'Число взносов в год; single — единовременно, continuous — непрерывно.',
  ),
  part: words(
    'total is the whole rate; the others are its parts. Each is rounded on its own.',
    'total — ставка в целом, остальные — ее части по рискам. Каждое значение округлено отдельно.',
  ),
  gross: words('The gross rate for one instalment.', 'Брутто-ставка за один взнос.'),
  net: words(
    'The net rate, without a programme’s safety loading.',
    'Нетто-ставка; по программам — без рисковой надбавки.',
  ),
  per: words(
    'The sum insured, or yearly annuity, that the rate is for.',
    'Страховая сумма или годовая рента, на которую дана ставка.',
  ),
  fingerprint: words('As at the foot of the filing’s pages.', 'Отпечаток: тот же, что внизу страниц расчета.'),
};

type Row = Record<string, CsvCell | undefined>;

function rowsOfProgramme({ tariff, tables }: Filing['programmes'][number]): Row[] {
  const { id, benefits } = tariff.programme;
  const codes = benefits
    .map((it) => riskOfBenefit(it) ?? it.kind)
    .map((code, place, all) =>
      all.indexOf(code) === all.lastIndexOf(code) && code !== 'total' ? code : `${code}:${place + 1}`,
    );
  return tables.flatMap((whole) => {
    const table = byRisk(tariff, whole);
    return range(0, table.gross.length - 1).flatMap((cell): Row[] => {
      if (Number.isNaN(table.gross[cell])) return [];
      const { lives } = policyAt(table, cell, 1);
      const { part, ...terms } = itemAt(table.columns, cell % table.columns.length);
      const { term, paying = 'term', frequency } = terms;
      const cover = coverOf(terms, itemAt(lives, 0).age, 2 * LIMITS.years) as Cover;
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
          part: codes[part ?? -1] ?? 'total',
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
  const legend = book.sheet(words('Columns', 'Описание'), 'helper');
  legend.widths.push(14, 110);
  legend.say(product.name, 'title');
  for (const head of heads)
    if (MEANINGS[head]) legend.add(legend.text(head), legend.text(MEANINGS[head], 'plain'));
  return archive(book);
}
