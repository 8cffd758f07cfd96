import { survival, tableYear, type Life } from '../mortality/life';
import { itemAt, lastOf, range, remembered } from '../numeric/lists';
import { LIMITS } from '../product/limits';
import type { Discounting } from './discounting';
import { amountIn, type Flow, type Pattern, type Subject } from './flow';
import { statusLife, type Status } from './status';

const CERTAIN: Life = range(0, 2 * LIMITS.years + 2).map(() => tableYear(0, 1, 'uniform'));

/** Present values of one pattern on one life, year by year and cumulated, computed as far as they are asked for. */
interface Column {
  terms: number[];
  totals: number[];
  /** The value of 1 at the start of the first year not yet computed, if alive. */
  weight: number;
}

class Curve {
  private readonly columns = new Map<Pattern, Column>();

  constructor(
    readonly life: Life,
    private readonly discounting: Discounting,
  ) {}

  column(pattern: Pattern, years: number): Column {
    const column = remembered(this.columns, pattern, () => ({ terms: [], totals: [0], weight: 1 }));
    if (column.terms.length >= years) return column;
    const yearValue = this.discounting.yearValue(pattern);
    for (let index = column.terms.length; index < years; index++) {
      const year = itemAt(this.life, index);
      const term = column.weight * yearValue(year);
      column.terms.push(term);
      column.totals.push(lastOf(column.totals) + term);
      column.weight *= this.discounting.v * year.p;
    }
    return column;
  }
}

/** Where a policy stands at an anniversary. */
export interface State {
  /** One bit for each life that has died. */
  dead: number;
  /** The last anniversary that the insured status is known to have reached; guarantees depend on it. */
  reached: number;
}

/** Values flows for given lives, at issue or at a later anniversary. One valuation serves a whole row of a rate table. */
export class Valuation {
  private readonly curves = new Map<Subject, Curve>();
  private readonly laterOnes = new Map<number, Valuation>();

  /** `lives` run from `elapsed`; one that has died is empty. */
  constructor(
    readonly discounting: Discounting,
    readonly lives: readonly Life[],
    readonly status: Status,
    readonly elapsed = 0,
    readonly reached = elapsed,
  ) {}

  /** The years until nobody can be alive. */
  get horizon(): number {
    return Math.max(...this.lives.map((life) => life.length));
  }

  /** The same lives at an anniversary; by default all are then alive. */
  at(anniversary: number, { dead, reached }: State = { dead: 0, reached: anniversary }): Valuation {
    return remembered(this.laterOnes, (anniversary * 1000 + reached) * 1000 + dead, () => {
      const lives = this.lives.map((life, index) => (dead & (1 << index) ? [] : life.slice(anniversary)));
      return new Valuation(this.discounting, lives, this.status, anniversary, reached);
    });
  }

  lifeOf(subject: Subject): Life {
    return this.curve(subject).life;
  }

  presentValue(flows: readonly Flow[]): number {
    let total = 0;
    for (const flow of flows) total += this.valueBetween(flow, flow.from, flow.to);
    return total;
  }

  /** The part of the flows' present value that comes from one policy year. */
  yearsShare(flows: readonly Flow[], year: number): number {
    let total = 0;
    for (const flow of flows)
      if (flow.from <= year && year < flow.to) total += this.valueBetween(flow, year, year + 1);
    return total;
  }

  /** The last payments of the year just ended, which fall due at this very anniversary. */
  dueNow(flows: readonly Flow[]): number {
    const year = this.elapsed - 1;
    const due = flows.filter(
      ({ dueAtYearEnd, from, to, subject }) =>
        dueAtYearEnd && from <= year && year < to && this.lifeOf(subject).length > 0,
    );
    return due.reduce(
      (total, flow) => total + this.vested(flow) * amountIn(flow, year) * (flow.dueAtYearEnd ?? 0),
      0,
    );
  }

  /** The probability that a flow's condition of survival to its start is or will be met. */
  vested({ vestsAt = 0 }: Flow): number {
    return vestsAt <= this.reached ? 1 : survival(this.lifeOf('insured'), vestsAt - this.elapsed);
  }

  private valueBetween(flow: Flow, firstYear: number, endYear: number): number {
    const curve = this.curve(flow.subject);
    const [from, to] = [
      Math.max(0, firstYear - this.elapsed),
      Math.min(endYear - this.elapsed, curve.life.length),
    ];
    if (to <= from) return 0;
    const { terms, totals } = curve.column(flow.pattern, to);
    if (from === 0 && typeof flow.amount === 'number')
      return this.vested(flow) * flow.amount * itemAt(totals, to);
    // A deferred value is summed afresh: the difference of two totals would lose its digits.
    let total = 0;
    for (let year = from; year < to; year++) total += amountIn(flow, year + this.elapsed) * itemAt(terms, year);
    return this.vested(flow) * total;
  }

  private curve(subject: Subject): Curve {
    return remembered(this.curves, subject, () => new Curve(this.subjectLife(subject), this.discounting));
  }

  private subjectLife(subject: Subject): Life {
    if (subject === 'certain') return CERTAIN;
    if (subject === 'second-life') return itemAt(this.lives, 1);
    return statusLife(this.lives, subject === 'insured' ? this.status : subject);
  }
}
