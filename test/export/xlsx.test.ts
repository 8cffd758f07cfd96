import { read } from '@e965/xlsx';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { renderWorkbook } from '@main/export/xlsx';
import { Book } from '@main/export/xlsx/book';
import { calculate } from '@main/export/xlsx/calculate';
import { composeBook } from '@main/export/xlsx/compose';
import { withCoverage } from '@main/export/xlsx/coverage';
import { composeFiling } from '@main/filing';
import { range } from '@main/numeric/lists';
import { InputError } from '@main/text/problem';
import * as any from '../support/arbitraries';
import { expectClose, pricingOf, productWith, refusalOf } from '../support/products';
import { OTHER_PRODUCTS, TEMPLATE_PRODUCTS } from '../support/workbooks';

function inputsOf(product) {
  const pricing = pricingOf(product);
  return [pricing, composeFiling(pricing)] as const;
}

const cellsOf = (sheets) => sheets.flatMap(({ rows }) => rows.flat()).filter(Boolean);
const textsOf = (sheet): string[] =>
  Object.values<{ t; v }>(sheet).flatMap(({ t, v }) => (t === 's' ? [v] : []));
const SMALL = productWith({ programme: { ages: { from: 40, to: 41 } } });

describe.each(Object.entries({ ...TEMPLATE_PRODUCTS, ...OTHER_PRODUCTS }))('%s', (_, product) => {
  test('is live but for the tables of several lives, and agrees with the engine', () => {
    const inputs = inputsOf(product);
    const { sheets, names } = composeBook(...inputs);
    const withValues = sheets.filter((sheet) => cellsOf([sheet]).some(({ look }) => look === 'fixed'));
    expect(withValues.map(({ section }) => section)).toEqual(product.programmes[0].status ? ['rates'] : []);
    for (const { name } of sheets) expect(name).toMatch(/^[^\\/?*[\]:']{1,31}$/);
    // Names ignore case, and must not look like a cell.
    expect(new Set([...names.keys()].map((name) => name.toLowerCase())).size).toBe(names.size);
    expect(
      [...names.keys()].filter((name) => !/^[a-z]\w*$/i.test(name) || /^([a-z]{1,3}\d+|r|c)$/i.test(name)),
    ).toEqual([]);
    expect(() => renderWorkbook(...inputs)).not.toThrow();
  });
});

test('a reader that does not recalculate sees the rates, in the document’s unit', () => {
  const [pricing, filing] = inputsOf(OTHER_PRODUCTS.schedules);
  const { Sheets } = read(renderWorkbook(pricing, filing, 'Fingerprint 12ab'));
  const first = Sheets['Rates 1'].B6;
  expect(first.f).toMatch(/^rate_unit\*/);
  expectClose(first.v, 1000 * filing.programmes[0].tables[0].gross[0]);
  expect(textsOf(Sheets.Basis)).toContain('Fingerprint 12ab');
  expect(Object.values(Sheets).flatMap(textsOf).join(' ')).not.toMatch(/[а-я]/i);
});

test('rates without a spreadsheet form are values, and the sheet says so', () => {
  const product = productWith({ basis: { fractionalAges: 'balducci', deathPayment: { at: 'death' } } });
  const { Sheets } = read(renderWorkbook(...inputsOf(product)));
  for (const sheet of [Sheets['Ставки 1'], Sheets['Пример 1']]) {
    expect(textsOf(sheet).join(' ')).toContain('Это значения');
    expect(Object.values(sheet).filter((cell) => cell.f)).toEqual([]);
  }
});

test('programmes are live until they hold 40,000 rates together, and a small one may still follow', () => {
  const programmes = [50, 50, 50, 1].map((terms, index) => ({
    id: `p${index}`,
    benefits: [{ kind: 'death' }],
    // 80 ages × 2 sexes × 2 frequencies: 16,000 rates for 50 terms.
    ages: { from: 0, to: 79 },
    terms: range(1, terms),
    frequencies: ['single', 1],
  }));
  const [, filing] = inputsOf(productWith({ programmes }));
  expect(withCoverage(filing.programmes).map(({ coverage }) => coverage.rates?.en)).toEqual([
    undefined,
    undefined,
    'the tables are too large',
    undefined,
  ]);
});

test('a formula that differs from the engine is refused', () => {
  const [pricing, filing] = inputsOf(SMALL);
  filing.programmes[0].tables[0].gross[0] *= 1 + 1e-8;
  expect(refusalOf(() => renderWorkbook(pricing, filing))).toContain('B6 of “Ставки 1”');
});

test('a user’s text stays text', () => {
  const texts = ['=1+1', '<b>&amp;"', '}{', 'a\u0001b\uFFFF', '_x0041_'];
  for (const text of texts) {
    const bytes = renderWorkbook(...inputsOf({ ...SMALL, name: '=1+1' }), text);
    for (const file of Object.values(unzipSync(bytes))) new SaxesParser().write(strFromU8(file)).close();
    const { A1, A2 } = read(bytes).Sheets['Базис'];
    expect([A1.t, A1.f, A1.v, A2.t, A2.f, A2.v]).toEqual(['s', undefined, '=1+1', 's', undefined, text]);
  }
});

test('the same input gives the same bytes', () => {
  expect(renderWorkbook(...inputsOf(SMALL))).toEqual(renderWorkbook(...inputsOf(SMALL)));
});

test.each([
  ['-2^2', 4],
  ['1-2^2', -3],
  ['2^3^2', 64],
  ['8/2/2-1-1', 0],
  ['IF(1e-7<1,MAX(1,2),0)*(1+2)', 6],
])('%s is evaluated as a spreadsheet does', (formula, value) => {
  const book = new Book('en');
  const sheet = book.sheet('Sheet', 'basis');
  sheet.add({ formula });
  calculate(book);
  expect(sheet.rows[0][0]?.value).toBe(value);
});

test('any product that can be filed has a workbook', () => {
  const products = fc.record({
    basis: fc.oneof(any.plainBasis, any.basisWith(any.mortalitySource)),
    loading: any.loading,
    layout: any.layout,
    benefits: fc.array(any.benefit, { minLength: 1, maxLength: 3 }),
    more: fc.oneof(
      fc.constant({}),
      fc.constant({ safety: { policies: 1000, confidence: 0.95 } }),
      any.severalLives,
    ),
  });
  const property = fc.property(products, ({ basis, loading, layout, benefits, more }) => {
    const programme = { ...layout, ages: { ...layout.ages, step: 12 }, benefits, ...more };
    let inputs;
    try {
      inputs = inputsOf(any.asJson(productWith({ basis, loading, programme })));
    } catch (error) {
      fc.pre(!(error instanceof InputError));
      throw error;
    }
    renderWorkbook(...inputs);
  });
  fc.assert(property, any.seeded(60));
});
