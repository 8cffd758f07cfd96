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
