import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { composeFiling } from '@main/filing';
import { checkFiling } from '@main/filing/check';
import { portfolioRisk } from '@main/justification/portfolio';
import { quoteReport } from '@main/justification/report';
import { SECTIONS } from '@main/product/section-names';
import {
  asJson,
  basisWith,
  benefit,
  EXPENSES,
  language,
  loading,
  mortalitySource,
  plainBasis,
  seeded,
} from '../support/arbitraries';
import { expectClose, priced, pricingOf, productWith } from '../support/products';
import { seededRandom } from '../support/random';
import { MEN } from '../support/russia';

const RUNS = Number(process.env.RUNS ?? 1);
const holds = (arbitrary, runs, check) => fc.assert(fc.property(arbitrary, check), seeded(runs * RUNS));
const reportOf = (product, policy, at) => quoteReport(product, priced(asJson(product), policy), 'en', at);

/** A random product may be one that cannot be sold, which is refused at a field. */
function unlessRefused(step) {
  try {
    return step();
  } catch (error) {
    fc.pre(!error.problems?.[0].path.length);
    throw error;
  }
}

/** Yearly policies, simple enough to follow from the table by hand. */
const plainPolicy = fc
  .record({
    i: fc.constantFrom(0, -0.02, 0.03, 0.05, 0.12),
    age: fc.integer({ min: 18, max: 65 }),
    term: fc.integer({ min: 2, max: 25 }),
    paying: fc.integer({ min: 1, max: 25 }),
    onDeath: fc.constantFrom(0.5, 1, 2),
    onSurvival: fc.constantFrom(0, 1, 3),
  })
  .map((it) => ({ ...it, paying: Math.min(it.paying, it.term) }));

function plainReport({ i, age, term, paying, onDeath, onSurvival }, { at, ...rest } = {}) {
  const benefits = [
    { kind: 'death', amount: onDeath },
    ...(onSurvival ? [{ kind: 'survival', amount: onSurvival }] : []),
  ];
  const product = productWith({ basis: { interest: i }, programme: { benefits }, ...rest });
  return reportOf(product, { lives: [`male:${age}`], term, paying, frequency: 1 }, at);
}

const anyProduct = fc.record({
  basis: fc.oneof(plainBasis, basisWith(mortalitySource)),
  benefits: fc.array(benefit, { minLength: 1, maxLength: 3 }),
  status: fc.constantFrom(undefined, undefined, 'first-death', 'last-death'),
  age: fc.integer({ min: 25, max: 65 }),
  term: fc.integer({ min: 2, max: 14 }),
  frequency: fc.constantFrom('single', 1, 4, 12),
  loading,
});

function anyReport({ basis, benefits, status, age, term, frequency }, rest) {
  const lives = status ? [`male:${age}`, `female:${age - 2}`] : [`male:${age}`];
  const product = productWith({ basis, programme: { benefits, status }, ...rest });
  return unlessRefused(() => reportOf(product, { lives, term, frequency, sum: 1e5 }));
}

describe('reserves', () => {
  it('are the same prospectively, retrospectively and by recursion', () => {
    holds(plainPolicy, 60, (policy) => {
      const { i, age, term, paying, onDeath, onSurvival } = policy;
      const { net, reserves } = plainReport(policy);
      const [l, premium] = [(t) => MEN[age + t], (t) => (t < paying ? net : 0)];
      expect(reserves).toHaveLength(term + 1);
      let past = 0;
      for (let t = 0; t < term; t++) {
        past += l(t) * premium(t) * (1 + i) ** -t - (l(t) - l(t + 1)) * onDeath * (1 + i) ** -(t + 1);
        expectClose(reserves[t + 1].net, (past * (1 + i) ** (t + 1)) / l(t + 1), 1e-10, 1e-12);
      }
      let held = onSurvival;
      for (let t = term - 1; t >= 0; t--) {
        expectClose(reserves[t].sumAtRisk, onDeath - held, 1e-10, 1e-12);
        const p = l(t + 1) / l(t);
        held = ((1 - p) * onDeath + p * held) / (1 + i) - premium(t);
        expectClose(reserves[t].net, held, 1e-10, 1e-12);
      }
    });
  });

  it('follow the textbook formula between anniversaries', () => {
    holds(fc.tuple(plainPolicy, fc.nat(24), fc.integer({ min: 1, max: 99 })), 60, ([policy, year, cents]) => {
      const { i, age, term, onDeath } = policy;
      const [t, s] = [year % term, cents / 100];
      const { reserves, reserveAt } = plainReport(policy, { at: t + s });
      const [start, end] = [MEN[age + t], MEN[age + t + 1]];
      const p = end / (start - s * (start - end));
      expectClose(
        reserveAt.net,
        ((1 - p) * onDeath + p * reserves[t + 1].net) / (1 + i) ** (1 - s),
        1e-10,
        1e-12,
      );
    });
  });
});

describe('projections', () => {
  it('close the fund at zero', () => {
    holds(anyProduct, 60, (product) => {
      const { projection } = anyReport(product, { loading: product.loading });
      const growth = (1 + product.basis.interest) ** projection.length;
      let [fund, income] = [0, 0];
      for (const { premiums, expenses, deathBenefits, otherBenefits } of projection) {
        fund = fund * (1 + product.basis.interest) + premiums - expenses - deathBenefits - otherBenefits;
        income = income * (1 + product.basis.interest) + premiums;
      }
      // Rounding grows with the fund.
      const rounding = 1e-11 * income + 1e-9 * growth;
      expectClose(fund, 0, 0, rounding);
      expectClose(projection.at(-1).fund, 0, 0, rounding);
    });
  });

  it('show no profit in any year when the bases are equal and there is no loading', () => {
    holds(anyProduct, 60, (product) => {
      const { interest } = product.basis;
      const { profit } = anyReport(product, {
        profitTest: { earnedInterest: interest, reserveInterest: interest, requiredReturn: 0.1 },
      });
      const largest = Math.max(1e5, ...profit.years.map(({ reserve }) => Math.abs(reserve)));
      for (const amount of profit.signature) expectClose(amount, 0, 0, 1e-11 * largest);
      expect(profit.irr).toBeNull();
    });
  });

  it('reach the target margin at the loading found for it', () => {
    holds(fc.tuple(plainPolicy, fc.constantFrom(0.05, 0.1, 0.3)), 30, ([policy, targetMargin]) => {
      const profitTest = {
        earnedInterest: policy.i,
        requiredReturn: 0.12,
        expenses: EXPENSES.slice(0, 3),
        lapses: [0.1, 0.03],
      };
      const profitAt = (share) =>
        plainReport(policy, { loading: { share }, profitTest: { ...profitTest, targetMargin } }).profit;
      const share = profitAt(0.2).shareForTarget;
      if (share === null) expect(profitAt(0.95).margin).toBeLessThan(targetMargin);
      else if (share === 0) expect(profitAt(0).margin).toBeGreaterThanOrEqual(targetMargin);
      else expectClose(profitAt(share).margin, targetMargin, 1e-9);
    });
  });
});

describe('risk', () => {
  it('has the variance of a simulation', () => {
    const DRAWS = 50_000;
    holds(plainPolicy, 20, (policy) => {
      const { i, age, term, paying, onDeath, onSurvival } = policy;
      const { net, reserves } = plainReport(policy);
      const random = seededRandom(age);
      let [squares, fourths] = [0, 0];
      for (let draw = 0; draw < DRAWS; draw++) {
        const rank = random() * MEN[age];
        let [loss, v, t] = [0, 1, 0];
        for (; t < term && MEN[age + t] > rank; t++, v /= 1 + i) if (t < paying) loss -= net * v;
        loss += v * (MEN[age + t] > rank ? onSurvival : onDeath);
        squares += loss ** 2 / DRAWS;
        fourths += loss ** 4 / DRAWS;
      }
      const standardError = Math.sqrt(Math.max(0, fourths - squares ** 2) / DRAWS);
      expectClose(reserves[0].variance, squares, 0, 4 * standardError + 1e-14);
    });
  });

  it('has the total claims of a direct convolution', () => {
    const cause = fc.record({
      units: fc.integer({ min: 1, max: 6 }),
      probability: fc.constantFrom(0.001, 0.05, 0.25, 0.5),
    });
    const group = fc.record({
      policies: fc.integer({ min: 1, max: 150 }),
      causes: fc.array(cause, { minLength: 1, maxLength: 2 }),
    });
    holds(
      fc.tuple(fc.array(group, { minLength: 1, maxLength: 3 }), fc.constantFrom(0.5, 1, 250000)),
      40,
      ([groups, step]) => {
        let direct = [1];
        for (const { policies, causes } of groups)
          for (let count = 0; count < policies; count++) {
            const next = [...direct, 0, 0, 0, 0, 0, 0];
            for (const { units, probability } of causes)
              direct.forEach((chance, total) => {
                next[total] -= chance * probability;
                next[total + units] += chance * probability;
              });
            direct = next;
          }
        const { unit, first, probabilities } = portfolioRisk({
          confidence: 0.95,
          groups: groups.map(({ policies, causes }) => ({
            policies,
            causes: causes.map(({ units, probability }) => ({ sum: units * step, probability })),
          })),
        }).distribution;
        const gaps = direct.map((chance, total) =>
          Math.abs(chance - (probabilities[(total * step) / unit - first] ?? 0)),
        );
        expect(Math.max(...gaps)).toBeLessThan(1e-13);
      },
    );
  });
});

describe('a filing with every section', () => {
  it('passes the literal check and prints no NaN or Infinity', () => {
    const quick = anyProduct.filter(({ basis }) => !(basis.deathPayment.perYear > 12));
    holds(
      fc.tuple(quick, language),
      12,
      ([{ basis, benefits, status, age, term, frequency, loading }, language]) => {
        const product = productWith({
          basis,
          programme: {
            benefits,
            status,
            ages: { from: age, to: age + 1 },
            terms: [term],
            frequencies: [frequency],
            surrender: { zillmer: 0.03, shareByYear: [0, 0.8, 0.95] },
          },
          loading,
          profitTest: {
            earnedInterest: 0.07,
            reserveInterest: 0.03,
            requiredReturn: 0.12,
            expenses: EXPENSES,
            lapses: [0.1, 0.03],
            targetMargin: 0.05,
          },
          sensitivity: {},
          portfolio: {
            confidence: 0.95,
            groups: [{ policies: 300, causes: [{ sum: 1000, probability: 0.01 }] }],
          },
          document: { language, sections: Object.fromEntries(SECTIONS.map((name) => [name, true])) },
        });
        const filing = unlessRefused(() => composeFiling(pricingOf(asJson(product))));
        expect(checkFiling(filing).cells).toBeGreaterThan(0);
        // In a chart's data NaN marks a gap in a line, or a missing bar.
        const text = JSON.stringify(filing.document, (key, value) =>
          key === 'points'
            ? value.filter((point) => !Number.isNaN(point[1]))
            : value?.kind === 'tornado'
              ? {
                  ...value,
                  rows: value.rows.map((row) => ({
                    ...row,
                    values: row.values.filter((it) => !Number.isNaN(it)),
                  })),
                }
              : typeof value === 'number' && !Number.isFinite(value)
                ? String(value)
                : value,
        );
        const fault = text.search(/NaN|Infinity/);
        expect(fault < 0 ? '' : text.slice(Math.max(0, fault - 200), fault + 20)).toBe('');
      },
    );
  });
});
