import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exportFiling } from '@main/export';
import { readFonts } from '@main/files/fonts';
import { composeFiling } from '@main/filing';
import { checkFiling } from '@main/filing/check';
import { multiply } from '@main/formula/expression';
import { templateProduct } from '@main/product/templates';
import {
  asJson,
  basisWith,
  benefit,
  bundledTable,
  inMonths,
  language,
  layout,
  loading,
  loadingShare,
  mortalitySource,
  onSaleTerms,
  plainBasis,
  reversionary,
  seeded,
  severalLives,
  withRisks,
} from '../support/arbitraries';
import { pricingOf, productWith, refusalOf } from '../support/products';

const example = () => composeFiling(pricingOf(templateProduct('death-cover', 'ru')));
const equationsOf = (filing) => filing.document.blocks.filter(({ kind }) => kind === 'equation');

describe('the literal check', () => {
  it('stops the export when the printed formula pays a period late', async () => {
    const filing = example();
    const rate = equationsOf(filing).find(({ symbol }) => symbol.notation.base === 'E');
    const printed = JSON.stringify(rate.forms);
    // (r − 1)/u becomes (r − 0)/u, a change of 0.04% in the rate.
    rate.forms = JSON.parse(printed.replace(/("key":"r".{0,90})"value":-1/, '$1"value":0'));
    expect(JSON.stringify(rate.forms)).not.toBe(printed);
    await expect(
      exportFiling(pricingOf(templateProduct('death-cover', 'ru')), filing, 'pdf', readFonts),
    ).rejects.toThrow(/printed formulas and the rate tables disagree.*Formula \(8\)/);
  });

  it('notices a change of one part in ten million in any formula that a rate rests on', () => {
    const filing = example();
    const unnoticed = equationsOf(filing).filter((equation) => {
      const { forms } = equation;
      equation.forms = forms.map((form) => multiply(1 + 1e-7, form));
      try {
        return checkFiling(filing);
      } catch {
        return false;
      } finally {
        equation.forms = forms;
      }
    });
    expect(unnoticed.map(({ symbol }) => symbol.notation.base)).toEqual([]);
  });

  it('notices a wrong corner of a rate table', () => {
    const filing = example();
    const { gross } = filing.programmes[1].tables[1];
    gross[gross.length - 1] *= 1 + 1e-8;
    expect(refusalOf(() => checkFiling(filing))).toMatch(
      /programme "whole-life" \(woman 70, for life, monthly \(20\syears\)\)/,
    );
  });

  it.each([
    ['plain tables', plainBasis, 30],
    ['every model of mortality', basisWith(mortalitySource), 30],
  ])('agrees with the engine on random death cover: %s', (_, basis, runs) => {
    fc.assert(
      fc.property(basis, layout, loadingShare, language, (basis, programme, share, language) => {
        const filing = composeFiling(
          pricingOf(asJson(productWith({ basis, programme, loading: { share }, document: { language } }))),
        );
        expect(checkFiling(filing).cells).toBeGreaterThan(0);
      }),
      seeded(runs),
    );
  });

  /** A random product may be one that cannot be sold, which is refused at a field; any other failure is one. */
  function checkUnlessRefused(data) {
    let filing;
    try {
      filing = composeFiling(pricingOf(asJson(data)));
    } catch (error) {
      fc.pre(!error.problems?.[0].path.length);
      throw error;
    }
    expect(checkFiling(filing).cells).toBeGreaterThan(0);
  }

  const RUNS = Number(process.env.RUNS ?? 1);
  const benefits = (kinds) => fc.array(kinds, { minLength: 1, maxLength: 3 });
  it.each([
    ['one life on plain tables', plainBasis, fc.record({ benefits: benefits(benefit) }), 80],
    ['one life on any model', basisWith(mortalitySource), fc.record({ benefits: benefits(benefit) }), 25],
    [
      'several lives',
      basisWith(fc.oneof(bundledTable, mortalitySource)),
      fc
        .tuple(severalLives, benefits(fc.oneof(benefit, reversionary)))
        .map(([lives, benefits]) => ({ ...lives, benefits })),
      40,
    ],
  ])('agrees with the engine on random products: %s', (_, basis, cover, runs) => {
    fc.assert(
      fc.property(basis, cover, layout, loading, language, (basis, cover, tables, loading, language) => {
        // Continuous premiums refunded by 120 periods take seconds a cell; fewer periods test the same formula.
        const periods = tables.frequencies.includes('continuous') && basis.deathPayment.perYear > 5;
        const deathPayment = periods ? { ...basis.deathPayment, perYear: 3 } : basis.deathPayment;
        const naturalPremium = cover.benefits.some(({ kind }) => kind === 'death');
        checkUnlessRefused(
          productWith({
            basis: { ...basis, deathPayment },
            programme: { ...cover, ...tables, naturalPremium },
            loading,
            document: { language },
          }),
        );
      }),
      seeded(runs * RUNS),
    );
  });

  const JUSTIFIED = {
    profitTest: { earnedInterest: 0.07, requiredReturn: 0.1, lapses: [0.1], riskFactor: 0.9 },
    document: { sections: { reserves: true, projection: true } },
  };
  it.each([
    ['risks', withRisks],
    ['terms in months', inMonths],
  ])('agrees with the engine on random products with %s, and on their reserves and profit', (_, parts) => {
    fc.assert(
      fc.property(parts, ({ programme, ...rest }) => {
        const naturalPremium = programme.benefits.some(({ kind }) => kind === 'death');
        const ages = { ...programme.ages, step: 12 };
        checkUnlessRefused(
          productWith({ ...rest, ...JUSTIFIED, programme: { ...programme, ages, naturalPremium } }),
        );
      }),
      seeded(40 * RUNS),
    );
  });

  it.each([
    ['risks', withRisks],
    ['terms in months', inMonths],
  ])('agrees with the engine on the safety loading of random products with %s', (_, parts) => {
    fc.assert(
      fc.property(parts, ({ programme, ...rest }) => {
        const [ages, safety] = [
          { from: programme.ages.from, to: programme.ages.from },
          { policies: 400, confidence: 0.95 },
        ];
        checkUnlessRefused(productWith({ ...rest, programme: { ...programme, ages, safety } }));
      }),
      seeded(15 * RUNS),
    );
  });

  it.each([
    ['a law that ends within a year', 104.4, [{ kind: 'event', risk: 'road' }], 'life'],
    [
      'risks whose cover has ended',
      110,
      [
        { kind: 'annuity', perYear: 2, after: 'disability' },
        { kind: 'event', risk: 'ended' },
      ],
      5,
    ],
  ])('agrees with the engine on %s', (_, omega, benefits, term) => {
    const risk = (id, kind, toAge) => ({ id, kind, toAge, rates: { unisex: { rate: 0.003 } } });
    const basis = {
      interest: -0.005,
      mortality: { male: { law: 'de-moivre', omega } },
      deathPayment: { at: 'death' },
      fractionalAges: term === 'life' ? 'constant-force' : 'uniform',
      risks: [risk('road', 'cause'), risk('ended', 'cause', 65), risk('disability', 'first', 65)],
    };
    const programme = { benefits, ages: { from: 63, to: 87, step: 24 }, terms: [term] };
    expect(checkFiling(composeFiling(pricingOf(productWith({ basis, programme })))).cells).toBeGreaterThan(0);
  });

  it('agrees with the engine on random terms of sale', () => {
    fc.assert(fc.property(onSaleTerms, checkUnlessRefused), seeded(40 * RUNS));
  });

  it('agrees with the engine on the safety loading under random terms of sale', () => {
    const property = fc.property(onSaleTerms, ({ programmes: [first], ...rest }) => {
      const [ages, safety] = [
        { from: first.ages.from, to: first.ages.from },
        { policies: 400, confidence: 0.95 },
      ];
      checkUnlessRefused({ ...rest, programmes: [{ ...first, ages, safety }] });
    });
    fc.assert(property, seeded(10 * RUNS));
  });

  it('agrees with the engine on the safety loading of random products', () => {
    const lives = fc.constantFrom({}, {}, { status: 'first-death' }, { status: 'last-death' });
    const basis = fc
      .oneof(plainBasis, basisWith(mortalitySource))
      .filter(({ deathPayment }) => !(deathPayment.perYear > 12));
    fc.assert(
      fc.property(
        basis,
        benefits(benefit),
        lives,
        layout,
        loading,
        (basis, benefits, lives, tables, loading) => {
          const programme = {
            ...lives,
            ...tables,
            ages: { from: tables.ages.to, to: tables.ages.to },
            benefits,
            safety: { policies: 400, confidence: 0.95 },
          };
          checkUnlessRefused(productWith({ basis, programme, loading }));
        },
      ),
      seeded(20 * RUNS),
    );
  });
});
