import fc from 'fast-check';
import { describe, it } from 'vitest';
import { asJson, basisWith, bundledTable, interest, mortalitySource, seeded } from '../support/arbitraries';
import { expectClose, premiums, productWith, YEAR_END } from '../support/products';

const anyBasis = basisWith(mortalitySource).map((basis) => asJson({ ...basis, instalmentMethod: 'exact' }));
const age = fc.integer({ min: 20, max: 97 });
const perYear = fc.constantFrom(1, 2, 4, 12, 'continuous');
const timing = fc.constantFrom('advance', 'arrears');
const status = fc.constantFrom('first-death', 'last-death');
const TEN_ROWS = { firstAge: 0, lx: [100, 95, 90, 80, 70, 55, 40, 25, 10, 3] };

/** The single net premium of one benefit. */
const value = (basis, benefit, lives, term = 'life', status = undefined) =>
  premiums(asJson(productWith({ basis, programme: { benefits: [benefit], status } })), { lives, term }).net;
const holds = (...parts) => fc.assert(fc.property(...parts), seeded(60));
const DEATH = { kind: 'death' };

describe('identities that other libraries have been reported to break', () => {
  it('whole-life cover is worth 1 at zero interest for several lives', () =>
    holds(anyBasis, age, age, status, (basis, x, y, status) =>
      expectClose(value({ ...basis, interest: 0 }, DEATH, [`male:${x}`, `female:${y}`], 'life', status), 1),
    ));

  it('and on a ten-row table, for one life or three', () =>
    holds(fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 1, maxLength: 3 }), status, (ages, status) => {
      const basis = { interest: 0, mortality: { unisex: TEN_ROWS }, deathPayment: { at: 'death' } };
      expectClose(
        value(
          basis,
          DEATH,
          ages.map((it) => `unisex:${it}`),
          'life',
          ages.length > 1 ? status : undefined,
        ),
        1,
      );
    }));

  it('A = 1 − d·ä, and Ā = 1 − δ·ā', () =>
    holds(anyBasis, age, age, fc.option(status, { nil: undefined }), (basis, x, y, status) => {
      const lives = [`male:${x}`, `female:${y}`].slice(0, status ? 2 : 1);
      const of = (benefit, deathPayment) => value({ ...basis, deathPayment }, benefit, lives, 'life', status);
      const [d, delta] = [basis.interest / (1 + basis.interest), Math.log1p(basis.interest)];
      expectClose(of(DEATH, YEAR_END), 1 - d * of({ kind: 'annuity' }, YEAR_END), 1e-10, 1e-12);
      expectClose(
        of(DEATH, { at: 'death' }),
        1 - delta * of({ kind: 'annuity', perYear: 'continuous' }, YEAR_END),
        1e-10,
        1e-12,
      );
    }));

  it('last = x + y − first near the table’s end, in either order of the lives', () => {
    const old = fc.integer({ min: 94, max: 100 });
    const benefit = fc.oneof(fc.constant(DEATH), fc.record({ kind: fc.constant('annuity'), perYear, timing }));
    holds(basisWith(bundledTable), old, old, benefit, (basis, x, y, benefit) => {
      const lives = [`male:${x}`, `female:${y}`];
      const apart = value(basis, benefit, lives.slice(0, 1)) + value(basis, benefit, lives.slice(1));
      expectClose(
        value(basis, benefit, lives.toReversed(), 'life', 'last-death'),
        apart - value(basis, benefit, lives, 'life', 'first-death'),
      );
    });
  });

  it('deferred = whole − temporary at every frequency, exactly or by Woolhouse', () =>
    holds(
      basisWith(mortalitySource),
      age,
      perYear,
      timing,
      fc.integer({ min: 1, max: 30 }),
      (basis, x, perYear, timing, term) => {
        const of = (start, years) =>
          value(basis, { kind: 'annuity', perYear, timing, start }, [`male:${x}`], years);
        expectClose(of('term-end', term) + of('issue', term), of('issue', 'life'));
      },
    ));

  it('at zero interest an m-thly annuity is the yearly one less (m − 1)/2m', () =>
    holds(bundledTable, age, fc.constantFrom(2, 4, 12), (male, x, m) => {
      const of = (perYear) =>
        value({ interest: 0, mortality: { male } }, { kind: 'annuity', perYear }, [`male:${x}`]);
      expectClose(of(m), of(1) - (m - 1) / (2 * m));
    }));

  it('an n-year annuity pays n·m times', () =>
    holds(
      fc.integer({ min: 1, max: 40 }),
      fc.constantFrom(1, 2, 4, 12),
      timing,
      interest,
      (n, m, timing, interest) => {
        const basis = { interest, mortality: { male: { firstAge: 0, qx: Array(60).fill(0) } } };
        const dates = Array.from({ length: n * m }, (_, index) => (index + (timing === 'arrears' ? 1 : 0)) / m);
        expectClose(
          m * value(basis, { kind: 'annuity', perYear: m, timing }, ['male:0'], n),
          dates.reduce((total, time) => total + (1 + interest) ** -time, 0),
        );
      },
    ));

  it('indexation keeps a mortality factor: it only changes the rate of interest', () =>
    holds(age, fc.constantFrom(0.6, 1.5), (x, factor) => {
      const mortality = { male: { table: 'russia-1989-male', factor } };
      const indexed = value(
        { interest: 0.06, mortality },
        { kind: 'annuity', schedule: { kind: 'indexed', rate: 0.04 } },
        [`male:${x}`],
      );
      expectClose(indexed, value({ interest: 1.06 / 1.04 - 1, mortality }, { kind: 'annuity' }, [`male:${x}`]));
    }));

  it('a reversionary annuity is ä(y) − ä(xy)', () =>
    holds(anyBasis, age, age, perYear, timing, (basis, x, y, perYear, timing) => {
      const lives = [`male:${x}`, `female:${y}`];
      const annuity = { kind: 'annuity', perYear, timing };
      const expected =
        value(basis, annuity, lives.slice(1)) - value(basis, annuity, lives, 'life', 'first-death');
      expectClose(
        value(basis, { ...annuity, kind: 'reversionary-annuity' }, lives, 'life', 'last-death'),
        expected,
        1e-10,
        1e-11,
      );
    }));
});

describe('benefits worked by hand', () => {
  // Of 1000 people, 100 die in the first year, 300 in the second and 600 in the third; v = 0.8.
  const basis = { interest: 0.25, mortality: { male: { firstAge: 60, lx: [1000, 900, 600] } } };
  const quote = (programme, policy, rest = {}) =>
    premiums(productWith({ basis, programme, ...rest }), { lives: ['male:60'], ...policy });

  it('family income is paid at each date after the death', () =>
    expectClose(
      quote({ benefits: [{ kind: 'family-income', timing: 'arrears' }] }, { term: 2 }).net,
      0.1 * 0.8 + 0.4 * 0.64,
    ));

  it('a guarantee outlasts the table', () =>
    expectClose(
      quote({ benefits: [{ kind: 'annuity', guarantee: 5 }] }, { term: 'life' }).net,
      (1 - 0.8 ** 5) / 0.2,
    ));

  it.each([
    ['arrears', 12 * (1.25 ** (1 / 12) - 1)],
    ['advance', 12 * (1 - 0.8 ** (1 / 12))],
  ])('an annuity settled at death, in %s, is (1 − Ā) over the nominal rate', (timing, nominal) => {
    const cover = (0.25 / Math.log(1.25)) * (0.1 * 0.8 + 0.3 * 0.64 + 0.6 * 0.512);
    expectClose(
      quote({ benefits: [{ kind: 'annuity', perYear: 12, timing, settlement: true }] }, { term: 'life' }).net,
      (1 - cover) / nominal,
    );
  });

  it.each(['single', 1, 12, 'continuous'])(
    'a refund at the pricing rate makes a pure endowment plain saving: %s',
    (frequency) => {
      const saved = { single: 1, 1: 1.8, 12: 0.36 / (1 - 0.8 ** (1 / 12)), continuous: 0.36 / Math.log(1.25) }[
        frequency
      ];
      const { gross } = quote(
        { benefits: [{ kind: 'survival' }, { kind: 'premium-refund', interest: 0.25 }] },
        { term: 2, frequency },
      );
      // Those who die take out just what they put in, so a survivor's own premiums must grow to the sum.
      expectClose(gross, 0.64 / saved);
    },
  );

  it('premiums may stop at the first death of a last-death policy', () => {
    const programme = { status: 'last-death', premiumsUntil: 'first-death' };
    expectClose(
      quote(programme, { lives: ['male:60', 'male:61'], term: 2, frequency: 1 }).instalmentFactor,
      1 + 0.8 * 0.9 * (2 / 3),
    );
  });

  it('a loading by year takes its share of each year’s premiums', () =>
    expectClose(
      quote({}, { term: 2, frequency: 1 }, { loading: { shareByYear: [0.5, 0.1] } }).gross,
      (0.08 + 0.192) / (0.5 + 0.9 * 0.72),
    ));
});
