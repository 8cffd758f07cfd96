import { zeros } from '../numeric/lists';
import type { Cohort } from './cohort';
import type { Discounting, PatternValue } from './discounting';
import { IF_LEAVES, IF_STAYS, type ExitTable, type Rows } from './exits';
import { amountIn, type Flow } from './flow';

/** Whether `flow` pays just what `earlier` did, and then goes on. */
function continues(flow: Flow, earlier: Flow): boolean {
  const { pattern, subject, from, to, amount, vests } = earlier;
  if (flow.pattern !== pattern || flow.subject !== subject || flow.from !== from || flow.to < to) return false;
  if (flow.amount !== amount || flow.vests !== vests || flow.on !== earlier.on) return false;
  if (flow.byMonth || earlier.byMonth) return false;
  if (flow.byYear === earlier.byYear) return true;
  for (let year = from; year < to; year++) if (amountIn(flow, year) !== amountIn(earlier, year)) return false;
  return true;
}

/** At issue, the value of a flow's years from `from` on, were they all to be paid. */
export function certainValue(flow: Flow, discounting: Discounting, from = flow.from): number {
  let total = 0;
  for (let year = from; year < flow.to; year++)
    total += discounting.to(year) * discounting.inYear(year).paid(flow, year);
  return total;
}

/** The present values of one flow after another. A flow that only lengthens the last one costs just its new years. */
class RunningValue {
  private readonly values: number[];
  private rescaled: number[] | undefined;
  private last: Flow | undefined;
  private rows: Rows = { first: 0, end: 0 };

  constructor(
    private readonly cohort: Cohort,
    private readonly discounting: Discounting,
  ) {
    this.values = zeros(cohort.nothing.length);
  }

  of(flow: Flow, wanted: Rows): number[] {
    const { last, rows, values } = this;
    const goesOn = last !== undefined && continues(flow, last);
    let from = flow.from;
    if (goesOn && rows.first <= wanted.first && wanted.end <= rows.end) from = Math.max(from, last.to);
    else {
      // Once a flow is seen to go on into other rows, it is cheaper to carry them all.
      this.rows = goesOn ? { first: 0, end: values.length } : wanted;
      for (let row = this.rows.first; row < this.rows.end; row++) values[row] = 0;
    }
    this.last = flow;
    this.add(flow, from);
    return typeof flow.subject === 'number' ? this.scaled(flow.subject, wanted) : values;
  }

  private scaled(risk: number, { first, end }: Rows): number[] {
    const [{ values }, scale] = [this, this.cohort.scaleOf(risk)];
    const scaled = (this.rescaled ??= zeros(values.length));
    for (let row = first; row < end; row++) scaled[row] = (values[row] as number) * (scale[row] as number);
    return scaled;
  }

  private add(flow: Flow, first: number): void {
    const { values, rows, cohort, discounting } = this;
    if (flow.subject === 'certain') {
      const worth = certainValue(flow, discounting, first);
      for (let row = rows.first; row < rows.end; row++)
        (values[row] as number) += worth * cohort.exits('insured').after(row, flow.vests ? flow.from : 0);
      return;
    }
    const table = cohort.exits(flow.subject);
    const end = Math.min(flow.to, table.years);
    const { worths } = cohort;
    for (let from = first, to; from < end; from = to) {
      to = Math.min(end, discounting.nextChange(from));
      const value = discounting.inYear(from).of(flow.pattern);
      if (flow.byMonth) {
        this.addMonths(flow, flow.byMonth, value, table, from, to);
        continue;
      }
      for (let year = from; year < to; year++) worths[year] = amountIn(flow, year) * discounting.to(year);
      if (table.uniform) table.addEven(values, rows, value, flow.on, worths, from, to);
      else table.add(values, rows, table.valuesOf(value, flow.on), 0, 1, worths, from, to);
    }
  }

  /** With uniform exits a year's months come to two figures, the same in every row. Otherwise each month is a sum. */
  private addMonths(
    flow: Flow,
    byMonth: readonly number[],
    value: PatternValue,
    table: ExitTable,
    from: number,
    to: number,
  ): void {
    const { values, rows, discounting } = this;
    const { worths } = this.cohort;
    const fill = (units: readonly number[]) => {
      for (let year = from; year < to; year++) {
        const first = 12 * (year - flow.from);
        let total = 0;
        for (let month = Math.min(12, byMonth.length - first) - 1; month >= 0; month--)
          total += (byMonth[first + month] as number) * (units[month] as number);
        worths[year] = total * amountIn(flow, year) * discounting.to(year);
      }
    };
    if (!table.uniform) {
      value.months.slice(0, byMonth.length).forEach((inMonth, month) => {
        fill(zeros(12).with(month, 1));
        table.add(values, rows, table.valuesOf(inMonth, flow.on), 0, 1, worths, from, to);
      });
      return;
    }
    if (value.ifStays !== 0) {
      fill(value.byMonth.ifStays);
      table.addEven(values, rows, IF_STAYS, flow.on, worths, from, to);
    }
    fill(value.byMonth.ifLeaves);
    table.addEven(values, rows, IF_LEAVES, flow.on, worths, from, to);
  }
}

/** Values a list of flows at issue, for all the entrants of each row of a cohort. Each answer holds until the next question. */
export class PresentValues {
  private readonly running: RunningValue[] = [];
  private total: number[] | undefined;

  constructor(
    private readonly cohort: Cohort,
    private readonly discounting: Discounting,
  ) {}

  of(flows: readonly Flow[], rows: Rows): number[] {
    const { running, cohort } = this;
    if (flows.length === 0) return cohort.nothing;
    while (running.length < flows.length) running.push(new RunningValue(cohort, this.discounting));
    let sum = (running[0] as RunningValue).of(flows[0] as Flow, rows);
    for (let index = 1; index < flows.length; index++) {
      const total = (this.total ??= zeros(sum.length));
      const values = (running[index] as RunningValue).of(flows[index] as Flow, rows);
      for (let row = rows.first, { end } = rows; row < end; row++)
        total[row] = (sum[row] as number) + (values[row] as number);
      sum = total;
    }
    return sum;
  }
}
