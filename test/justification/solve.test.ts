import { describe, expect, it } from 'vitest';
import { marginsOf } from '@main/justification/profit-measures';
import { quoteReport } from '@main/justification/report';
import { solve } from '@main/justification/solve';
import { rateTables } from '@main/pricing/rate-tables';
import { mixFrom, mixLine } from '@main/product/mix-text';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { templateProduct } from '@main/product/templates';
import { validateProduct } from '@main/product/validate';
import { withEdits } from '@main/text/paths';
import { livesOf, priced, pricingOf, productWith, refusalOf } from '../support/products';

const IMMORTAL = { male: { firstAge: 0, qx: [...Array(120).fill(0), 1] } };
const saving = (rest = {}, programme = {}, interest = 0) =>
  productWith({
    basis: { interest, mortality: IMMORTAL },
    programme: { benefits: [{ kind: 'survival' }], ...programme },
    ...rest,
  });
const POLICY = { lives: livesOf(['male:40']), term: 2, frequency: 'single', sum: 1210 };
const solved = (product, unknown, measure, target, more = {}) =>
  solve({
    product: validateProduct(product),
    library: BUNDLED_LIBRARY,
    programme: 0,
    over: 'policy',
    policy: POLICY,
    unknown,
    measure,
    target,
    ...more,
  });
const values = (...question) => solved(...question).solutions.map(({ value }) => value);

describe('solving for a premium', () => {
  it.each([
    ['interest', 1000, 0.1],
    ['loading', 1512.5, 0.2],
    ['sum', 500, 500],
  ])('finds the %s', (unknown, target, answer) => {
    expect(values(saving(), unknown, 'premium', target)).toEqual([expect.closeTo(answer, 9)]);
  });

  it('moves rates by year together', () => {
    const product = saving({}, {}, { byYear: [0.2, 0] });
    const [{ edits }] = solved(product, 'interest', 'premium', 1210 / (1.25 * 1.05)).solutions;
    expect(withEdits(product, edits).basis.interest).toEqual({ byYear: [0.25, 0.05] });
  });

  it('writes to the programme’s own variant', () => {
    const product = saving(
      { loading: { share: 0.5 } },
      { loading: { variants: [{ name: 'Bank', share: 0.4 }] } },
    );
    const [{ edits }] = solved(product, 'loading', 'premium', 1512.5, { variant: 'Bank' }).solutions;
    expect(edits).toEqual([{ path: ['programmes', 0, 'loading', 'variants', 0, 'share'], value: 0.2 }]);
  });

  it('takes the mean of a mix', () => {
    const mix = mixFrom('m;30;1;single;100;3\nm;50;5;single;500;1');
    expect(values(saving({}, { mix }), 'loading', 'premium', 400, { over: 'mix' })).toEqual([
      expect.closeTo(0.5, 10),
    ]);
  });

  it('says when there is none, and what can be reached', () => {
    const { solutions, statement } = solved(saving(), 'loading', 'premium', 1000);
    expect(solutions).toEqual([]);
    expect(statement.en).toMatch(/no solution: between 0% and 95%.*from 1,210 to 24,200/);
  });
});

describe('solving for profit', () => {
  const profitTest = { earnedInterest: 0, requiredReturn: 0 };

  it('keeps the filed expenses, and files the difference as profit', () => {
    const product = saving({ profitTest, loading: { share: 0.15 } });
    const [{ edits }] = solved(product, 'loading', 'margin', 0.1).solutions;
    expect(withEdits(product, edits).loading).toEqual({ share: 0.25, structure: { profit: 0.1 } });
  });

  it('says when the unknown has no effect', () => {
    expect(solved(saving({ profitTest }), 'sum', 'margin', 0.1).statement.en).toMatch(/does not depend/);
  });

  it('gives both answers where there are two', () => {
    // Interest makes the sum at the end cheaper, but also the later premiums, against a claim in the first year.
    const product = productWith({
      basis: {
        mortality: { male: { firstAge: 40, qx: [0.1, ...Array(30).fill(0), 1] } },
        deathPayment: { at: 'period-start', perYear: 1 },
      },
      programme: { benefits: [{ kind: 'death' }, { kind: 'survival' }] },
    });
    const premiumAt = (rate) => (0.1 + 0.9 * (1 + rate) ** -20) / (1 + (0.9 * (1 - (1 + rate) ** -19)) / rate);
    const { solutions, statement } = solved(product, 'interest', 'premium', 0.03, {
      policy: { ...POLICY, term: 20, frequency: 1, sum: 1 },
    });
    expect(statement.en).toMatch(/more than one solution/);
    expect(solutions.map(({ value }) => premiumAt(value))).toEqual([
      expect.closeTo(0.03, 12),
      expect.closeTo(0.03, 12),
    ]);
    expect(solutions[1].value - solutions[0].value).toBeGreaterThan(0.1);
  });

  const endowment = templateProduct('endowment', 'en');

  it('reaches a rate of return', () => {
    const policy = { ...POLICY, term: 10, frequency: 12, sum: 1e6 };
    const [{ edits }] = solved(endowment, 'interest', 'irr', 0.2, { policy }).solutions;
    const applied = withEdits(endowment, edits);
    expect(
      quoteReport(applied, priced(applied, { ...policy, lives: ['male:40'] }), 'en').profit.irr,
    ).toBeCloseTo(0.2, 4);
  });

  it.each(['loading', 'interest'])('leaves no cell of a table under the margin: %s', (unknown) => {
    const [{ edits }] = solved(endowment, unknown, 'margin', 0.15, { over: 'table' }).solutions;
    const pricing = pricingOf(withEdits(endowment, edits));
    const margins = rateTables(pricing).flatMap((table) => [
      ...marginsOf(pricing.tariffs[0], table, endowment.profitTest),
    ]);
    expect(Math.min(...margins.filter((it) => !Number.isNaN(it)))).toBeCloseTo(0.15, 4);
  });

  it('needs a profit test', () => {
    expect(refusalOf(() => solved(saving(), 'loading', 'margin', 0.1))).toMatch(/^profitTest: /);
  });
});

describe('a mix as text', () => {
  const mix = [
    { lives: livesOf(['male:40']), term: { months: 18 }, frequency: 'single', sum: 1500000, weight: 2.5 },
    {
      lives: livesOf(['female:30', 'male:33']),
      term: { toAge: 60 },
      paying: 10,
      frequency: 12,
      weight: 1,
      variant: 'A; "B"',
    },
  ];

  it.each(['en', 'ru'])('is read back as it was written: %s', (language) => {
    expect(mixFrom(mix.map((it) => mixLine(it, language)).join('\n'))).toEqual(mix);
  });

  it('follows the names of pasted columns', () => {
    const pasted =
      'Вес\tВозраст\tПол\tСтраховая сумма\tСрок\tПериодичность\r\n2,5\t40\tМужской\t1\u00a0500\u00a0000\t18 мес.\tЕдиновременно\r\n';
    expect(mixFrom(pasted)).toEqual(mix.slice(0, 1));
  });

  it('names each line that cannot be read', () => {
    expect(refusalOf(() => mixFrom('m;40;10;1;;1\n\nx;40;10;1;;1\nf;40;10;1;1,000;1'))).toMatch(
      /^Line 3: the sex.*\nLine 4: the sum/,
    );
  });
});
