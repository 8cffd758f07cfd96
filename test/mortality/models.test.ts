import { describe, expect, it } from 'vitest';
import { BUNDLED_TABLES } from '@main/mortality/bundled';
import { fitLaw } from '@main/mortality/fitting';
import { expectClose, premiums, productWith, refusalOf } from '../support/products';
import { seededRandom } from '../support/random';
import { MEN } from '../support/tables';

const expectWithin = (law, expected, share) =>
  Object.entries(expected).forEach(([name, value]) => expectClose(law[name], value, share));

describe('fitting', () => {
  const MAKEHAM = { A: 0.002, B: 5e-5, alpha: 0.09 };
  /** Makeham's lifetime is the earlier of an accident and a Gompertz death, each drawn by inversion. */
  const sample = ({ A, B, alpha }, random = seededRandom(7)) =>
    Array.from({ length: 200_000 }, () =>
      Math.min(-Math.log(random()) / A, Math.log(1 - (alpha / B) * Math.log(random())) / alpha),
    );

  it('recovers Gompertz’s and Makeham’s parameters from seeded lifetimes', () => {
    expectWithin(
      fitLaw('gompertz', { lifetimes: sample({ ...MAKEHAM, A: 0 }) }).law,
      { B: 5e-5, alpha: 0.09 },
      0.04,
    );
    expectWithin(fitLaw('makeham', { lifetimes: sample(MAKEHAM) }).law, MAKEHAM, 0.06);
  });

  it('takes the longest lifetime as de Moivre’s limit', () =>
    expect(fitLaw('de-moivre', { lifetimes: [3, 88.5, 41] }).law.omega).toBe(88.5));

  it('recovers the published law of the Standard Ultimate table', () => {
    expectWithin(
      fitLaw('makeham', BUNDLED_TABLES.get('sult'), { from: 20, to: 100 }).law,
      { A: 0.00022, B: 2.7e-6, alpha: Math.log(1.124) },
      1e-5,
    );
  });

  it('recovers de Moivre’s limit from a straight table', () => {
    const lx = Array.from({ length: 80 }, (_, age) => 105 - age);
    expectWithin(fitLaw('de-moivre', { table: { firstAge: 0, lx } }).law, { omega: 105 }, 1e-5);
  });

  it('recovers Makeham’s law from the deaths and exposures of a seeded sample', () => {
    const lifetimes = sample(MAKEHAM);
    const experience = Array.from({ length: 80 }, (_, row) => ({
      age: row + 20,
      deaths: lifetimes.filter((it) => Math.floor(it) === row + 20).length,
      exposure: lifetimes.reduce((total, it) => total + Math.max(0, Math.min(1, it - row - 20)), 0),
    }));
    expectWithin(fitLaw('makeham', { experience }).law, MAKEHAM, 0.06);
  });

  it('explains data that cannot be fitted', () => {
    expect(
      refusalOf(() => fitLaw('makeham', { table: { firstAge: 0, lx: MEN } }, { from: 40, to: 41 })),
    ).toMatch(/at least 4/);
    expect(
      refusalOf(() => fitLaw('gompertz', { table: { firstAge: 0, lx: MEN } }, { from: 0, to: 8 })),
    ).toMatch(/does not fit/);
  });
});

describe('models of mortality', () => {
  /** At zero interest, cover for `term` years costs the probability of dying in them. */
  const dying = (unisex, age, term) =>
    premiums(productWith({ basis: { interest: 0, mortality: { unisex } } }), { lives: [`unisex:${age}`], term })
      .net;
  const flat = (q) => ({ firstAge: 0, qx: Array(60).fill(q) });

  it.each([
    ['a select table', { ...flat(0.1), select: { firstAge: 30, qx: [[0.01, 0.02]] } }, 1 - 0.99 * 0.98 * 0.9],
    [
      'a yearly improvement',
      { ...flat(0.1), improvement: { rate: 0.5, baseYear: 2025, issueYear: 2026 } },
      1 - 0.95 * 0.975 * 0.9875,
    ],
    [
      'a scale by year',
      {
        ...flat(0.1),
        improvement: {
          scale: { firstAge: 0, firstYear: 2027, rates: [[0.5, 0.2]] },
          baseYear: 2026,
          issueYear: 2026,
        },
      },
      1 - 0.9 * 0.95 * 0.96,
    ],
    ['a blend of q', { blend: { male: flat(0.2), female: flat(0.1), maleShare: 0.25 } }, 1 - 0.875 ** 3],
    [
      'a blend of survivors',
      { blend: { male: flat(0.2), female: flat(0.1), maleShare: 0.25, atAge: 30 } },
      1 - 0.25 * 0.8 ** 3 - 0.75 * 0.9 ** 3,
    ],
    ['Weibull’s law', { law: 'weibull', k: 0.001, n: 1 }, 1 - Math.exp(-0.062 - 0.0325)],
    ['Erlang’s law', { law: 'erlang', a: 20 }, 1 - (1 + 3 / 50) * Math.exp(-3 / 20)],
    [
      'Makeham’s second law',
      { law: 'makeham-2', A: 0.01, H: 0.001, B: 1e-30, alpha: 0.1 },
      1 - Math.exp(-0.03 - 0.0945),
    ],
    [
      'Perks’s law',
      { law: 'perks', A: 0, B: 0.002, alpha: 0.1, D: 0.002 },
      1 - ((1 + 0.002 * Math.exp(3)) / (1 + 0.002 * Math.exp(3.3))) ** 10,
    ],
  ])('%s gives three years’ mortality at 30 as by hand', (_, source, expected) =>
    expectClose(dying(source, 30, 3), expected),
  );
});
