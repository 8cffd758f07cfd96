import type { Curve, Entrants, YearOfLife } from '../mortality/life';
import { UNWEIGHTED } from '../mortality/risks';
import { remembered, zeros } from '../numeric/lists';
import type { PatternValue } from './discounting';

/** Rows `first` up to, but not including, `end`. */
export interface Rows {
  first: number;
  end: number;
}

/** Even 200 such years in a row leave numbers whose squares can be computed with. */
const FEWEST = 0.25;

export const IF_STAYS = { ifStays: 1, ifLeaves: 0, in: ({ p }: YearOfLife) => p };
export const IF_LEAVES = { ifStays: 0, ifLeaves: 1, in: ({ q }: YearOfLife) => q };

function addYear(
  totals: number[],
  first: number,
  end: number,
  series: number[],
  shift: number,
  worth: number,
): void {
  let row = first;
  // The lists are checked once a turn, so four rows a turn are faster.
  for (; row + 4 <= end; row += 4) {
    const at = (row + shift) | 0;
    (totals[row] as number) += worth * (series[at] as number);
    (totals[(row + 1) | 0] as number) += worth * (series[(at + 1) | 0] as number);
    (totals[(row + 2) | 0] as number) += worth * (series[(at + 2) | 0] as number);
    (totals[(row + 3) | 0] as number) += worth * (series[(at + 3) | 0] as number);
  }
  for (; row < end; row++) (totals[row] as number) += worth * (series[(row + shift) | 0] as number);
}

/** The next row is a year older, so it needs only one figure that the last did not. That thirds the time of a long sum. */
function addFourYears(
  totals: number[],
  first: number,
  end: number,
  series: number[],
  shift: number,
  factor: number,
  worths: number[],
  year: number,
): void {
  const a = factor * (worths[year] as number);
  const b = factor * (worths[year + 1] as number);
  const c = factor * (worths[year + 2] as number);
  const d = factor * (worths[year + 3] as number);
  let one = series[first + shift] as number;
  let two = series[first + shift + 1] as number;
  let three = series[first + shift + 2] as number;
  for (let row = first, last = shift + 3; row < end; row++) {
    const four = series[(row + last) | 0] as number;
    (totals[row] as number) += a * one + b * two + (c * three + d * four);
    one = two;
    two = three;
    three = four;
  }
}

/**
 * A table of exits: all that pricing knows of mortality. Each row is one policy's life or status, and has its years
 * from `starts[row]` on. Rows that enter one curve at different ages share its figures, as they would share lx and dx.
 */
export class ExitTable {
  /** Those in the table at a year's start, and those who leave it in that year. Zeros follow a curve's end. */
  readonly staying: number[];
  readonly leaving: number[];
  /** The years themselves, unless exits are uniform and all of one kind. */
  readonly lived: (YearOfLife | undefined)[] = [];
  readonly starts: number[];
  /** By row, where the run of rows ends in which each starts a year after the one before. */
  private readonly runEnds: number[];
  /** Exits are spread evenly over every year, so the two lists say it all. */
  readonly uniform: boolean;
  readonly weighted: boolean;
  private values: Map<object, number[][]> | undefined;

  /** Each row is followed for `years`. */
  constructor(
    { curves, starts }: Entrants,
    readonly years: number,
  ) {
    // First where each curve lies, so that the lists are made once, at their full length.
    const placed: { curve: Curve; from: number; at: number }[] = [];
    let [shift, size, last] = [0, 0, 0];
    this.starts = starts.map((start, row) => {
      const curve = curves[row] as Curve;
      let shares = row > 0 && curve === curves[row - 1] && start >= last;
      // Entrants after a year that few survive need a fresh curve.
      for (; shares && last < start; last++) shares = (curve.p[last] as number) > FEWEST;
      if (!shares) {
        placed.push({ curve, from: start, at: size });
        shift = size - start;
      }
      last = start;
      size = start + shift + years + 1;
      return start + shift;
    });
    this.runEnds = this.starts.slice();
    for (let row = starts.length - 1, end = starts.length; row >= 0; row--) {
      this.runEnds[row] = end;
      if (row > 0 && this.starts[row - 1] !== (this.starts[row] as number) - 1) end = row;
    }
    this.staying = zeros(size);
    this.leaving = zeros(size);
    this.uniform = placed.every(({ curve }) => curve.uniform);
    this.weighted = placed.some(({ curve }) => curve.weighted);
    placed.forEach(({ curve, from, at }, index) => this.follow(curve, from, at, placed[index + 1]?.at ?? size));
  }

  /** A row's figures are for all its entrants together: those who are in it after no years. */
  after(row: number, years: number): number {
    return years > this.years ? 0 : (this.staying[(this.starts[row] as number) + years] as number);
  }

  /** With uniform exits: adds to each row the value of what is worth `worths[year]` in years `from` to `to`. */
  addEven(
    totals: number[],
    rows: Rows,
    { ifStays, ifLeaves }: Pick<PatternValue, 'ifStays' | 'ifLeaves'>,
    on: number,
    worths: number[],
    from: number,
    to: number,
  ): void {
    const weighted = this.weighted && on !== UNWEIGHTED;
    if (ifStays === ifLeaves && !weighted)
      return this.add(totals, rows, this.staying, 0, ifStays, worths, from, to);
    if (ifStays !== 0) {
      const staying = weighted ? this.valuesOf(IF_STAYS, on) : this.staying;
      this.add(totals, rows, staying, weighted ? 0 : 1, ifStays, worths, from, to);
    }
    if (ifLeaves !== 0)
      this.add(
        totals,
        rows,
        weighted ? this.valuesOf(IF_LEAVES, on) : this.leaving,
        0,
        ifLeaves,
        worths,
        from,
        to,
      );
  }

  /** In each year, what one unit with the weight `on` is worth for all who enter it. It needs `lived`. */
  valuesOf(value: Pick<PatternValue, 'in'>, on: number): number[] {
    return (remembered((this.values ??= new Map()), value, () => [])[on] ??= this.valuesIn(value, on));
  }

  /** The one loop in which the time goes: a row's total gains `factor` × Σ worths[year] × series[year + lag]. */
  add(
    totals: number[],
    rows: Rows,
    series: number[],
    lag: number,
    factor: number,
    worths: number[],
    from: number,
    to: number,
  ): void {
    for (let first = rows.first, end; first < rows.end; first = end) {
      end = Math.min(rows.end, this.runEnds[first] as number);
      const shift = (this.starts[first] as number) - first + lag;
      let year = from;
      for (; year + 4 <= to; year += 4)
        addFourYears(totals, first, end, series, shift + year, factor, worths, year);
      for (; year < to; year++)
        addYear(totals, first, end, series, shift + year, factor * (worths[year] as number));
    }
  }

  private follow(curve: Curve, from: number, first: number, end: number): void {
    const { staying, leaving, lived } = this;
    const { q, p } = curve;
    const years = this.uniform && !this.weighted ? undefined : curve.years();
    let alive = (staying[first] = 1);
    for (let at = first, index = from; at + 1 < end && index < q.length; index++) {
      if (years) lived[at] = years[index];
      leaving[at] = alive * (q[index] as number);
      staying[++at] = alive *= p[index] as number;
    }
  }

  private valuesIn(value: Pick<PatternValue, 'in'>, on: number): number[] {
    const values = zeros(this.staying.length);
    this.lived.forEach((year, at) => {
      if (year) values[at] = (this.staying[at] as number) * value.in(year) * (year.weights?.[on] ?? 1);
    });
    return values;
  }
}
