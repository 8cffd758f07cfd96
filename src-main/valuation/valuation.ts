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

/** Values flows for given lives. One valuation serves a whole row of a rate table. */
export class Valuation {
  private readonly curves = new Map<Subject, Curve>();

  constructor(
    readonly discounting: Discounting,
    readonly lives: readonly Life[],
    readonly status: Status,
  ) {}

  /** The years until nobody can be alive. */
  get horizon(): number {
    return Math.max(...this.lives.map((life) => life.length));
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
    const running = flows.filter(({ from, to }) => from <= year && year < to);
    return this.presentValue(running.map((flow) => ({ ...flow, from: year, to: year + 1 })));
  }

  private valueBetween(flow: Flow, from: number, end: number): number {
    const curve = this.curve(flow.subject);
    const to = Math.min(end, curve.life.length);
    const { terms, totals } = curve.column(flow.pattern, to);
    const vested = flow.vestsAt === undefined ? 1 : survival(this.lifeOf('insured'), flow.vestsAt);
    if (from === 0 && typeof flow.amount === 'number') return vested * flow.amount * itemAt(totals, to);
    // A deferred value is summed afresh: the difference of two totals would lose its digits.
    let total = 0;
    for (let year = from; year < to; year++) total += amountIn(flow, year) * itemAt(terms, year);
    return vested * total;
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
