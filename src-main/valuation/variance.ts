import type { YearOfLife } from '../mortality/life';
import { isDeath, UNWEIGHTED, type Risk } from '../mortality/risks';
import { remembered, sumOf, zeros } from '../numeric/lists';
import { ALL_DIE, YearRate, type Discounting } from './discounting';
import type { ExitTable, Rows } from './exits';
import { amountIn, lumpSum, type Flow } from './flow';
import { momentsOf, type Moments } from './outcomes';
import { certainValue } from './present-values';

/** The three random present values of a policy. */
export type Sides = Record<'benefits' | 'refunds' | 'instalments', readonly Flow[]>;

/** A sum of multiples of those three. */
export type Mixture = Record<keyof Sides, number>;

/** The variances of a loss and of an income, and their covariance. */
export type SecondMoments = Record<'loss' | 'income' | 'together', number>;

const NO_INCOME = { refunds: 0, instalments: 0 };
const SIDES = ['benefits', 'refunds', 'instalments'] as const;
/** The figures of a year of death: the three sides' means, and then the covariance of each pair of sides. */
const FIGURES = 9;
const PAIRS = [
  [3, 4, 5],
  [NaN, 6, 7],
  [NaN, NaN, 8],
] as const;

/** Only what depends on the time of death varies. A guarantee is one sum, won by reaching its start. */
function uncertain(flow: Flow, discounting: Discounting, elapsed: number): Flow | undefined {
  if (flow.subject !== 'certain') return flow;
  if (!flow.vests || flow.from <= elapsed) return undefined;
  return lumpSum('insured', flow.from, certainValue(flow, discounting) / discounting.to(flow.from));
}

interface Part {
  flow: Flow;
  side: 0 | 1 | 2;
  /** In the year at hand. */
  worth: number;
  /** The chance that an exit is one on which it is paid. */
  share: number;
  moments: Moments;
}

/** The chance that an exit pays on both. Each cause of death is taken to lie within any likelier one, as road accidents do. */
function sharedBy(one: Part, other: Part, risks: readonly Risk[]): number {
  if (one.flow.pattern.kind === 'annuity' || other.flow.pattern.kind === 'annuity')
    return one.share * other.share;
  const together =
    one.flow.on === other.flow.on || (isDeath(risks, one.flow.on) && isDeath(risks, other.flow.on));
  return together ? Math.min(one.share, other.share) : 0;
}

/**
 * Variances for flows that all follow the insured status, or nobody. What a policy comes to is known but for the year
 * of the exit, its moment and its kind, so the spread between years and that within them add up. Repeated claims
 * add that of their Poisson number.
 */
export class Spread {
  /** Each figure by year of death. A side's mean is followed by what a survivor gets. */
  private readonly figures: number[][];
  /** Each figure's total over the deaths of a row. */
  private readonly totals: number[][];
  /** By row, one over its entrants. */
  readonly scales: number[];
  private readonly moments: SecondMoments = { loss: NaN, income: NaN, together: NaN };
  private parts: Part[] = [];
  /** A bit for each figure that is not always zero. */
  private used = 0;
  private years = 0;
  private refunding = false;
  /** For all the entrants of the row at hand. */
  private ofClaimNumbers = 0;
  /** A contract's figures are the same in every row, and are found only once. */
  private readonly alike: boolean;
  private readonly doubled = new Map<YearRate, YearRate>();

  /** The table's lives start at anniversary `elapsed`, and values are at that date. */
  constructor(
    private readonly table: ExitTable,
    private readonly discounting: Discounting,
    private readonly risks: readonly Risk[],
    private readonly elapsed = 0,
  ) {
    this.alike = table.uniform && !table.weighted;
    const lists = (length: number) => Array.from({ length: FIGURES }, () => zeros(length));
    this.figures = lists(table.years + 1);
    this.totals = lists(table.starts.length);
    this.scales = table.starts.map((_, row) => 1 / table.after(row, 0));
  }

  /** Takes up a contract. */
  follow(sides: Sides, rows: Rows): this {
    const { discounting, elapsed, table } = this;
    this.parts = [];
    this.refunding = sides.refunds.length > 0;
    let end = 0;
    for (const side of [0, 1, 2] as const) {
      for (const given of sides[SIDES[side]]) {
        const flow = uncertain(given, discounting, elapsed);
        if (!flow) continue;
        this.parts.push({
          flow,
          side,
          worth: 0,
          share: 1,
          moments: momentsOf(flow, flow.from, discounting.inYear(elapsed)),
        });
        end = Math.max(end, flow.to - elapsed);
      }
    }
    this.years = Math.min(table.years, end);
    if (this.alike) this.fill(rows);
    return this;
  }

  /** The answer holds until the next question. */
  of(row: number, loss: Mixture, income: Omit<Mixture, 'benefits'> = NO_INCOME): SecondMoments {
    const { table, years, refunding, moments } = this;
    if (!this.alike) this.fill({ first: row, end: row + 1 });
    const { benefits: a0, refunds: a1, instalments: a2 } = loss;
    const { refunds: b1, instalments: b2 } = income;
    const side0 = this.figures[0] as number[];
    const side1 = this.figures[1] as number[];
    const side2 = this.figures[2] as number[];
    const scale = this.scales[row] as number;
    const stays = table.after(row, years);
    const mean0 = scale * (this.total(0, row) + stays * (side0[years] as number));
    const mean1 = scale * (this.total(1, row) + stays * (side1[years] as number));
    const mean2 = scale * (this.total(2, row) + stays * (side2[years] as number));
    const meanLoss = a0 * mean0 + a1 * mean1 + a2 * mean2;
    const meanIncome = b1 * mean1 + b2 * mean2;
    const { leaving } = table;
    const start = table.starts[row] as number;
    let losses = a0 * a0 * this.ofClaimNumbers;
    let incomes = 0;
    let together = 0;
    // From the means, not as a difference of squares, which would leave noise where nothing varies.
    for (let year = years, count = stays; ; count = leaving[(start + year) | 0] as number) {
      const paidIn = side2[year] as number;
      let a = a0 * (side0[year] as number) + a2 * paidIn - meanLoss;
      let b = b2 * paidIn - meanIncome;
      if (refunding) {
        a += a1 * (side1[year] as number);
        b += b1 * (side1[year] as number);
      }
      losses += count * a * a;
      together += count * a * b;
      incomes += count * b * b;
      if (--year < 0) break;
    }
    if (this.used >= 1 << SIDES.length) {
      const with0 = a0 * this.total(3, row) + a1 * this.total(4, row) + a2 * this.total(5, row);
      const with1 = a0 * this.total(4, row) + a1 * this.total(6, row) + a2 * this.total(7, row);
      const with2 = a0 * this.total(5, row) + a1 * this.total(7, row) + a2 * this.total(8, row);
      losses += a0 * with0 + a1 * with1 + a2 * with2;
      together += b1 * with1 + b2 * with2;
      incomes += b1 * (b1 * this.total(6, row) + 2 * b2 * this.total(7, row)) + b2 * b2 * this.total(8, row);
    }
    moments.loss = losses > 0 ? scale * losses : 0;
    moments.income = incomes > 0 ? scale * incomes : 0;
    moments.together = scale * together;
    return moments;
  }

  private total(figure: number, row: number): number {
    return this.used & (1 << figure) ? ((this.totals[figure] as number[])[row] as number) : 0;
  }

  private fill(rows: Rows): void {
    const { parts, figures, discounting, elapsed, table, years } = this;
    const paid: [number, number, number] = [0, 0, 0];
    for (let figure = 0; figure < FIGURES; figure++)
      if (this.used & (1 << figure)) (figures[figure] as number[]).fill(0);
    this.used = this.ofClaimNumbers = 0;
    for (let index = 0; index <= years; index++) {
      for (let side = 0; side < paid.length; side++) this.add(side, index, paid[side] as number);
      if (index === years) break;
      const year = index + elapsed;
      const lived = table.lived[(table.starts[rows.first] as number) + index] ?? ALL_DIE;
      const rate = discounting.inYear(year);
      const discount = discounting.to(year) / discounting.to(elapsed);
      for (const part of parts) {
        const { flow, side } = part;
        part.worth = year < flow.from || year >= flow.to ? 0 : amountIn(flow, year) * discount;
        if (part.worth === 0) continue;
        if (flow.byMonth || part.moments.rate !== rate) part.moments = momentsOf(flow, year, rate);
        if (lived.weights) {
          const weight = lived.weights[flow.on] as number;
          if (flow.pattern.kind === 'annuity') part.worth *= weight;
          else part.share = weight;
        }
        this.add(side, index, part.worth * part.share * part.moments.mean(lived));
        paid[side] += part.worth * part.moments.ifStays;
      }
      if (lived.weights) {
        this.addKinds(index, lived, table.after(rows.first, index));
        continue;
      }
      for (const one of parts) {
        if (one.worth === 0 || one.moments.steady) continue;
        for (const other of parts) {
          if (other.side < one.side || other.worth === 0 || other.moments.steady) continue;
          const within = one.moments.covariance(other.moments, lived);
          this.add(PAIRS[one.side][other.side], index, one.worth * other.worth * within);
        }
      }
    }
    this.totals.forEach((totals, figure) => {
      if (!(this.used & (1 << figure))) return;
      for (let row = rows.first; row < rows.end; row++) totals[row] = 0;
      table.add(totals, rows, table.leaving, 0, 1, figures[figure] as number[], 0, years);
    });
  }

  /** The spread within a year that has weights, which `entering` people enter. */
  private addKinds(index: number, lived: YearOfLife, entering: number): void {
    const paying = this.parts.filter(({ worth }) => worth !== 0);
    for (const one of paying) {
      for (const other of paying.filter(({ side }) => side >= one.side)) {
        const [a, b, worth] = [one.moments, other.moments, one.worth * other.worth];
        const both = sharedBy(one, other, this.risks);
        const byMoment = a.steady || b.steady ? 0 : both * a.covariance(b, lived);
        const byKind = (both - one.share * other.share) * a.mean(lived) * b.mean(lived);
        this.add(PAIRS[one.side][other.side], index, worth * (byMoment + byKind));

        const { pattern, on } = one.flow;
        if (pattern.kind !== 'annuity' || on === UNWEIGHTED || on !== other.flow.on) continue;
        // Each claim adds its square, so the discount counts twice and the rate of claims once.
        const squared = remembered(
          this.doubled,
          a.rate,
          () => new YearRate(Math.expm1(2 * a.rate.force), a.rate.deathPayment),
        );
        const amountOf = ({ months }: Moments, month: number) => (months ? (months[month] ?? 0) : 1);
        const claims = sumOf(
          squared.of(pattern).months,
          (it, month) => amountOf(a, month) * amountOf(b, month) * it.in(lived),
        );
        this.ofClaimNumbers += (entering * worth * claims) / (lived.weights?.[on] as number);
      }
    }
  }

  private add(figure: number, index: number, value: number): void {
    if (value === 0) return;
    ((this.figures[figure] as number[])[index] as number) += value;
    this.used |= 1 << figure;
  }
}
