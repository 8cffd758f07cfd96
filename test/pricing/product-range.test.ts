import { describe, expect, it } from 'vitest';
import { expenseShares, naturalPremiums } from '@main/pricing/breakdown';
import { rateTables } from '@main/pricing/rate-tables';
import { riderRates } from '@main/pricing/riders';
import { EXPENSES } from '../support/arbitraries';
import { expectClose, premiums, priced, pricingOf, productWith, refusalOf } from '../support/products';
import { MEN } from '../support/russia';

const tablesOf = (parts) => rateTables(pricingOf(productWith(parts)));

it('prices a rider as in the method’s example', () => {
  const { base, margin, net, gross } = riderRates({
    probability: 0.01,
    meanSum: 500,
    meanClaim: 375,
    contracts: 10_000,
    confidence: 0.95,
    share: 0.3,
  });
  expect([base, margin, net, gross].map((rate) => (100 * rate).toFixed(4))).toEqual([
    '0.7500',
    '0.1473',
    '0.8973',
    '1.2819',
  ]);
});

it('gives the natural premium as v·q', () => {
  naturalPremiums(priced(productWith(), { term: 3 })).forEach((premium, year) =>
    expectClose(premium, (1 - MEN[41 + year] / MEN[40 + year]) / 1.05),
  );
});

it('derives a structure that adds up to the gross rate', () => {
  const policy = priced(productWith({ loading: { share: 0.04, expenses: EXPENSES } }), {
    frequency: 12,
    sum: 5e5,
  });
  expectClose(
    expenseShares(policy).reduce(
      (total, share) => total + share,
      0.04 + policy.premiums.net / policy.premiums.gross,
    ),
    1,
  );
});

it('turns expenses in money into rates at the reference sum', () => {
  const parts = {
    programme: { ages: { from: 40, to: 40 }, terms: [1], frequencies: ['single'] },
    loading: { referenceSum: 2e5, expenses: [{ base: 'policy', byYear: [1000] }] },
  };
  const [{ net, gross }] = tablesOf(parts);
  expectClose(gross[0] - net[0], 0.005);
});

it('lays out several lives by both ages or by their difference, under each variant', () => {
  const couple = { status: 'first-death', ages: { from: 30, to: 40, step: 10 } };
  expect(
    tablesOf({ programme: { ...couple, secondAges: { from: 25, to: 26 } } }).map(({ rows }) => rows),
  ).toEqual([
    [
      [30, 25],
      [30, 26],
      [40, 25],
      [40, 26],
    ],
  ]);
  const tables = tablesOf({
    programme: { ...couple, ageDifferences: [-3] },
    loading: { share: 0.2, variants: [{ name: 'Bank', share: 0.6 }] },
  });
  expect(tables.map(({ rows }) => rows)).toEqual(
    Array(2).fill([
      [30, 27],
      [40, 37],
    ]),
  );
  expectClose(tables[1].gross[0], 2 * tables[0].gross[0]);
});

describe('bad input is refused at its field', () => {
  const quoted = (parts, policy) => () => premiums(productWith(parts), policy);
  it.each([
    [
      quoted({ loading: { share: 0.5, expenses: [{ base: 'premium', byYear: [0.5] }] } }),
      /^loading.expenses: .*take the whole premium/,
    ],
    [() => tablesOf({ loading: { expenses: [{ base: 'premium', byYear: [1.2] }] } }), /^loading.expenses/],
    [quoted({ programme: { status: 'last-death' } }), /^lives: .*the second is missing/],
    [quoted({}, { lives: ['male:40', 'male:41'] }), /^lives: .*one life/],
    [quoted({ programme: { status: 'last-death' } }, { lives: ['male:40', 'female:120'] }), /^lives\[1].age/],
    [
      quoted(
        { basis: { interest: 0 }, programme: { benefits: [{ kind: 'death' }, { kind: 'premium-refund' }] } },
        { term: 'life' },
      ),
      /refund costs more/,
    ],
    [
      quoted({ programme: { benefits: [{ kind: 'reversionary-annuity' }] } }),
      /^programmes\[0].benefits\[0].kind: .*two lives/,
    ],
    [quoted({ programme: { lives: ['male', 'female'] } }), /^programmes\[0].lives: .*"status"/],
    [
      () => tablesOf({ programme: { status: 'last-death', lives: ['male', 'unisex'] } }),
      /^programmes\[0].lives\[1]/,
    ],
    [quoted({ loading: { share: 0.1, shareByYear: [0.2] } }), /^loading.shareByYear/],
  ])('%#', (step, message) => expect(refusalOf(step)).toMatch(message));
});
