import { zeros } from '../numeric/lists';
import type { Discounting } from './discounting';
import type { Cohort, Rows } from './exits';
import { amountIn, type Flow } from './flow';

/** Whether `flow` pays just what `earlier` did, and then goes on. */
function continues(flow: Flow, earlier: Flow): boolean {
  const { pattern, subject, from, to, amount, vests } = earlier;
  if (flow.pattern !== pattern || flow.subject !== subject || flow.from !== from || flow.to < to) return false;
  if (flow.amount !== amount || flow.vests !== vests) return false;
  if (flow.byYear === earlier.byYear) return true;
  for (let year = from; year < to; year++) if (amountIn(flow, year) !== amountIn(earlier, year)) return false;
  return true;
}

/** At issue, the value of a flow's years from `from` on, were they all to be paid. */
export function certainValue(flow: Flow, discounting: Discounting, from = flow.from): number {
  let total = 0;
  for (let year = from; year < flow.to; year++)
    total += amountIn(flow, year) * discounting.to(year) * discounting.inYear(year).of(flow.pattern).ifStays;
  return total;
}

/** The present values of one flow after another. A flow that only lengthens the last one costs just its new years. */
class RunningValue {
  private readonly values: number[];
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
    return values;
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
    for (let year = first; year < end; year++)
      cohort.worths[year] = amountIn(flow, year) * discounting.to(year);
    for (let from = first, to; from < end; from = to) {
      to = Math.min(end, discounting.nextChange(from));
      table.addPattern(values, rows, discounting.inYear(from).of(flow.pattern), cohort.worths, from, to);
    }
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
