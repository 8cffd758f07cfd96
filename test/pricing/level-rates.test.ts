import fc from 'fast-check';
import { expect, it } from 'vitest';
import { levelPlan } from '@main/pricing/level-plan';
import { pricePolicy } from '@main/pricing/quote';
import { policyAt, rateTables } from '@main/pricing/rate-tables';
import { pricingOf } from '../support/products';

const DEATH = { kind: 'death', amount: 2 };
const SURVIVAL = { kind: 'survival', amount: 0.7 };
const ANNUITY = { kind: 'annuity', perYear: 4, timing: 'arrears' };

const products = fc.record({
  interest: fc.constantFrom(-0.03, 0, 0.04, 0.2),
  fractionalAges: fc.constantFrom('uniform', 'balducci'),
  instalmentMethod: fc.constantFrom('exact', 'woolhouse'),
  deathPayment: fc.constantFrom({ at: 'death' }, { at: 'period-start', perYear: 12 }),
  source: fc.constantFrom(
    { table: 'russia-1989-male' },
    { table: 'sult', ageShift: 3, factor: 4 },
    { law: 'de-moivre', omega: 100.5 },
  ),
  share: fc.constantFrom(0, 0.3),
  benefits: fc.subarray([DEATH, SURVIVAL, ANNUITY], { minLength: 1 }),
  terms: fc.constantFrom([3, 10, 60], [10, 3, 4, 60], [60]),
  payingTerms: fc.constantFrom(['term', 2], [3, 2, 'term'], [2, 3]),
});

it('the flat tables equal the general engine’s quotes to the last digit, past the table’s end too', () => {
  const property = fc.property(products, ({ source, share, benefits, terms, payingTerms, ...basis }) => {
    const programme = {
      id: 'level',
      benefits,
      ages: { from: 25, to: 95, step: 35 },
      terms,
      payingTerms,
      frequencies: ['single', 1, 12, 'continuous'],
    };
    const pricing = pricingOf({
      format: 1,
      name: 'Level',
      basis: { ...basis, mortality: { male: source } },
      loading: { share },
      programmes: [programme],
    });
    const [[table], [tariff]] = [rateTables(pricing), pricing.tariffs];
    // Two benefits that both run through the term go to the general engine.
    const flat = !(benefits.includes(DEATH) && benefits.includes(ANNUITY));
    expect(levelPlan(tariff, table.columns) !== undefined).toBe(flat);
    table.net.forEach((net, cell) =>
      expect(pricePolicy(tariff, policyAt(table, cell, 1)).premiums).toMatchObject({
        net,
        gross: table.gross[cell],
      }),
    );
  });
  fc.assert(property, { seed: 8, numRuns: 80 });
});
