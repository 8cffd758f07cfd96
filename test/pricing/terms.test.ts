import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { quoteReport } from '@main/justification/report';
import { pricePolicy } from '@main/pricing/quote';
import { policyAt, rateTables, tariffOf } from '@main/pricing/rate-tables';
import { InputError } from '@main/text/problem';
import { onSaleTerms, seeded } from '../support/arbitraries';
import { premiums, priced, pricingOf, productWith, refusalOf } from '../support/products';
import { filingText } from '../support/wording';

/** Nobody dies before 120, so every value is one of compound interest. */
const IMMORTAL = { male: { firstAge: 0, qx: [...Array(120).fill(0), 1] } };
const flat = (q) => ({ male: { firstAge: 0, qx: [...Array(120).fill(q), 1] } });
const saving = (interest, programme = {}, rest = {}) =>
  productWith({
    basis: { interest, mortality: IMMORTAL },
    programme: { benefits: [{ kind: 'survival' }], ...programme },
    ...rest,
  });
const report = (product, policy) => quoteReport(product, priced(product, policy), 'en');
const BANDS = { byTerm: [{ upTo: 5, rate: 0.1 }, { upTo: 10, rate: 0.07 }, { rate: 0.04 }] };

describe('interest', () => {
  it('by year compounds each year’s rate, and the last repeats', () => {
    expect(premiums(saving({ byYear: [0.2, 0.1] }), { term: 3 }).net).toBeCloseTo(1 / (1.2 * 1.1 * 1.1), 14);
  });

  it.each([
    [5, 1.1],
    [6, 1.07],
    [11, 1.04],
  ])('by term takes one band for %i years', (term, growth) => {
    expect(premiums(saving(BANDS), { term }).net).toBeCloseTo(growth ** -term, 14);
  });

  it('by term counts the years of a deferred annuity', () => {
    const annuity = (years) => saving(BANDS, { benefits: [{ kind: 'annuity', start: 'term-end', years }] });
    expect(premiums(annuity(2), { term: 4 }).net).toBeCloseTo(1.07 ** -4 + 1.07 ** -5, 14);
    expect(premiums(annuity('life'), { term: 4 }).net).toBeCloseTo((1.04 ** -4 - 1.04 ** -81) * 26, 12);
  });

  it('of an annuity in payment counts its years from its start, as its mortality does', () => {
    const basis = {
      interest: { byYear: [0.5, 0.25] },
      mortality: { male: { ...flat(0.2).male, selectFactors: [0.5] } },
    };
    const product = saving(0.1, { benefits: [{ kind: 'annuity', start: 'term-end', years: 3, basis }] });
    expect(premiums(product, { term: 2 }).net).toBeCloseTo(
      (1 + 0.9 / 1.5 + (0.9 * 0.8) / (1.5 * 1.25)) / 1.21,
      14,
    );
  });
});

it('premiums that grow are quoted by the first, and a floor counts them all', () => {
  const surrender = { shareByYear: [0], floorByYear: [0.5, 0.9] };
  const { gross, reserves } = report(saving(0, { premiumGrowth: 0.1, surrender }), {
    term: 3,
    frequency: 2,
    sum: 662,
  });
  expect(gross).toBeCloseTo(100, 11);
  expect(reserves[1].surrender).toBeCloseTo(0.5 * 200, 10);
  expect(reserves[2].surrender).toBeCloseTo(0.9 * 420, 10);
  expect(reserves[2].paidUp).toBeCloseTo(0.9 * 420, 10);
});

it('every cell of a table is the quote of its policy', () => {
  const property = fc.property(onSaleTerms, (product) => {
    let pricing, tables;
    try {
      tables = rateTables((pricing = pricingOf(product)));
    } catch (error) {
      fc.pre(!(error instanceof InputError));
      throw error;
    }
    for (const table of tables) {
      const tariff = tariffOf(pricing.tariffs[table.programme], table);
      table.gross.forEach((rate, cell) => {
        if (Number.isNaN(rate)) return;
        const { gross } = pricePolicy(tariff, policyAt(table, cell, 1e6)).premiums;
        expect(Math.abs(gross / 1e6 - rate)).toBeLessThanOrEqual(1e-10 * rate + 1e-13);
      });
    }
  });
  fc.assert(property, seeded(40));
});

describe('a variant of the loading', () => {
  const loading = {
    share: 0.3,
    structure: { commission: 0.2, profit: 0.04 },
    variants: [
      { name: 'Bank', share: 0.6 },
      { name: 'Direct', share: 0.1, structure: { profit: 0.03 } },
    ],
  };
  const text = filingText(productWith({ loading, document: { language: 'en' } }));

  it('has only the structure that was given', () => {
    expect(text).toMatch(/of which commission\W+20\.00\W+—\W+—/);
    expect(text).toMatch(/Profit\W+4\.00\W+—\W+3\.00/);
    expect(text).toMatch(/Expenses and profit\W+—\W+60\.00\W+—/);
  });
});

describe('the profit test', () => {
  const test = { earnedInterest: 0, requiredReturn: 0 };
  const loading = { share: 0.2, structure: { profit: 0.05 }, expenses: [{ base: 'policy', byYear: [60] }] };
  const profit = (profitTest, rest = {}, policy = { term: 1, sum: 740 }) =>
    report(saving(0, {}, { loading, profitTest: { ...test, ...profitTest }, ...rest }), policy).profit;

  it('charges what was filed, and so leaves the filed profit', () => {
    expect(profit({}).npv).toBeCloseTo(0.05 * 1000, 10);
    expect(profit({ expenses: [] }).npv).toBeCloseTo(260, 10);
  });

  it('finds the loading for a margin with the expenses held', () => {
    // Expenses of 15% and a profit of 10% need 25%.
    expect(profit({ targetMargin: 0.1 }).shareForTarget).toBeCloseTo(0.25, 9);
  });

  it('discounts each premium from its own date', () => {
    const { npv, margin } = profit(
      { earnedInterest: 0.3, requiredReturn: 0.21 },
      { loading: {} },
      { term: 1, frequency: 2, sum: 200 },
    );
    expect(npv / margin).toBeCloseTo(100 + 100 / 1.1, 10);
  });

  it('pays the share of excess interest on the reserve and the instalment', () => {
    const { years } = profit(
      { earnedInterest: 0.1, participation: 0.8 },
      { loading: {} },
      { term: 2, frequency: 1, sum: 200 },
    );
    expect(years.map(({ bonus }) => bonus)).toEqual([expect.closeTo(8, 10), expect.closeTo(16, 10)]);
    expect(years.map((year) => year.profit)).toEqual([expect.closeTo(2, 10), expect.closeTo(4, 10)]);
  });

  it('holds reserves on the reserve basis unless it has its own rate', () => {
    const [rest, policy] = [
      { loading: {}, reserveBasis: { interest: 0.25 } },
      { term: 2, sum: 100 },
    ];
    expect(profit({}, rest, policy).years[0].reserve).toBeCloseTo(80, 10);
    expect(profit({ reserveInterest: 0 }, rest, policy).years[0].reserve).toBeCloseTo(100, 10);
    const text = (own) =>
      filingText(saving(0, {}, { ...rest, profitTest: { ...test, ...own }, document: { language: 'en' } }));
    expect(text({ reserveInterest: 0 })).toContain(
      'They differ from those on the product’s separate reserve basis',
    );
    expect(text({})).not.toContain('They differ from those');
  });

  it('says that a yield tells nothing where the first loss is tiny', () => {
    const expenses = [{ base: 'policy', byYear: [26, 0] }];
    const own = profit({ expenses }, { loading: { share: 0.2 } }, { term: 2, frequency: 1, sum: 200 });
    expect(own.irr).toBeCloseTo(24, 6);
    expect(own.irrNote).toMatch(/almost no capital/);
  });
});

describe('a loan that is repaid early', () => {
  const loan = (rest = {}) =>
    productWith({
      basis: { interest: 0, mortality: flat(0.012), deathPayment: { at: 'death' } },
      programme: { benefits: [{ kind: 'death', schedule: { kind: 'decreasing', perYear: 12 } }] },
      loading: { share: 0.5 },
      ...rest,
    });
  const policy = { term: '3m', sum: 3000 };

  it('gets back the premium for the time that is left, which exceeds the reserve', () => {
    // A thousandth dies each month, on balances of 3000, 2000 and 1000: net 6, gross 12.
    expect(report(loan(), policy).earlyRepayment).toEqual([
      {
        month: 1,
        paid: expect.closeTo(12),
        refund: expect.closeTo(8, 10),
        reserve: expect.closeTo(3 / 0.999, 10),
      },
      {
        month: 2,
        paid: expect.closeTo(12),
        refund: expect.closeTo(4, 10),
        reserve: expect.closeTo(1 / 0.998, 10),
      },
    ]);
  });

  it('costs that refund in the profit test, and ends the cover', () => {
    const earlyRepayment = [1 - 0.5 ** 12];
    const [year] = report(
      loan({ profitTest: { earnedInterest: 0, requiredReturn: 0, expenses: [], earlyRepayment } }),
      policy,
    ).profit.years;
    expect(year.benefits).toBeCloseTo(3 + 2 / 2 + 1 / 4, 10);
    expect(year.surrenders).toBeCloseTo(0.999 * 0.5 * 8 + 0.998 * 0.25 * 4, 10);
  });
});

describe('what is refused', () => {
  const annuity = (fields) => ({ benefits: [{ kind: 'annuity', start: 'term-end', ...fields }] });
  it.each([
    [
      { basis: { interest: { byTerm: [{ upTo: 5, rate: 0.1 }] } } },
      /basis\.interest\.byTerm\[0\]\.upTo: The last band/,
    ],
    [
      { basis: { interest: { byTerm: [{ upTo: 5, rate: 0 }, { upTo: 5, rate: 0 }, { rate: 0 }] } } },
      /byTerm\[1\]\.upTo/,
    ],
    [
      { programme: { basis: { mortality: { male: { table: 'none' } } } } },
      /programmes\[0\]\.basis\.mortality\.male\.table/,
    ],
    [
      { programme: { loading: { expenses: [{ base: 'premium', byYear: [1] }] } } },
      /programmes\[0\]\.loading\.expenses/,
    ],
    [
      { programme: annuity({ start: 'issue', basis: { interest: 0 } }) },
      /benefits\[0\]\.basis: Only an annuity that starts/,
    ],
    [{ programme: annuity({ basis: { mortality: IMMORTAL } }) }, /lacks "female"/],
    [
      {
        basis: { mortality: IMMORTAL },
        programme: annuity({ basis: { mortality: { male: { firstAge: 55, qx: [0.1, 1] } } } }),
      },
      /would start at age 23, and its own table serves ages 55 to 56/,
    ],
    [
      { loading: { variants: [{ name: 'A', share: 0.1, structure: { profit: 0.2 } }] } },
      /variants\[0\]\.structure\.profit/,
    ],
    [
      { profitTest: { earnedInterest: 0, requiredReturn: 0, earlyRepayment: [0.1] } },
      /No programme insures a loan/,
    ],
  ])('%j', (parts, message) => {
    expect(refusalOf(() => rateTables(pricingOf(productWith(parts))))).toMatch(message);
  });
});
