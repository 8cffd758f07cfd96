import { itemAt } from '../numeric/lists';
import type { Label } from '../text/language';

/** Yearly falls in mortality: a row for each age, holding one rate or one for each year from `firstYear`. */
export interface ImprovementScale {
  name?: Label;
  firstAge: number;
  firstYear?: number;
  rates: number[][];
}

export interface Improvement {
  rate?: number;
  scale?: ImprovementScale;
  /** The calendar year that the table describes. */
  baseYear: number;
  /** The calendar year in which the policies start. */
  issueYear: number;
}

const nearest = <T>(items: readonly T[], index: number): T =>
  itemAt(items, Math.max(0, Math.min(index, items.length - 1)));

/** The fall from the year before to `year`. Beyond a scale's edges its nearest rate holds. */
export function improvementRate({ rate = 0, scale }: Improvement, age: number, year: number): number {
  return scale ? nearest(nearest(scale.rates, age - scale.firstAge), year - (scale.firstYear ?? year)) : rate;
}

/** What is left of the table's mortality at `age`, `duration` years after issue. */
export function improvementFactor(improvement: Improvement, age: number, duration: number): number {
  let factor = 1;
  for (let year = improvement.baseYear + 1; year <= improvement.issueYear + duration; year++) {
    factor *= 1 - improvementRate(improvement, age, year);
  }
  return factor;
}

/** Either way: mortality may also rise. */
export const LARGEST_YEARLY_FALL = 0.5;
