import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pricePolicy } from '@main/pricing/quote';
import { policyAt, rateTables } from '@main/pricing/rate-tables';
import { asJson, basisWith, mortalitySource, seeded } from '../support/arbitraries';
import { expectClose, premiums, pricingOf, productWith, refusalOf, YEAR_END } from '../support/products';

const THREE_AGES = { unisex: { firstAge: 60, lx: [1000, 900, 600] } };

describe('death cover', () => {
  it('reproduces the model filing’s formulas for a man of 40', () => {
    const product = productWith({
      basis: { deathPayment: { at: 'period-start', perYear: 120 } },
      loading: { share: 0.2 },
    });
    const { net, gross, instalmentFactor } = premiums(product, { frequency: 12 });
    expect(premiums(product).net).toBeCloseTo(0.0654739291, 10);
    expect(instalmentFactor).toBeCloseTo(91.9131393, 7);
    expect(net).toBeCloseTo(0.000712345695, 12);
    expect(gross).toBeCloseTo(0.000890432119, 12);
  });

  // Deaths are 100, 300 and 600 of 1000, and v = 0.8.
  const atYearEnd = 0.1 * 0.8 + 0.3 * 0.64 + 0.6 * 0.512;
  it.each([
    [YEAR_END, atYearEnd],
    [{ at: 'period-start', perYear: 1 }, 0.1 + 0.3 * 0.8 + 0.6 * 0.64],
    [{ at: 'period-end', perYear: 2 }, (atYearEnd * (Math.sqrt(1.25) + 1)) / 2],
    [{ at: 'death' }, (atYearEnd * 0.25) / Math.log(1.25)],
  ])('pays at %j as worked by hand', (deathPayment, expected) => {
    const product = productWith({ basis: { interest: 0.25, mortality: THREE_AGES, deathPayment } });
    expectClose(premiums(product, { lives: ['unisex:60'], term: 'life' }).net, expected);
    expectClose(premiums(product, { lives: ['unisex:60'], term: 50 }).net, expected);
  });

  it('counts half-yearly instalments for a shorter paying term', () => {
    const product = productWith({ basis: { interest: 0, mortality: THREE_AGES } });
    const { instalmentFactor } = premiums(product, { lives: ['unisex:60'], term: 3, paying: 2, frequency: 2 });
    expectClose(instalmentFactor, 1 + 0.95 + 0.9 + 0.75);
  });

  it('is worth exactly 1 for life at zero interest, on any basis and at any age', () => {
    fc.assert(
      fc.property(basisWith(mortalitySource), fc.integer({ min: 20, max: 97 }), (basis, age) => {
        const product = productWith({ basis: asJson({ ...basis, interest: 0 }) });
        expectClose(premiums(product, { lives: [`female:${age}`], term: 'life' }).net, 1, 1e-12);
      }),
      seeded(150),
    );
  });

  it.each([
    [
      { lives: ['male:101'] },
      'lives[0].age: Age 101 is outside the mortality table, which serves ages 0 to 100.',
    ],
    [{ lives: ['unisex:40'] }, 'lives[0].sex: The product has no mortality for "unisex"; it has male, female.'],
    [
      { paying: 11, frequency: 1 },
      'paying: The paying term (11\u00a0years) is longer than the term (10\u00a0years).',
    ],
    [{ term: { toAge: 40 } }, 'term: The insured is already 40: no years are left.'],
  ])('refuses %j', (policy, message) => {
    expect(refusalOf(() => premiums(productWith(), policy))).toBe(message);
  });
});

describe('rate tables', () => {
  it('sum to the published checksum over five interest rates', () => {
    const programme = {
      ages: { from: 18, to: 70 },
      terms: Array.from({ length: 30 }, (_, index) => index + 1),
      frequencies: [1],
    };
    const cells = [0.02, 0.03, 0.04, 0.05, 0.06].flatMap((interest) =>
      rateTables(pricingOf(productWith({ basis: { interest }, programme }))).flatMap(({ net }) => [...net]),
    );
    expect(cells).toHaveLength(15_900);
    expect(cells.reduce((total, rate) => total + rate)).toBeCloseTo(267.9803306007, 9);
  });

  it('hold each policy’s quote, and a dash exactly where it cannot be sold', () => {
    const programme = {
      ages: { from: 55, to: 62 },
      terms: [5, 20, { toAge: 60 }, 'life'],
      payingTerms: [3, 10],
      frequencies: ['single', 4],
      maxEndAge: 80,
    };
    const pricing = pricingOf(productWith({ programme, loading: { share: 0.1 } }));
    const [table] = rateTables(pricing);
    table.gross.forEach((rate, cell) => {
      const policy = policyAt(table, cell, 1);
      const { age } = policy.lives[0];
      const term = policy.term === 'life' ? Infinity : typeof policy.term === 'number' ? policy.term : 60 - age;
      const sold = term >= (policy.paying ?? 1) && (term === Infinity || age + term <= 80);
      // A table's rows share one column of survivors, so the last digit may differ from a quote's.
      if (sold) expectClose(rate, pricePolicy(pricing.tariffs[0], policy).premiums.gross, 1e-14, 0);
      else expect(rate).toBeNaN();
    });
  });

  it.each([
    [{ ages: { from: 18, to: 110 } }, /^programmes\[0]\.ages\.to: Age 110 is outside/],
    [
      { terms: [5, 10], payingTerms: [5, 15], frequencies: ['single', 1] },
      /^programmes\[0]\.payingTerms: The paying term \(15/,
    ],
    [{ maxEndAge: 20 }, /^programmes\[0]\.maxEndAge/],
  ])('name the field behind %j', (programme, message) => {
    expect(refusalOf(() => rateTables(pricingOf(productWith({ programme }))))).toMatch(message);
  });
});
