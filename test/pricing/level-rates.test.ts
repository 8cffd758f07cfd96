import fc from 'fast-check';
import { expect, it } from 'vitest';
import { levelPlan } from '@main/pricing/level-rates';
import { pricePolicy } from '@main/pricing/quote';
import { policyAt, rateTables } from '@main/pricing/rate-tables';
import { pricingOf } from '../support/products';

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
  benefits: fc.subarray(
    [{ kind: 'death', amount: 2 }, { kind: 'survival' }, { kind: 'annuity', perYear: 4, timing: 'arrears' }],
    { minLength: 1 },
  ),
});

it('the flat tables equal the general engine’s quotes to the last digit, past the table’s end too', () => {
  const property = fc.property(products, ({ source, share, benefits, ...basis }) => {
    const programme = {
      id: 'level',
      benefits,
      ages: { from: 25, to: 95, step: 35 },
      terms: [3, 10, 60],
      payingTerms: ['term', 2],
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
    expect(levelPlan(tariff, table.columns)).toBeDefined();
    table.net.forEach((net, cell) =>
      expect(pricePolicy(tariff, policyAt(table, cell, 1)).premiums).toMatchObject({
        net,
        gross: table.gross[cell],
      }),
    );
  });
  fc.assert(property, { seed: 8, numRuns: 40 });
});
