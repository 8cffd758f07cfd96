import { sumOf, zeros } from '../numeric/lists';
import type { Discounting } from './discounting';
import { amountIn, monthsIn, oddMonths, type Flow } from './flow';
import type { Lives } from './lives';

/** A figure for each anniversary and state, at `anniversary * width + state`. It is zero past the list's end. */
type ByState = number[];

/** Follows one policy through time: what its flows are worth at every anniversary, in every state of its lives. */
export class Valuation {
  private readonly width: number;
  private readonly payments = new Map<readonly Flow[], ByState>();
  private readonly prospects = new Map<readonly Flow[], ByState>();
  private readonly chances: number[][];

  constructor(
    readonly lives: Lives,
    readonly discounting: Discounting,
    private readonly term: number,
  ) {
    this.width = lives.width;
    this.chances = [zeros(this.width).with(0, 1)];
  }

  presentValue(flows: readonly Flow[]): number {
    return this.prospectsOf(flows)[0] ?? 0;
  }

  /**
   * At an anniversary, before anything that falls due at it. The lives in `dead` died in the year just ended.
   * The end of a broken term stands in for the anniversary after it.
   */
  valueAt(flows: readonly Flow[], anniversary: number, dead = 0): number {
    if (flows.length === 0) return 0;
    const forfeited = this.lives.failed(dead) && anniversary <= this.term;
    const state = forfeited ? dead | this.lives.early : dead;
    if (anniversary > this.term && anniversary < this.term + 1) return this.dueAtEnd(flows, state);
    const [values, at] = [this.prospectsOf(flows), anniversary * this.width + state];
    return (at < values.length ? (values[at] as number) : 0) + this.dueAt(flows, anniversary, state);
  }

  /** The part of the flows' present value that comes from one policy year. */
  yearsShare(flows: readonly Flow[], year: number): number {
    const { chances } = this;
    for (let next = chances.length; next <= year; next++)
      chances.push(this.yearLater(chances[next - 1] as number[], next - 1));
    return this.discounting.to(year) * this.meanOf(this.paymentsOf(flows), year, chances[year] as number[]);
  }

  /** The chance of each state at issue. */
  atIssue(): number[] {
    return (this.chances[0] as number[]).slice();
  }

  /** The chance of each state at a year's end, given those at its start. */
  yearLater(chances: readonly number[], year: number): number[] {
    const next = zeros(this.width);
    for (const { from, to, chance } of this.lives.moves(year, year < this.term))
      (next[to] as number) += (chances[from] as number) * chance;
    return next;
  }

  meanOf(figures: ByState, anniversary: number, chances: readonly number[]): number {
    const at = anniversary * this.width;
    let mean = 0;
    if (at < figures.length)
      for (const state of this.lives.states)
        mean += (chances[state] as number) * (figures[at + state] as number);
    return mean;
  }

  /** At each year's start, the value of what is paid in that year. */
  paymentsOf(flows: readonly Flow[]): ByState {
    const { lives, width, discounting } = this;
    let paid = this.payments.get(flows);
    if (paid) return paid;
    let years = 0;
    for (const { to, subject } of flows)
      years = Math.max(years, subject === 'certain' ? to : Math.min(to, lives.horizon));
    this.payments.set(flows, (paid = zeros(years * width)));
    for (const flow of flows) {
      const byState = flow.subject === 'certain' ? undefined : lives.yearsOf(flow.subject);
      for (const state of lives.states) {
        if (flow.vests && state & lives.early) continue;
        const life = byState?.[state];
        for (let year = flow.from, to = Math.min(flow.to, life?.length ?? years); year < to; year++)
          (paid[year * width + state] as number) += discounting.inYear(year).paid(flow, year, life?.[year]);
      }
    }
    return paid;
  }

  /** At each year's start, the value of what is paid in that year and later. */
  prospectsOf(flows: readonly Flow[]): ByState {
    const { width } = this;
    let values = this.prospects.get(flows);
    if (values) return values;
    this.prospects.set(flows, (values = this.paymentsOf(flows).slice()));
    for (let year = values.length / width - 2; year >= 0; year--) {
      const [{ v }, at] = [this.discounting.inYear(year), year * width];
      for (const { from, to, chance } of this.lives.moves(year, year < this.term))
        (values[at + from] as number) += v * chance * (values[at + width + to] as number);
    }
    return values;
  }

  /** The instalments in advance that are due at the very start of a year. */
  dueAtStart(flows: readonly Flow[], year: number, state: number): number {
    return sumOf(flows, (flow) => {
      const { pattern, from, to, subject } = flow;
      if (pattern.kind !== 'annuity' || pattern.perYear === 'continuous' || year < from || year >= to) return 0;
      const alive = subject === 'certain' || this.lives.yearsOf(subject)[state]?.[year];
      return alive ? amountIn(flow, year) / pattern.perYear : 0;
    });
  }

  /** What falls due at the very end of a broken term. */
  private dueAtEnd(flows: readonly Flow[], state: number): number {
    const [year, months] = [Math.floor(this.term), oddMonths(this.term)];
    return sumOf(flows, (flow) => {
      const { pattern, from, to, subject } = flow;
      if (pattern.kind !== 'annuity' || pattern.timing !== 'arrears' || pattern.perYear === 'continuous')
        return 0;
      const due = year >= from && year < to && (months * pattern.perYear) % 12 === 0;
      if (!due || (subject !== 'certain' && !this.lives.yearsOf(subject)[state]?.[year])) return 0;
      return (amountIn(flow, year) * (monthsIn(flow, year)?.[months - 1] ?? 0)) / pattern.perYear;
    });
  }

  /** The last payments of the year just ended, which fall due at this very anniversary. */
  private dueAt(flows: readonly Flow[], anniversary: number, state: number): number {
    const year = anniversary - 1;
    let due = 0;
    for (const flow of flows) {
      const { dueAtYearEnd, from, to, subject, vests } = flow;
      if (dueAtYearEnd === 0 || year < from || year >= to) continue;
      const owed =
        subject === 'certain'
          ? !(vests && state & this.lives.early)
          : this.lives.yearsOf(subject)[state]?.[anniversary];
      if (owed) due += amountIn(flow, year) * dueAtYearEnd;
    }
    return due;
  }
}
