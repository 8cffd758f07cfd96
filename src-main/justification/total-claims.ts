import FFT from 'fft.js';
import { greatestCommonDivisor } from '../numeric/divisors';
import { itemAt, sumOf } from '../numeric/lists';
import type { Portfolio } from '../product/justification-schema';

/** P(total = (first + index) · unit). Outside this window the probability is below 1e-16. */
export interface Distribution {
  unit: number;
  first: number;
  probabilities: Float64Array;
}

export const MOST_POINTS = 2 ** 21;
const TAIL_LOG = 37;

/** The exact distribution of total claims, from its characteristic function; undefined if it has too many points. */
export function totalClaims(
  groups: Portfolio['groups'],
  mean: number,
  variance: number,
): Distribution | undefined {
  const sums = groups.flatMap(({ causes }) => causes.map(({ sum }) => sum));
  const kopecks = sums.map((sum) => Math.round(sum * 100));
  if (sums.some((sum, index) => Math.abs(sum * 100 - itemAt(kopecks, index)) > 1e-6 + 1e-13 * sum))
    return undefined;
  const unit = kopecks.reduce(greatestCommonDivisor) / 100;

  // Bernstein's inequality bounds both tails, so the transform need only span the window between them.
  const reach = Math.sqrt(2 * variance * TAIL_LOG) + (2 / 3) * Math.max(...sums) * TAIL_LOG;
  const largest = sumOf(groups, ({ policies, causes }) => policies * Math.max(...causes.map(({ sum }) => sum)));
  const first = Math.max(0, Math.floor((mean - reach) / unit));
  const count = Math.round(Math.min(largest, mean + reach) / unit) - first + 1;
  if (count > MOST_POINTS) return undefined;

  const size = 2 ** Math.ceil(Math.log2(Math.max(4, count)));
  const spectrum = new Float64Array(2 * size);
  for (let wave = 0; wave <= size / 2; wave++) {
    let [logLength, angle] = [0, 0];
    for (const { policies, causes } of groups) {
      let [real, imaginary] = [0, 0];
      for (const { sum, probability } of causes) {
        const turn = (-2 * Math.PI * ((wave * Math.round(sum / unit)) % size)) / size;
        real -= 2 * probability * Math.sin(turn / 2) ** 2;
        imaginary += probability * Math.sin(turn);
      }
      logLength += (policies * Math.log1p(Math.max(-1, real * (2 + real) + imaginary ** 2))) / 2;
      angle += policies * Math.atan2(imaginary, 1 + real);
      if (logLength < -2 * TAIL_LOG) break;
    }
    spectrum.set([Math.exp(logLength) * Math.cos(angle), Math.exp(logLength) * Math.sin(angle)], 2 * wave);
  }
  const [transform, wrapped] = [new FFT(size), new Float64Array(2 * size)];
  transform.completeSpectrum(spectrum);
  transform.inverseTransform(wrapped, spectrum);
  return {
    unit,
    first,
    probabilities: Float64Array.from({ length: count }, (_, index) =>
      Math.max(0, itemAt(wrapped, 2 * ((first + index) % size))),
    ),
  };
}

/** P(total > fund). */
export function ruinAt({ unit, first, probabilities }: Distribution, fund: number): number {
  const covered = Math.floor(fund / unit + 1e-9) - first;
  return Math.min(
    1,
    probabilities.subarray(Math.max(0, covered + 1)).reduce((total, probability) => total + probability, 0),
  );
}

/** The smallest fund whose probability of ruin is at most `ruin`. */
export function fundFor({ unit, first, probabilities }: Distribution, ruin: number): number {
  let beyond = 0;
  const index = probabilities.findLastIndex((probability) => (beyond += probability) > ruin + 1e-12);
  return (first + Math.max(0, index)) * unit;
}
