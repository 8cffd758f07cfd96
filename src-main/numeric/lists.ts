/** The whole numbers from `from` to `to`, both included. */
export function range(from: number, to: number, step = 1): number[] {
  const numbers: number[] = [];
  for (let number = from; number <= to; number += step) numbers.push(number);
  return numbers;
}

// Made of fractions first, so that JavaScript stores its copies as plain doubles from the start.
const ZEROS: number[] = [];
while (ZEROS.length < 1024) ZEROS.push(0.5);
ZEROS.fill(0);

/** For short lists of figures, which a typed array takes twenty times as long to set up. */
export function zeros(length: number): number[] {
  const list = ZEROS.slice(0, length);
  while (list.length < length) list.push(0);
  return list;
}

/** As `flat`, which is many times slower. */
export const concatenated = <T>(lists: readonly T[][]): T[] => ([] as T[]).concat(...lists);

export function sumOf<T>(items: readonly T[], value: (item: T, index: number) => number): number {
  let total = 0;
  items.forEach((item, index) => (total += value(item, index)));
  return total;
}

/** An item that the caller knows to be there; a miss is a defect, so it throws rather than spread NaN. */
export function itemAt<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No item ${index} in a list of ${items.length}`);
  return item;
}

export const lastOf = <T>(items: ArrayLike<T>): T => itemAt(items, items.length - 1);

/** A list "by year" starts at year 0 here, and its last value repeats. */
export const ofYear = <T>(byYear: readonly T[], year: number): T =>
  byYear[year < byYear.length ? year : byYear.length - 1] as T;

export function remembered<K, V>(
  cache: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => NoInfer<V>,
): V {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}

/** Splits a list wherever the key changes. */
export function runsOf<T>(items: readonly T[], key: (item: T) => unknown): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && key(lastOf(run)) === key(item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}
