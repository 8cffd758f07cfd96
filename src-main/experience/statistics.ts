// Crude rates with their confidence bands, actual against expected, and tests of fit.

import gammainc from '@stdlib/math-base-special-gammainc';
import type { Study, Totals } from '../mortality/study';
import { itemAt, lastOf, range, runsOf, sumOf } from '../numeric/lists';
import { bisect } from '../numeric/roots';
import { against, agesIn, forceOf, type Force, type StudyRates } from './rates';

export const CONFIDENCE = 0.95;
const BAND_YEARS = 5;

/** Garwood's exact interval for the mean of a Poisson count. */
export function poissonInterval(count: number): [number, number] {
  const [outside, most] = [(1 - CONFIDENCE) / 2, count + 10 * Math.sqrt(count) + 10];
  const quantile = (shape: number, chance: number) => bisect((mean) => gammainc(mean, shape) - chance, 0, most);
  return [count > 0 ? quantile(count, outside) : 0, quantile(count + 1, 1 - outside)];
}

type Observed = Totals & Pick<Study, 'standard'>;

export interface Band {
  from: number;
  to: number;
  exposure: number;
  events: number;
  /** The mean age, weighted by exposure. */
  age: number;
  /** The crude probability, with its confidence band. */
  crude: number;
  low: number;
  high: number;
  /** On the study's own rates before their margin, and on the standard table; null where that lacks an exposed age. */
  fitted: number | null;
  expected: number | null;
}

function bandOf(study: Observed, ages: readonly number[], fitted: Force | undefined): Band {
  const lived = (age: number) => itemAt(study.exposure, age - study.firstAge);
  const { actual: events, expected: exposure } = against(study, () => 1, ages);
  const chance = (count: number) => -Math.expm1(-count / exposure);
  const expectedOn = (force: Force | undefined) => {
    const known = force && against(study, force, ages);
    return known && ages.every((age) => lived(age) === 0 || known.ages.includes(age)) ? known.expected : null;
  };
  const [low, high] = poissonInterval(events).map(chance) as [number, number];
  return {
    from: itemAt(ages, 0),
    to: lastOf(ages),
    exposure,
    events,
    age: sumOf(ages, (age) => age * lived(age)) / exposure,
    crude: chance(events),
    low,
    high,
    fitted: expectedOn(fitted),
    expected: expectedOn(study.standard && forceOf(study.standard)),
  };
}

/** Five-year bands that have exposure, and then all ages together. */
export function bandsOf(study: Observed, fitted?: Force): { bands: Band[]; total: Band } {
  const ages = agesIn(study);
  const bands = runsOf(ages, (age) => Math.floor(age / BAND_YEARS)).map((band) => bandOf(study, band, fitted));
  return { bands: bands.filter(({ exposure }) => exposure > 0), total: bandOf(study, ages, fitted) };
}

export interface FitTests {
  /** Neighbouring ages are pooled until each group expects five events. */
  groups: number;
  chiSquare: { value: number; freedom: number; p: number };
  signs: { positive: number; p: number };
  runs: { positive: number; p: number };
}

const FEWEST_EXPECTED = 5;

function choose(count: number, taken: number): number {
  return taken > count ? 0 : range(1, taken).reduce((ways, step) => (ways * (count - taken + step)) / step, 1);
}

/** Undefined where the data is too thin for any test. */
export function testsOfFit(
  study: Totals,
  { force, graduation, credibility }: StudyRates,
): FitTests | undefined {
  const groups: { actual: number; expected: number }[] = [];
  const pool = (group: (typeof groups)[number], { actual, expected }: (typeof groups)[number]) => {
    group.actual += actual;
    group.expected += expected;
  };
  for (const age of agesIn(study)) {
    if (!((groups.at(-1)?.expected ?? Infinity) < FEWEST_EXPECTED)) groups.push({ actual: 0, expected: 0 });
    pool(lastOf(groups), against(study, force, [age]));
  }
  if (groups.length > 1 && lastOf(groups).expected < FEWEST_EXPECTED)
    pool(itemAt(groups, groups.length - 2), itemAt(groups.splice(-1), 0));
  const count = groups.length;
  const freedom = count - (graduation?.freedom() ?? credibility?.weight ?? 0);
  if (count < 3 || freedom < 1) return undefined;

  const value = sumOf(groups, ({ actual, expected }) => (actual - expected) ** 2 / expected);
  const above = groups.map(({ actual, expected }) => actual > expected);
  const positive = above.filter(Boolean).length;
  const runs = runsOf(above, (it) => it).filter(([it]) => it).length;
  const asUneven =
    sumOf(range(0, Math.min(positive, count - positive)), (it) => choose(count, it)) / 2 ** (count - 1);
  const asFew = sumOf(range(1, runs), (it) => choose(positive - 1, it - 1) * choose(count - positive + 1, it));
  return {
    groups: count,
    chiSquare: { value, freedom, p: gammainc(value / 2, freedom / 2, true, true) },
    signs: { positive, p: Math.min(1, asUneven) },
    runs: { positive: runs, p: positive > 0 ? Math.min(1, asFew / choose(count, positive)) : 1 },
  };
}
