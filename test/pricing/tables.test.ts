import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '@main/numeric/lists';
import { quoteOf } from '@main/pricing/quote';
import { policyAt, rateTables, tariffOf } from '@main/pricing/rate-tables';
import { InputError } from '@main/text/problem';
import * as any from '../support/arbitraries';
import { expectClose, pricingOf, productWith } from '../support/products';

/** A table shares work between its cells, and a quote shares none. */
function expectQuotes(data) {
  const pricing = pricingOf(data);
  const { maxEndAge = Infinity } = data.programmes[0];
  for (const table of rateTables(pricing)) {
    table.gross.forEach((gross, cell) => {
      const policy = policyAt(table, cell, 1e6);
      const { premiums, cover } = quoteOf(tariffOf(pricing.tariffs[0], table), policy);
      const sold =
        premiums && (cover.lifelong || policy.lives.every(({ age }) => age + cover.term <= maxEndAge));
      expect(Number.isNaN(gross)).toBe(!sold);
      if (!sold) return;
      expectClose(gross, premiums.gross / 1e6, 1e-10, 1e-13);
      expectClose(table.net[cell], premiums.net / 1e6, 1e-10, 1e-13);
      if (premiums.loadedNet) expectClose(table.loadedNet[cell], premiums.loadedNet / 1e6, 1e-10, 1e-13);
    });
  }
}

it('every cell of a table is the quote for its policy, whatever the order of the columns', () => {
  const products = fc.record({
    basis: fc.oneof(any.plainBasis, any.basisWith(any.bundledTable)),
    loading: any.loading,
    programme: fc.record({
      benefits: fc.array(any.benefit, { minLength: 1, maxLength: 3 }),
      ages: fc.constantFrom({ from: 58, to: 63 }, { from: 25, to: 95, step: 35 }),
      terms: fc.shuffledSubarray([3, 4, 10, 60, { toAge: 65 }, { toAge: 70 }], { minLength: 2, maxLength: 4 }),
      payingTerms: fc.constantFrom(['term'], [3, 2, 'term'], [{ toAge: 62 }]),
      frequencies: fc.constantFrom(['single', 1], [12]),
      maxEndAge: fc.constantFrom(undefined, 70),
      safety: fc.constantFrom(undefined, { policies: 500, confidence: 0.95 }),
    }),
  });
  const property = fc.property(products, (parts) => {
    try {
      expectQuotes(any.asJson(productWith(parts)));
    } catch (error) {
      fc.pre(!(error instanceof InputError));
      throw error;
    }
  });
  fc.assert(property, any.seeded(60));
});

it.each([
  [
    'a factor that leaves nobody at some ages',
    { mortality: { male: { table: 'sult', factor: 6 } } },
    { ages: { from: 95, to: 120 } },
  ],
  [
    'select mortality',
    { mortality: { male: { table: 'sult', selectFactors: [0.5] } } },
    { ages: { from: 30, to: 36 } },
  ],
  [
    'ages that only one sex has',
    { mortality: { male: { table: 'sult' }, female: { table: 'textbook' } } },
    { ages: { from: 17, to: 23 } },
  ],
  [
    'more rows than are priced at once',
    {},
    { status: 'last-death', ages: { from: 30, to: 49 }, secondAges: { from: 30, to: 49 }, maxEndAge: 50 },
  ],
])('so it is with %s', (_, basis, programme) =>
  expectQuotes(
    productWith({ basis, programme: { terms: [...range(1, 3), 9, 'life'], frequencies: [1], ...programme } }),
  ),
);
