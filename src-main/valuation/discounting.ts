import { tableYear, type YearOfLife } from '../mortality/life';
import { integrate } from '../numeric/integrate';
import { itemAt, range, remembered, sumOf } from '../numeric/lists';
import type { DeathPayment } from '../product/schema';
import type { Pattern } from './flow';

/** The value, at a year's start, of one unit paid within that year. */
type YearValue = (year: YearOfLife) => number;

/** The value of 1 paid for a death between `from` and the year's end, at a force of discount `force`. */
function deathValue(payment: DeathPayment, force: number): (year: YearOfLife, from: number) => number {
  if (payment.at === 'death') {
    // Integrated by parts, which needs no density and counts those who die exactly at the limiting age.
    return (year, from) => {
      const before = year.deadBy(from);
      const accrued = integrate((part) => Math.exp(-force * part) * (year.deadBy(part) - before), from, 1);
      return Math.exp(-force) * (year.q - before) + force * accrued;
    };
  }
  const periods = payment.perYear;
  const lag = payment.at === 'period-end' ? 1 : 0;
  const discounts = range(0, periods - 1).map((period) => Math.exp((-force * (period + lag)) / periods));
  return (year, from) => {
    let [total, before] = [0, year.deadBy(from)];
    for (let period = Math.floor(from * periods); period < periods; period++) {
      const dead = year.deadBy((period + 1) / periods);
      total += itemAt(discounts, period) * (dead - before);
      before = dead;
    }
    return total;
  };
}

function annuityValue({ perYear, timing, woolhouse }: Pattern & { kind: 'annuity' }, force: number): YearValue {
  const paidAt = (year: YearOfLife, part: number) =>
    Math.exp(-force * part) * (part === 1 ? year.p : 1 - year.deadBy(part));
  if (perYear === 'continuous') return (year) => integrate((part) => paidAt(year, part), 0, 1);
  const lag = timing === 'arrears' ? 1 : 0;
  if (woolhouse) return (year) => 1 - ((perYear - 1 + 2 * lag) / (2 * perYear)) * (1 - paidAt(year, 1));
  const parts = range(lag, perYear - 1 + lag).map((payment) => payment / perYear);
  return (year) => sumOf(parts, (part) => paidAt(year, part)) / perYear;
}

function exactValue(pattern: Pattern, payment: DeathPayment, force: number): YearValue {
  if (pattern.kind === 'annuity') return annuityValue(pattern, force);
  const growth = Math.log1p(pattern.growth);
  const diesAfter = deathValue(payment, force - growth);
  if (pattern.kind === 'death') return (year) => diesAfter(year, 0);

  const refunded = (year: YearOfLife, paidAt: number) => Math.exp(-growth * paidAt) * diesAfter(year, paidAt);
  const { perYear } = pattern;
  if (perYear !== 'continuous') {
    const dates = range(0, perYear - 1).map((instalment) => instalment / perYear);
    return (year) => sumOf(dates, (paidAt) => refunded(year, paidAt));
  }
  // Period by period, because the integrand has a corner wherever one ends.
  const periods = payment.at === 'death' ? 1 : payment.perYear;
  return (year) =>
    sumOf(range(1, periods), (period) =>
      integrate((paidAt) => refunded(year, paidAt), (period - 1) / periods, period / periods),
    );
}

const NOBODY_DIES = tableYear(0, 1, 'uniform');
export const ALL_DIE = tableYear(1, 0, 'uniform');

/** What one unit of a pattern is worth at the start of its year. */
export class PatternValue {
  /** With uniform deaths the value is linear in q, so these two give it for every such year. */
  readonly ifStays: number;
  readonly ifLeaves: number;
  private known: WeakMap<YearOfLife, number> | undefined;

  constructor(private readonly exact: YearValue) {
    this.ifStays = exact(NOBODY_DIES);
    this.ifLeaves = exact(ALL_DIE);
  }

  in(year: YearOfLife): number {
    if (year.uniform) return this.ifStays * year.p + this.ifLeaves * year.q;
    return remembered((this.known ??= new WeakMap()), year, () => this.exact(year));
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

  /** The value at issue of 1 due at an anniversary. */
  to(anniversary: number): number {
    const { factors } = this;
    for (let year = factors.length - 1; year < anniversary; year++)
      factors.push((factors[year] as number) * this.inYear(year).v);
    return factors[anniversary] as number;
  }
}
