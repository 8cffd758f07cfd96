import { read } from '@e965/xlsx';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { checkedBook, renderWorkbook } from '@main/export/xlsx';
import { Book } from '@main/export/xlsx/book';
import { calculate } from '@main/export/xlsx/calculate';
import { composeBook } from '@main/export/xlsx/compose';
import { pagesOf } from '@main/export/xlsx/pages';
import { composeFiling } from '@main/filing';
import { layoutText } from '@main/formula/layout';
import { typesetEquation } from '@main/formula/typeset';
import { range } from '@main/numeric/lists';
import { InputError } from '@main/text/problem';
import * as any from '../support/arbitraries';
import { expectClose, pricingOf, productWith, refusalOf } from '../support/products';
import { OTHER_PRODUCTS, PROFIT_TEST, TEMPLATE_PRODUCTS } from '../support/workbooks';

function inputsOf(product) {
  const pricing = pricingOf(product);
  return [pricing, composeFiling(pricing)] as const;
}

const cellsOf = (sheets) => sheets.flatMap(({ rows }) => rows.flat()).filter(Boolean);
const withValues = (sheets) =>
  sheets.filter((sheet) => cellsOf([sheet]).some(({ look }) => look === 'fixed')).map(({ name }) => name);
const textsOf = (sheet): string[] =>
  Object.values<{ t; v }>(sheet).flatMap(({ t, v }) => (t === 's' ? [v] : []));
const SMALL = productWith({ programme: { ages: { from: 40, to: 41 } } });

describe.each(Object.entries({ ...TEMPLATE_PRODUCTS, ...OTHER_PRODUCTS }))('%s', (_, product) => {
  test('is wholly live in short formulas of Excel 2016, agrees with the engine, and fits A4', () => {
    const { sheets, names } = checkedBook(...inputsOf(product));
    expect(withValues(sheets)).toEqual([]);
    const formulas = cellsOf(sheets).flatMap(({ formula }) => formula ?? []);
    expect(formulas.filter((formula) => formula.replace(/'[^']+'!/g, '').length > 500)).toEqual([]);
    const functions = new Set(formulas.flatMap((formula) => formula.match(/[A-Z.]+(?=\()/g) ?? []));
    expect([...functions].filter((name) => !/^(SUM|SUMPRODUCT|IF|MIN|MAX|EXP|LN|SQRT)$/.test(name))).toEqual(
      [],
    );
    for (const sheet of sheets) {
      const { scale, orientation, widths, breaks } = pagesOf(sheet);
      const keys = sheet.frozen.columns;
      // A character of Arial 10 is 7 pixels at 96 to the inch, and the margins take 0.8 inches.
      const inches = (from, to) =>
        (widths.slice(from, to).reduce((all, it) => all + 7 * it, 0) / 96) * (scale / 100);
      expect(scale).toBeGreaterThanOrEqual(80);
      for (const [page, first] of [keys, ...breaks].entries())
        expect(inches(0, keys) + inches(first, breaks[page])).toBeLessThan(
          (orientation === 'portrait' ? 8.27 : 11.69) - 0.8,
        );
    }
    for (const { name } of sheets) expect(name).toMatch(/^[^\\/?*[\]:']{1,31}$/);
    // Names ignore case, and must not look like a cell.
    expect(new Set([...names.keys()].map((name) => name.toLowerCase())).size).toBe(names.size);
    expect(
      [...names.keys()].filter((name) => !/^[a-z]\w*$/i.test(name) || /^([a-z]{1,3}\d+|r|c)$/i.test(name)),
    ).toEqual([]);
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

test('a head cites the printed formula that its column computes, in commutation form where there is one', () => {
  const [pricing, filing] = inputsOf(
    productWith({ programme: { ages: { from: 40, to: 41 }, terms: [10], frequencies: [1] } }),
  );
  const sheet = checkedBook(pricing, filing).sheets.find(({ section }) => section === 'workings');
  const [heads, first] = sheet.rows.slice(sheet.frozen.rows - 1);
  const equations = filing.document.blocks.filter(({ kind }) => kind === 'equation');
  const cited = (title) => {
    const column = heads.findIndex(({ value }) => value.startsWith(title));
    const { symbol, forms } = equations[heads[column].value.match(/\((\d+)\)$/)[1] - 1];
    return [first[column].formula, layoutText(typesetEquation([symbol, ...forms], 'en'))];
  };
  expect(cited('Смерть')).toEqual([
    'benefit_1_1*sum_insured*(M_male_40-M_male_50)/D_male_40',
    expect.stringContaining('= S·((M_x−M_(x+n))/(D_x))'),
  ]);
  expect(cited('Брутто-взнос')[1]).toContain('(1−f)');
});

test('no formula is cited where the filing leaves its derivations out', () => {
  const { Sheets } = read(
    renderWorkbook(...inputsOf({ ...SMALL, document: { sections: { derivations: false } } })),
  );
  expect(
    Object.values(Sheets)
      .flatMap(textsOf)
      .filter((text) => /формула\s\(/.test(text)),
  ).toEqual([]);
});

test('a profit test that the filing leaves out is not in the workbook', () => {
  const product = OTHER_PRODUCTS.woolhouse;
  const inBook = (profit) => {
    const { sheets, names } = composeBook(...inputsOf({ ...product, document: { sections: { profit } } }));
    return [sheets.some(({ section }) => section === 'profit'), names.has('earned_interest')];
  };
  expect([inBook(true), inBook(false)]).toEqual([
    [true, true],
    [false, false],
  ]);
});

test('rates without a spreadsheet form are values, and both their sheet and the first say why', () => {
  const product = productWith({
    basis: { fractionalAges: 'balducci', deathPayment: { at: 'death' } },
    programme: { ages: { from: 40, to: 41 }, safety: { policies: 1000, confidence: 0.95 } },
  });
  const { Sheets } = read(renderWorkbook(...inputsOf(product)));
  for (const name of ['Ставки 1', 'Пример 1']) {
    expect(textsOf(Sheets[name]).join(' ')).toMatch(/Это значения.*дисперсия/);
    expect(Object.values(Sheets[name]).filter((cell) => cell.f)).toEqual([]);
    expect(textsOf(Sheets['Базис']).join(' ')).toContain(`На листе «${name}» приведены значения`);
  }
});

test('a programme of over 20,000 rates is values, and its worked policy and the next programme are still live', () => {
  const programmes = [70, 1].map((terms, index) => ({
    id: `p${index}`,
    benefits: [{ kind: 'death' }],
    ages: { from: 0, to: 79 },
    terms: range(1, terms),
    frequencies: ['single', 1],
  }));
  expect(withValues(checkedBook(...inputsOf(productWith({ programmes }))).sheets)).toEqual(['Ставки 1']);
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
  ['IF(2<=2,1/4,1/0)', 0.25],
  ['MAX(1,1/0)', NaN],
  ['0^0', NaN],
  ['IF(1e-7<1,MAX(1,2),0)*(1+2)', 6],
])('%s is evaluated as a spreadsheet does', (formula, value) => {
  const book = new Book('en');
  const sheet = book.sheet('Sheet', 'basis');
  sheet.add({ formula });
  calculate(book);
  expect(sheet.rows[0][0]?.value).toBe(value);
});

test('rounding in the margin on premiums of almost nothing does not refuse the book', () => {
  const product = productWith({
    basis: {
      interest: 0.25,
      mortality: { male: { table: 'textbook' }, female: { table: 'russia-1989-female' } },
      deathPayment: { at: 'period-end', perYear: 12 },
    },
    programme: {
      benefits: [{ kind: 'death', amount: 2, schedule: { kind: 'loan', rate: 0, perYear: 2 } }],
      status: 'last-death',
      lives: ['male', 'female', 'male'],
      ageDifferences: [0],
      ages: { from: 30, to: 30 },
      terms: [3],
      payingTerms: [1],
      frequencies: [12],
    },
    profitTest: PROFIT_TEST,
  });
  const { sheets } = checkedBook(...inputsOf(product));
  expect(withValues(sheets.filter(({ name }) => name !== 'Прибыль 1'))).toEqual([]);
});

test.each([
  ['risks', any.withRisks],
  ['terms in months', any.inMonths],
])('any product with %s has a workbook, and nearly every one is wholly live', (_, parts) => {
  let [products, notLive] = [0, 0];
  const property = fc.property(parts, ({ programme, ...rest }) => {
    fc.pre(!/perks/.test(JSON.stringify(rest)));
    const small = { ...programme, ages: { ...programme.ages, step: 30 }, surrender: { shareByYear: [0.6, 1] } };
    let inputs;
    try {
      inputs = inputsOf(
        any.asJson(productWith({ ...rest, programme: small, profitTest: { ...PROFIT_TEST, riskFactor: 1.2 } })),
      );
    } catch (error) {
      fc.pre(!(error instanceof InputError));
      throw error;
    }
    products++;
    if (withValues(checkedBook(...inputs).sheets).length > 0) notLive++;
  });
  fc.assert(property, any.seeded(15 * Number(process.env.RUNS ?? 1)));
  expect(notLive / products).toBeLessThan(0.35);
});

test('any product that can be filed has a workbook, and nearly every one is wholly live', () => {
  let [products, notLive] = [0, 0];
  const parts = fc.record({
    basis: fc.oneof(any.plainBasis, any.basisWith(any.mortalitySource)),
    loading: any.loading,
    layout: any.layout,
    tested: fc.boolean(),
    benefits: fc.array(any.benefit, { minLength: 1, maxLength: 3 }),
    more: fc.oneof(
      fc.constant({}),
      fc.constant({ safety: { policies: 1000, confidence: 0.95 } }),
      any.severalLives,
    ),
  });
  const property = fc.property(parts, ({ basis, loading, layout, benefits, more, tested }) => {
    // These make many more cells, and nothing new.
    fc.pre(!/perks|"perYear":120/.test(JSON.stringify(basis)));
    const programme = { ...layout, ages: { ...layout.ages, step: 20 }, benefits, ...more };
    const test = tested ? { profitTest: PROFIT_TEST } : {};
    if (tested) programme.surrender = { zillmer: 0.02, shareByYear: [0.6, 1] };
    let inputs;
    try {
      inputs = inputsOf(any.asJson(productWith({ basis, loading, programme, ...test })));
    } catch (error) {
      fc.pre(!(error instanceof InputError));
      throw error;
    }
    products++;
    if (withValues(checkedBook(...inputs).sheets).length > 0) notLive++;
  });
  fc.assert(property, any.seeded(40));
  expect(notLive / products).toBeLessThan(0.2);
});
