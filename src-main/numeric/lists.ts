/** The whole numbers from `from` to `to`, both included. */
export function range(from: number, to: number): number[] {
  const numbers: number[] = [];
  for (let number = from; number <= to; number++) numbers.push(number);
  return numbers;
}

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
export const ofYear = (byYear: readonly number[], year: number): number =>
  itemAt(byYear, Math.min(year, byYear.length - 1));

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
