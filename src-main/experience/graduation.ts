// Whittaker–Henderson graduation by Poisson likelihood, with second differences of the log force.

import type { Study, Totals } from '../mortality/study';
import { itemAt, range, sumOf } from '../numeric/lists';
import { words, type Words } from '../text/language';
import { refusal } from '../text/problem';

const LAMBDAS = { least: 1e-2, most: 1e8 };

export interface Graduation {
  /** The log of the force of mortality at each age. */
  theta: number[];
  /** The log of the marginal likelihood in Laplace's approximation, up to a constant. */
  evidence: number;
  /** How many parameters the smoothing is worth. */
  freedom(): number;
}

const DIFFERENCE = [1, -2, 1];

/** Cholesky's factor of diag(weights) + λ·DᵀD, which has five diagonals. Row r holds its columns r, r − 1, r − 2. */
function factorised(weights: readonly number[], lambda: number) {
  const rows = weights.map((weight) => [weight, 0, 0] as [number, number, number]);
  for (let first = 0; first + 2 < rows.length; first++)
    DIFFERENCE.forEach((one, place) => {
      for (let back = 0; back <= place; back++)
        (itemAt(rows, first + place)[back] as number) += lambda * one * itemAt(DIFFERENCE, place - back);
    });
  const at = (row: number, back: number) => rows[row]?.[back] ?? Number(back === 0);
  rows.forEach((row, place) => {
    row[2] /= at(place - 2, 0);
    row[1] = (row[1] - row[2] * at(place - 1, 1)) / at(place - 1, 0);
    row[0] = Math.sqrt(row[0] - row[1] ** 2 - row[2] ** 2);
  });
  return {
    logDeterminant: 2 * sumOf(rows, ([diagonal]) => Math.log(diagonal)),
    solve(right: readonly number[]): number[] {
      const x = [...right];
      const known = (row: number) => x[row] ?? 0;
      for (let row = 0; row < x.length; row++)
        x[row] = (known(row) - at(row, 1) * known(row - 1) - at(row, 2) * known(row - 2)) / at(row, 0);
      for (let row = x.length - 1; row >= 0; row--)
        x[row] = (known(row) - at(row + 1, 1) * known(row + 1) - at(row + 2, 2) * known(row + 2)) / at(row, 0);
      return x;
    },
  };
}

const bends = (theta: readonly number[]): number[] =>
  theta.slice(2).map((value, row) => value - 2 * itemAt(theta, row + 1) + itemAt(theta, row));

export function graduate({ exposure, events }: Totals, lambda: number): Graduation {
  if (events.filter((count) => count > 0).length < 2)
    throw refusal(
      words(
        'Events at fewer than two ages cannot be graduated. Take a multiple of a standard table instead.',
        'События наблюдались менее чем в двух возрастах, сгладить такие данные нельзя. Возьмите поправку к стандартной таблице.',
      ),
      ['method'],
    );
  const expected = (theta: readonly number[]) =>
    theta.map((value, row) => (itemAt(exposure, row) > 0 ? itemAt(exposure, row) * Math.exp(value) : 0));
  // Measured from a perfect fit, so that large counts do not cost it its digits.
  const objective = (theta: readonly number[]) =>
    sumOf(expected(theta), (mean, row) => {
      const actual = itemAt(events, row);
      return actual - mean + (actual > 0 ? actual * Math.log(mean / actual) : 0);
    }) -
    (lambda / 2) * sumOf(bends(theta), (bend) => bend ** 2);

  const level = Math.log(sumOf(events, (it) => it) / sumOf(exposure, (it) => it));
  let theta = events.map(() => level);
  // Newton's method. The objective is concave, so halving a step that overshoots is enough.
  for (let turn = 0, size = Infinity; turn < 300 && size > 1e-11; turn++) {
    const [means, bent, before] = [expected(theta), bends(theta), objective(theta)];
    const slope = means.map(
      (mean, row) =>
        itemAt(events, row) - mean - lambda * sumOf(DIFFERENCE, (it, back) => it * (bent[row - back] ?? 0)),
    );
    const step = factorised(means, lambda).solve(slope);
    const moved = (share: number) => theta.map((value, row) => value + share * itemAt(step, row));
    size = Math.max(...step.map(Math.abs));
    let share = 1;
    while (share * size > 1e-4 && !(objective(moved(share)) >= before)) share /= 2;
    theta = moved(share);
    if (size < 1e-7 && turn > 40) break;
  }
  const means = expected(theta);
  const { logDeterminant, solve } = factorised(means, lambda);
  return {
    theta,
    evidence: objective(theta) + ((theta.length - 2) * Math.log(lambda) - logDeterminant) / 2,
    freedom: () =>
      sumOf(means, (mean, row) => mean * itemAt(solve(means.map((_, it) => Number(it === row))), row)),
  };
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The λ of the greatest marginal likelihood: a scan, since there may be several peaks, and then a golden section. */
export function bestLambda(totals: Totals): number {
  const evidence = (power: number) => graduate(totals, 10 ** power).evidence;
  const [least, most] = [Math.log10(LAMBDAS.least), Math.log10(LAMBDAS.most)];
  const scan = range(least, most, 0.25).map((power) => ({ power, value: evidence(power) }));
  const best = scan.reduce((one, other) => (other.value >= one.value ? other : one));
  let [low, high] = [Math.max(least, best.power - 0.25), Math.min(most, best.power + 0.25)];
  while (high - low > 1e-6) {
    const [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
    if (evidence(left) < evidence(right)) low = left;
    else high = right;
  }
  // Next to a bound the likelihood is flat to within rounding.
  const atBound = (best.power === least || best.power === most) && evidence(low) < best.value + 1e-6;
  return Number((10 ** (atBound ? best.power : low)).toPrecision(6));
}

/** What it means that the search for λ ended at a bound, where it did. */
export function boundReached({ method }: Study): Words | undefined {
  const found = method.kind === 'graduation' && method.estimated ? method.lambda : undefined;
  if (found === LAMBDAS.most)
    return words(
      'The search for λ reached its upper bound, 10⁸: the data supports no more than a straight line in the log of the rates.',
      'Поиск λ достиг верхней границы 10⁸: данные не дают оснований для чего-либо сложнее прямой в логарифмах частот.',
    );
  if (found === LAMBDAS.least)
    return words(
      'The search for λ reached its lower bound, 0.01: the rates are hardly smoothed.',
      'Поиск λ достиг нижней границы 0,01: частоты почти не сглажены.',
    );
  return undefined;
}
