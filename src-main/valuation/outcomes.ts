import type { YearOfLife } from '../mortality/life';
import { leastCommonMultiple } from '../numeric/divisors';
import { integrateAgainst } from '../numeric/integrate';
import { itemAt, range, remembered, sumOf } from '../numeric/lists';
import { ALL_DIE, type YearRate } from './discounting';
import { monthOf, monthsIn, type Flow, type Pattern, type PerYear } from './flow';

// What a pattern is worth in one particular year, rather than on average: the material of variances.

/** The value at a year's start of what is paid in it if death comes at `part` of it; Infinity for no death. */
type Outcome = (part: number) => number;

/** The multipliers of a year's months, where they differ. */
type Months = readonly number[] | undefined;

/** The value of 1 at each date before `part`, of a stream that starts `lag` periods into the year. */
export function streamBefore(perYear: PerYear, lag: number, force: number, months?: Months): Outcome {
  if (perYear === 'continuous') {
    const flowed = (part: number) => (force === 0 ? part : -Math.expm1(-force * part) / force);
    if (!months) return (part) => flowed(Math.min(1, part));
    const upTo = (month: number, part: number) => flowed(Math.min(month / 12, part));
    return (part) => sumOf(months, (it, month) => it * (upTo(month + 1, part) - upTo(month, part)));
  }
  const totals = [0];
  for (const date of range(lag, perYear - 1 + lag)) {
    const amount = months ? (months[monthOf(date, perYear, lag)] ?? 0) : 1;
    totals.push(itemAt(totals, date - lag) + amount * Math.exp((-force * date) / perYear));
  }
  return (part) => itemAt(totals, Math.max(0, Math.min(perYear, Math.ceil(part * perYear) - lag)));
}

export function outcomeOf(
  pattern: Pattern,
  { force, deathPayment: payment }: YearRate,
  months?: Months,
): Outcome {
  if (pattern.kind === 'annuity') {
    const stream = streamBefore(pattern.perYear, pattern.timing === 'arrears' ? 1 : 0, force, months);
    return (part) => stream(part) / (pattern.perYear === 'continuous' ? 1 : pattern.perYear);
  }
  const growth = Math.log1p(pattern.growth);
  const paidAt = (part: number) =>
    payment.at === 'death'
      ? part
      : (Math.ceil(part * payment.perYear) - (payment.at === 'period-start' ? 1 : 0)) / payment.perYear;
  const [sum, until] =
    pattern.kind === 'refund' ? [streamBefore(pattern.perYear, 0, growth), pattern.until] : [() => 1, 1];
  const covered = (part: number) => (months ? (months[Math.max(0, Math.ceil(12 * part) - 1)] ?? 0) : 1);
  return (part) =>
    part > 1 ? 0 : covered(part) * sum(Math.min(part, until)) * Math.exp((growth - force) * paidAt(part));
}

/** Into how many equal parts a year must be cut for the pattern's outcome to be smooth in each. */
function partsOf(pattern: Pattern, { deathPayment }: YearRate): number[] {
  const own = pattern.kind !== 'death' && pattern.perYear !== 'continuous' ? [pattern.perYear] : [];
  return pattern.kind !== 'annuity' && deathPayment.at !== 'death' ? [...own, deathPayment.perYear] : own;
}

/** Whether the outcome is even constant in each of those parts. */
const isStepwise = (pattern: Pattern, { deathPayment }: YearRate): boolean =>
  (pattern.kind === 'death' || pattern.perYear !== 'continuous') &&
  (pattern.kind === 'annuity' || deathPayment.at !== 'death');

/** A figure of one year, given that death falls in it. */
type Moment = (year: YearOfLife) => number;

/** The mean of `value`, which is made of these patterns' outcomes. */
function meanOf(value: Outcome, patterns: readonly Pattern[], rate: YearRate, monthly: boolean): Moment {
  const parts = leastCommonMultiple([
    ...patterns.flatMap((pattern) => partsOf(pattern, rate)),
    monthly ? 12 : 1,
  ]);
  const stepwise = patterns.every((pattern) => isStepwise(pattern, rate));
  const exact: Moment = (year) =>
    sumOf(range(1, parts), (part) => {
      const [from, to] = [(part - 1) / parts, part / parts];
      return stepwise
        ? value((from + to) / 2) * (year.deadBy(to) - year.deadBy(from))
        : integrateAgainst(value, (at) => year.deadBy(at), from, to);
    }) / year.q;
  const [ifEven, years] = [exact(ALL_DIE), new WeakMap<YearOfLife, number>()];
  return (year) => (year.uniform || year.q === 0 ? ifEven : remembered(years, year, () => exact(year)));
}

const FIRST_MOMENT = 1e-9;

/** The moments of a pattern's outcome within the year of death. */
export class Moments {
  readonly ifStays: number;
  /** It does not matter when in the year death comes. */
  readonly steady: boolean;
  /** Outcomes are measured from that of the earliest death, so that one which hardly varies keeps its digits. */
  private readonly earliest: number;
  private readonly excess: Outcome;
  private readonly meanExcess: Moment;
  private readonly monthly: boolean;
  private readonly products = new WeakMap<Moments, Moment>();

  constructor(
    private readonly pattern: Pattern,
    readonly rate: YearRate,
    readonly months?: Months,
  ) {
    const outcome = outcomeOf(pattern, rate, months);
    this.monthly = months !== undefined || (pattern.kind === 'refund' && pattern.until < 1);
    this.ifStays = outcome(Infinity);
    this.earliest = outcome(FIRST_MOMENT);
    this.steady = !months && outcome(1 - FIRST_MOMENT) === this.earliest;
    this.excess = (part) => outcome(part) - this.earliest;
    this.meanExcess = meanOf(this.excess, [pattern], rate, this.monthly);
  }

  mean(year: YearOfLife): number {
    return this.steady ? this.earliest : this.earliest + this.meanExcess(year);
  }

  covariance(other: Moments, year: YearOfLife): number {
    const product = this.products.get(other) ?? this.productWith(other);
    return product(year) - this.meanExcess(year) * other.meanExcess(year);
  }

  private productWith(other: Moments): Moment {
    const patterns = [this.pattern, other.pattern];
    const product = meanOf(
      (part) => this.excess(part) * other.excess(part),
      patterns,
      this.rate,
      this.monthly || other.monthly,
    );
    this.products.set(other, product);
    return product;
  }
}

const known = new WeakMap<YearRate, Map<Pattern, Moments>>();

const ofMonths = new WeakMap<Flow, Moments[]>();

/** Those of a flow in one year. All flows of a pattern share them, unless months differ. */
export function momentsOf(flow: Flow, year: number, rate: YearRate): Moments {
  const { pattern } = flow;
  if (!flow.byMonth)
    return remembered(
      remembered(known, rate, () => new Map()),
      pattern,
      () => new Moments(pattern, rate),
    );
  const years = remembered(ofMonths, flow, () => []);
  return years[year]?.rate === rate
    ? years[year]
    : (years[year] = new Moments(pattern, rate, monthsIn(flow, year)));
}
