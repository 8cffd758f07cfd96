import { tableYear, type YearOfLife } from '../mortality/life';
import { integrate } from '../numeric/integrate';
import { itemAt, range, remembered, sumOf } from '../numeric/lists';
import type { DeathPayment } from '../product/schema';
import { amountIn, monthOf, monthsIn, type Flow, type Pattern } from './flow';

/** The value of 1 paid for a death between two parts of a year, at a force of discount `force`. */
function deathValue(
  payment: DeathPayment,
  force: number,
): (year: YearOfLife, from: number, to: number) => number {
  if (payment.at === 'death') {
    // Integrated by parts, which needs no density and counts those who die exactly at the limiting age.
    return (year, from, to) => {
      const before = year.deadBy(from);
      const accrued = integrate((part) => Math.exp(-force * part) * (year.deadBy(part) - before), from, to);
      return Math.exp(-force * to) * (year.deadBy(to) - before) + force * accrued;
    };
  }
  const periods = payment.perYear;
  const lag = payment.at === 'period-end' ? 1 : 0;
  const discounts = range(0, periods - 1).map((period) => Math.exp((-force * (period + lag)) / periods));
  return (year, from, to) => {
    let [total, before] = [0, year.deadBy(from)];
    for (let period = Math.floor(from * periods), end = Math.round(to * periods); period < end; period++) {
      const dead = year.deadBy((period + 1) / periods);
      total += itemAt(discounts, period) * (dead - before);
      before = dead;
    }
    return total;
  };
}

/** The value, at a year's start, of what one unit pays in months `first` up to `end`. */
type MonthsValue = (year: YearOfLife, first: number, end: number) => number;

function annuityValue(
  { perYear, timing, woolhouse }: Pattern & { kind: 'annuity' },
  force: number,
): MonthsValue {
  const paidAt = (year: YearOfLife, part: number) =>
    Math.exp(-force * part) * (part === 1 ? year.p : 1 - year.deadBy(part));
  if (perYear === 'continuous')
    return (year, first, end) => integrate((part) => paidAt(year, part), first / 12, end / 12);
  const lag = timing === 'arrears' ? 1 : 0;
  if (woolhouse && perYear > 1)
    return (year) => 1 - ((perYear - 1 + 2 * lag) / (2 * perYear)) * (1 - paidAt(year, 1));
  const payments = range(lag, perYear - 1 + lag);
  return (year, first, end) =>
    sumOf(payments, (payment) => {
      const month = monthOf(payment, perYear, lag);
      return month >= first && month < end ? paidAt(year, payment / perYear) : 0;
    }) / perYear;
}

function exactValue(pattern: Pattern, payment: DeathPayment, force: number): MonthsValue {
  if (pattern.kind === 'annuity') return annuityValue(pattern, force);
  const growth = Math.log1p(pattern.growth);
  const dies = deathValue(payment, force - growth);
  if (pattern.kind === 'death') return (year, first, end) => dies(year, first / 12, end / 12);

  const { perYear, until } = pattern;
  return (year, first, end) => {
    const [from, to] = [first / 12, end / 12];
    const last = Math.min(until, to);
    const refunded = (paidAt: number) => Math.exp(-growth * paidAt) * dies(year, Math.max(from, paidAt), to);
    if (perYear !== 'continuous')
      return sumOf(range(0, Math.ceil(last * perYear) - 1), (instalment) => refunded(instalment / perYear));
    // Period by period, because the integrand has a corner wherever one ends.
    const periods = payment.at !== 'death' ? payment.perYear : first > 0 ? 12 : 1;
    return sumOf(range(1, Math.ceil(last * periods)), (period) =>
      integrate(refunded, (period - 1) / periods, Math.min(last, period / periods)),
    );
  };
}

const NOBODY_DIES = tableYear(0, 1, 'uniform');
export const ALL_DIE = tableYear(1, 0, 'uniform');

/** What one unit of a pattern is worth at the start of its year. */
export class PatternValue {
  /** With uniform deaths the value is linear in q, so these two give it for every such year. */
  readonly ifStays: number;
  readonly ifLeaves: number;
  private known: WeakMap<YearOfLife, number> | undefined;

  private parts: PatternValue[] | undefined;
  private figures: Record<'ifStays' | 'ifLeaves', number[]> | undefined;

  constructor(
    private readonly exact: MonthsValue,
    private readonly first = 0,
    private readonly end = 12,
  ) {
    this.ifStays = exact(NOBODY_DIES, first, end);
    this.ifLeaves = exact(ALL_DIE, first, end);
  }

  /** The part of it that each month brings. */
  get months(): PatternValue[] {
    return (this.parts ??= range(0, 11).map((month) => new PatternValue(this.exact, month, month + 1)));
  }

  /** The two figures of those parts, as lists. */
  get byMonth(): Record<'ifStays' | 'ifLeaves', number[]> {
    const { months } = this;
    return (this.figures ??= {
      ifStays: months.map((it) => it.ifStays),
      ifLeaves: months.map((it) => it.ifLeaves),
    });
  }

  in(year: YearOfLife): number {
    if (year.uniform) return this.ifStays * year.p + this.ifLeaves * year.q;
    return remembered((this.known ??= new WeakMap()), year, () => this.exact(year, this.first, this.end));
  }
}

/** One year's interest with the timing of death claims: all that turns a year of life into money. */
export class YearRate {
  readonly v: number;
  readonly force: number;
  private readonly values = new Map<Pattern, PatternValue>();

  constructor(
    interest: number,
    readonly deathPayment: DeathPayment,
  ) {
    this.v = 1 / (1 + interest);
    this.force = Math.log1p(interest);
  }

  of(pattern: Pattern): PatternValue {
    let value = this.values.get(pattern);
    if (!value) {
      value = new PatternValue(exactValue(pattern, this.deathPayment, this.force));
      this.values.set(pattern, value);
    }
    return value;
  }

  /** What a flow pays in one policy year, to those who enter that year of life; without one, were it all to be paid. */
  paid(flow: Flow, year: number, lived = NOBODY_DIES): number {
    const [value, months] = [this.of(flow.pattern), monthsIn(flow, year)];
    const unit = months
      ? sumOf(months, (it, month) => it * itemAt(value.months, month).in(lived))
      : value.in(lived);
    return amountIn(flow, year) * unit * (lived.weights?.[flow.on] ?? 1);
  }
}

const NEVER = 1_000_000;

/** A rate for each policy year, the last of which repeats. A level rate is a list of one. */
export class Discounting {
  private readonly rates: YearRate[];
  private readonly factors = [1];

  constructor(byYear: readonly number[], deathPayment: DeathPayment) {
    this.rates = byYear.map((interest) => new YearRate(interest, deathPayment));
  }

  inYear(year: number): YearRate {
    return this.rates[Math.min(year, this.rates.length - 1)] as YearRate;
  }

  /** The first later year that may have another rate. */
  nextChange(year: number): number {
    return year + 1 < this.rates.length ? year + 1 : NEVER;
  }

  /** The value at issue of 1 due at any time. */
  at(time: number): number {
    const year = Math.floor(time);
    return this.to(year) * this.inYear(year).v ** (time - year);
  }

  /** The same at an anniversary. */
  to(anniversary: number): number {
    const { factors } = this;
    for (let year = factors.length - 1; year < anniversary; year++)
      factors.push((factors[year] as number) * this.inYear(year).v);
    return factors[anniversary] as number;
  }
}
