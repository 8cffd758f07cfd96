import type { Life, YearOfLife } from '../mortality/life';
import { itemAt } from '../numeric/lists';
import type { Discounting } from '../valuation/discounting';
import type { Flow, Pattern } from '../valuation/flow';
import { contractOf } from './contract';
import { fixedCover } from './policy';
import { NOTHING_LEFT } from './premiums';
import type { RateLayout } from './rate-layout';
import type { Tariff } from './tariff';

// The commonest tables, level sums on one life for terms in years, in flat arrays. Every other table, and any doubt,
// goes to the general engine; the arithmetic is the same step for step, so the two agree to the last digit.

/** A row's values are kept in slots: for each pattern, its totals over 0, 1, 2… years, then each year's own term. */
interface Plan {
  patterns: Pattern[];
  years: number;
  /** Each column's flows, one column after another: its instalments first, then its benefits. */
  slots: Int32Array;
  amounts: Float64Array;
  ends: Int32Array;
}

const isLevel = (flow: Flow): flow is Flow & { amount: number } =>
  typeof flow.amount === 'number' &&
  flow.subject === 'insured' &&
  flow.vestsAt === undefined &&
  (flow.from === 0 || flow.to === flow.from + 1);

export function levelPlan(tariff: Tariff, columns: RateLayout['columns']): Plan | undefined {
  const { status, safety, maxEndAge } = tariff.programme;
  if (status || safety || maxEndAge !== undefined || tariff.loading.expenses.length > 0) return undefined;
  const [flows, ends]: [Flow[], number[]] = [[], []];
  for (const terms of columns) {
    const cover = fixedCover(terms);
    const contract = cover && contractOf(tariff, cover);
    if (!contract || contract.refunds.length > 0) return undefined;
    for (const flow of contract.instalments) flows.push(flow);
    for (const flow of contract.benefits) flows.push(flow);
    ends.push(flows.length);
  }
  if (!flows.every(isLevel)) return undefined;
  const patterns = [...new Set(flows.map(({ pattern }) => pattern))];
  const years = flows.reduce((most, { to }) => Math.max(most, to), 0);
  const slots = flows.map(
    ({ pattern, from, to }) => patterns.indexOf(pattern) * (2 * years + 1) + (from === 0 ? to : years + to),
  );
  return {
    patterns,
    years,
    slots: new Int32Array(slots),
    amounts: new Float64Array(flows.map(({ amount }) => amount)),
    ends: new Int32Array(ends),
  };
}

/** By attained age: the year's discount with survival, then each pattern's value. Zeros follow the table's end. */
function byAge(life: Life, { patterns, years }: Plan, discounting: Discounting): Float64Array {
  const length = life.length + years;
  const columns = new Float64Array(length * (patterns.length + 1));
  for (let age = 0; age < life.length; age++) columns[age] = discounting.v * (life[age] as YearOfLife).p;
  patterns.forEach((pattern, index) => {
    const value = discounting.yearValue(pattern);
    for (let age = 0; age < life.length; age++)
      columns[(index + 1) * length + age] = value(life[age] as YearOfLife);
  });
  return columns;
}

function fillSlots(
  values: Float64Array,
  columns: Float64Array,
  age: number,
  years: number,
  count: number,
): void {
  const length = (columns.length / (count + 1)) | 0;
  for (let pattern = 0; pattern < count; pattern++) {
    const source = (pattern + 1) * length + age;
    const target = pattern * (2 * years + 1) + 1;
    let weight = 1;
    let total = 0;
    for (let year = 0; year < years; year++) {
      const term = weight * (columns[source + year] as number);
      values[target + year] = total += term;
      values[target + years + year] = term;
      weight *= columns[age + year] as number;
    }
  }
}

function fillRow(
  values: Float64Array,
  { slots, amounts, ends }: Plan,
  kept: number,
  net: Float64Array,
  gross: Float64Array,
  first: number,
): void {
  for (let column = 0, flow = 0; column < ends.length; column++) {
    const factor = (amounts[flow] as number) * (values[slots[flow++] as number] as number);
    let benefits = 0;
    for (const end = ends[column] as number; flow < end; flow++)
      benefits += (amounts[flow] as number) * (values[slots[flow] as number] as number);
    const rate = benefits / factor;
    net[first + column] = rate;
    gross[first + column] = kept === 1 ? rate : benefits / (kept * factor);
  }
}

export function levelRates(
  plan: Plan,
  { basis, loading, discounting }: Tariff,
  { sexes, rows }: RateLayout,
): Record<'net' | 'gross', Float64Array> | undefined {
  const mortality = basis.mortality.get(itemAt(sexes, 0));
  const kept = 1 - loading.share;
  if (!mortality || mortality.select || kept <= 2 * NOTHING_LEFT) return undefined;
  const ages = rows.map((row) => itemAt(row, 0));
  if (ages.some((age) => age < mortality.firstAge || age > mortality.lastEntryAge)) return undefined;

  const columns = byAge(mortality.life(mortality.firstAge), plan, discounting);
  const values = new Float64Array(plan.patterns.length * (2 * plan.years + 1));
  const [net, gross] = [
    new Float64Array(ages.length * plan.ends.length),
    new Float64Array(ages.length * plan.ends.length),
  ];
  ages.forEach((age, row) => {
    fillSlots(values, columns, age - mortality.firstAge, plan.years, plan.patterns.length);
    fillRow(values, plan, kept, net, gross, row * plan.ends.length);
  });
  return { net, gross };
}
