import { describe, expect, it } from 'vitest';
import { portfolioRisk } from '@main/justification/portfolio';
import { quoteReport } from '@main/justification/report';
import { priced, productWith, refusalOf } from '../support/products';

const riskOf = (policies, sums, probability) =>
  portfolioRisk({ groups: sums.map((sum) => ({ policies, causes: [{ sum, probability }] })), confidence: 0.95 })
    .summary;

describe('an explanation in place of a number', () => {
  it('for a portfolio too small for any loading, with the size that is enough', () => {
    // The premiums are worth 1 or 2 with equal chances, so N must exceed 4² · 0.25 / 1.5² = 1.78.
    const price = (policies) =>
      priced(
        productWith({
          basis: { interest: 0, mortality: { male: { firstAge: 40, qx: [0.5, 0.5, 1] } } },
          programme: { safety: { policies, confidence: 0.99, quantile: 4 } },
        }),
        { term: 2, frequency: 1 },
      ).premiums;
    expect(refusalOf(() => price(1))).toMatch(/portfolio is too small.*With 2 policies or more/);
    expect(price(2).loadedNet).toBeGreaterThan(price(2).net);
  });

  it('for a profit with no internal rate of return', () => {
    const product = productWith({
      loading: { share: 0.2 },
      profitTest: { earnedInterest: 0.06, requiredReturn: 0.1 },
    });
    const { profit } = quoteReport(product, priced(product, { frequency: 1 }), 'en');
    expect(Math.min(...profit.signature)).toBeGreaterThan(0);
    expect(profit).toMatchObject({
      irr: null,
      irrNote: expect.stringMatching(/almost no capital at the start/),
    });
  });

  it('for a distribution too large to compute, keeping the approximation', () => {
    const risk = riskOf(1e5, [1000000.01, 500000], 0.01);
    expect(risk).toMatchObject({ exactRuin: null, exactFund: null });
    expect(risk.remark.en).toMatch(/exact distribution was not computed/);
    expect(risk.normalFund).toBeGreaterThan(1.5e9);
  });

  it('for a normal approximation that understates ruin', () => {
    expect(riskOf(3000, [250000], 0.003).remark.en).toMatch(/understates.*7\.35.*5/);
  });
});
