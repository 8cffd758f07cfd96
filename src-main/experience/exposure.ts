import type { Totals } from '../mortality/study';
import { dayNumber, yearOf } from './dates';

export const OLDEST = 119;

const birthday = (birth: number, age: number): number => dayNumber(birth + 10_000 * age);

export function ageOn(birth: number, date: number): number {
  const years = yearOf(date) - yearOf(birth);
  return birthday(birth, years) <= dayNumber(date) ? years : years - 1;
}

/** Exposure and events by age last birthday, as lives are added one by one. */
export class Tally {
  private readonly exposure = new Float64Array(OLDEST + 1);
  private readonly events = new Float64Array(OLDEST + 1);

  /** Each day from `first` to `last`, both included, is its share of that year of age. An event falls on the last. */
  add(birth: number, first: number, last: number, event: boolean): void {
    const end = dayNumber(last) + 1;
    let [age, day] = [ageOn(birth, first), dayNumber(first)];
    for (let opening = birthday(birth, age); ; age++) {
      const next = birthday(birth, age + 1);
      (this.exposure[age] as number) += (Math.min(next, end) - day) / (next - opening);
      if (next >= end) break;
      day = opening = next;
    }
    if (event) (this.events[age] as number)++;
  }

  /** Over the ages that are exposed; undefined if none is. */
  get totals(): Totals | undefined {
    const [firstAge, end] = [this.exposure.findIndex(Boolean), this.exposure.findLastIndex(Boolean) + 1];
    const part = (all: Float64Array) => [...all.subarray(firstAge, end)];
    return firstAge < 0 ? undefined : { firstAge, exposure: part(this.exposure), events: part(this.events) };
  }
}
