import { itemAt, range, sumOf } from './lists';

/** A root between two points at which the function has opposite signs. */
export function bisect(value: (point: number) => number, from: number, to: number): number {
  const negativeAtStart = value(from) < 0;
  let [low, high] = [from, to];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (value(middle) < 0 === negativeAtStart) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

export interface Payment {
  time: number;
  amount: number;
}

/** Forces of interest that are searched: dense near zero, and out to rates of −99.99…% and many thousand per cent. */
const FORCES = range(-1200, 1200).map((step) => Math.sinh(step / 200) / 10);

/** Every rate above −100% at which the payments are worth nothing, lowest first. */
export function yieldsOf(all: readonly Payment[]): number[] {
  const payments = all.filter(({ amount }) => amount !== 0).toSorted((one, other) => one.time - other.time);
  if (payments.length < 2) return [];
  const [first, last] = [itemAt(payments, 0).time, itemAt(payments, payments.length - 1).time];
  // Valued at whichever end keeps every factor below 1, so that nothing overflows; only the sign matters.
  const worth = (force: number) =>
    sumOf(payments, ({ time, amount }) => amount * Math.exp(-force * (time - (force > 0 ? first : last))));
  const negative = FORCES.map((force) => worth(force) < 0);
  return range(1, FORCES.length - 1)
    .filter((step) => negative[step] !== negative[step - 1])
    .map((step) => Math.expm1(bisect(worth, itemAt(FORCES, step - 1), itemAt(FORCES, step))));
}

/** As `bisect` for a smooth function that is dear to compute, by the Illinois method. */
function falsePosition(value: (point: number) => number, [a, atA]: Sample, [b, atB]: Sample): number {
  for (let step = 0; step < 80 && atB !== 0 && Math.abs(b - a) > 1e-14 * Math.max(1, Math.abs(b)); step++) {
    const next = b - (atB * (b - a)) / (atB - atA);
    const atNext = value(next);
    if (next === b) break;
    if (atNext < 0 === atB < 0) atA /= 2;
    else [a, atA] = [b, atB];
    [b, atB] = [next, atNext];
  }
  return b;
}

type Sample = [point: number, value: number];

/** Every root that shows as a change of sign between rising `points`. The function is NaN where it has no value. */
export function rootsAmong(
  value: (point: number) => number,
  points: readonly number[],
): { roots: number[]; values: number[] } {
  const samples = points.map((point): Sample => [point, value(point)]);
  // A root may lie between the last point that has a value and the edge of those that do.
  for (const [place, one] of samples.slice(1).entries()) {
    const other = itemAt(samples, place);
    if (Number.isNaN(one[1]) === Number.isNaN(other[1])) continue;
    let [known, unknown] = Number.isNaN(one[1]) ? [other[0], one[0]] : [one[0], other[0]];
    for (let step = 0; step < 10; step++) {
      const middle: Sample = [(known + unknown) / 2, value((known + unknown) / 2)];
      samples.push(middle);
      if (Number.isNaN(middle[1])) unknown = middle[0];
      else known = middle[0];
    }
  }
  samples.sort((one, other) => one[0] - other[0]);
  const roots = samples.flatMap((sample, place) => {
    const before = samples[place - 1];
    if (sample[1] === 0) return sample[0];
    return before && before[1] * sample[1] < 0 ? falsePosition(value, before, sample) : [];
  });
  return { roots, values: samples.map(([, it]) => it).filter((it) => !Number.isNaN(it)) };
}
