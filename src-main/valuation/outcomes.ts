import { tableYear, type YearOfLife } from '../mortality/life';
import { leastCommonMultiple } from '../numeric/divisors';
import { integrateAgainst } from '../numeric/integrate';
import { itemAt, range, remembered, sumOf } from '../numeric/lists';
import type { Discounting } from './discounting';
import type { Pattern, PerYear } from './flow';

// What a pattern is worth in one particular year, rather than on average: the material of variances.

/** The value at a year's start of what is paid in it if death comes at `part` of it; Infinity for no death. */
type Outcome = (part: number) => number;

/** The value of 1 at each date before `part`, of a stream that starts `lag` periods into the year. */
export function streamBefore(perYear: PerYear, lag: number, force: number): Outcome {
  if (perYear === 'continuous')
    return (part) => (force === 0 ? Math.min(1, part) : -Math.expm1(-force * Math.min(1, part)) / force);
  const totals = [0];
  for (const date of range(lag, perYear - 1 + lag))
    totals.push(itemAt(totals, date - lag) + Math.exp((-force * date) / perYear));
  return (part) => itemAt(totals, Math.max(0, Math.min(perYear, Math.ceil(part * perYear) - lag)));
}

export function outcomeOf(pattern: Pattern, { interest, deathPayment: payment }: Discounting): Outcome {
  const force = Math.log1p(interest);
  if (pattern.kind === 'annuity') {
    const stream = streamBefore(pattern.perYear, pattern.timing === 'arrears' ? 1 : 0, force);
    return (part) => stream(part) / (pattern.perYear === 'continuous' ? 1 : pattern.perYear);
  }
  const growth = Math.log1p(pattern.growth);
  const paidAt = (part: number) =>
    payment.at === 'death'
      ? part
      : (Math.ceil(part * payment.perYear) - (payment.at === 'period-start' ? 1 : 0)) / payment.perYear;
  const sum = pattern.kind === 'refund' ? streamBefore(pattern.perYear, 0, growth) : () => 1;
  return (part) => (part > 1 ? 0 : sum(part) * Math.exp((growth - force) * paidAt(part)));
}

/** Into how many equal parts a year must be cut for the pattern's outcome to be smooth in each. */
function partsOf(pattern: Pattern | undefined, { deathPayment }: Discounting): number[] {
  if (!pattern) return [];
  const own = pattern.kind !== 'death' && pattern.perYear !== 'continuous' ? [pattern.perYear] : [];
  return pattern.kind !== 'annuity' && deathPayment.at !== 'death' ? [...own, deathPayment.perYear] : own;
}

export type Moment = (year: YearOfLife) => number;

const ALL_DIE = tableYear(1, 0, 'uniform');
const moments = new WeakMap<Discounting, Map<Pattern, Map<Pattern | undefined, Moment>>>();

/** The mean of one pattern's outcome, or of the product of two, counting only deaths in the year. */
export function deathMoment(discounting: Discounting, one: Pattern, other?: Pattern): Moment {
  const known = remembered(
    remembered(moments, discounting, () => new Map<Pattern, Map<Pattern | undefined, Moment>>()),
    one,
    () => new Map<Pattern | undefined, Moment>(),
  );
  return remembered(known, other, () => {
    const [first, second] = [outcomeOf(one, discounting), other ? outcomeOf(other, discounting) : () => 1];
    const parts = leastCommonMultiple([one, other].flatMap((pattern) => partsOf(pattern, discounting)));
    const exact: Moment = (year) =>
      sumOf(range(1, parts), (part) =>
        integrateAgainst(
          (at) => first(at) * second(at),
          (at) => year.deadBy(at),
          (part - 1) / parts,
          part / parts,
        ),
      );
    const [ifAll, years] = [exact(ALL_DIE), new WeakMap<YearOfLife, number>()];
    return (year) => (year.uniform ? year.q * ifAll : remembered(years, year, () => exact(year)));
  });
}
