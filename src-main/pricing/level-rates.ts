import type { Life, YearOfLife } from '../mortality/life';
import { itemAt, lastOf } from '../numeric/lists';
import type { Discounting } from '../valuation/discounting';
import { AT_YEAR_START } from '../valuation/flow';
import type { Run } from './level-plan';
import { NOTHING_LEFT } from './premiums';
import type { RateLayout } from './rate-layout';
import type { Tariff } from './tariff';

// The commonest tables, in flat arrays. Every other table, and any doubt, goes to the general engine; the arithmetic
// is the same step for step, so the two agree to the last digit.

type Rates = Record<'net' | 'gross', Float64Array>;

/** By attained age, what a year is worth at its start for a life then alive. Zeros follow the table's end. */
type Yearly = Record<'carried' | 'instalments' | 'cover' | 'endowment', Float64Array>;

function byAge(life: Life, run: Run, discounting: Discounting): Yearly {
  const length = life.length + lastOf(run.terms);
  const all = new Float64Array(4 * length);
  const column = (index: number) => all.subarray(index * length, (index + 1) * length);
  const yearly = { carried: column(0), instalments: column(1), cover: column(2), endowment: column(3) };
  const instalments = discounting.yearValue(run.instalments);
  const cover = discounting.yearValue(run.cover);
  const atStart = discounting.yearValue(AT_YEAR_START);
  for (let age = 0; age < life.length; age++) {
    const year = life[age] as YearOfLife;
    yearly.carried[age] = discounting.v * year.p;
    yearly.instalments[age] = instalments(year);
    yearly.cover[age] = cover(year);
    if (run.endowment !== 0) yearly.endowment[age] = atStart(year);
  }
  return yearly;
}

function fillRun(
  { net, gross }: Rates,
  cell: number,
  { carried, instalments, cover, endowment: atEnd }: Yearly,
  age: number,
  { terms, paying, perYear, amount, endowment }: Run,
  kept: number,
): void {
  let weight = 1;
  let paid = 0;
  let covered = 0;
  for (let year = 0, column = 0; column < terms.length;) {
    if (year < paying) paid += weight * (instalments[age + year] as number);
    covered += weight * (cover[age + year] as number);
    weight *= carried[age + year] as number;
    if (++year !== terms[column]) continue;
    let benefits = amount * covered;
    if (endowment !== 0) benefits += endowment * (weight * (atEnd[age + year] as number));
    net[cell + column] = benefits / (perYear * paid);
    if (kept !== 1) gross[cell + column] = benefits / (kept * (perYear * paid));
    column++;
  }
}

export function levelRates(
  runs: readonly Run[],
  { basis, loading, discounting }: Tariff,
  { sexes, rows, columns }: RateLayout,
): Rates | undefined {
  const mortality = basis.mortality.get(itemAt(sexes, 0));
  const kept = 1 - loading.share;
  if (!mortality || mortality.select || kept <= 2 * NOTHING_LEFT) return undefined;
  const { firstAge, lastEntryAge } = mortality;
  const life = mortality.life(firstAge);
  const net = new Float64Array(rows.length * columns.length);
  const rates = { net, gross: kept === 1 ? net : new Float64Array(net.length) };
  let column = 0;
  for (const run of runs) {
    const yearly = byAge(life, run, discounting);
    for (let row = 0; row < rows.length; row++) {
      const age = rows[row]?.[0] ?? -1;
      if (age < firstAge || age > lastEntryAge) return undefined;
      fillRun(rates, row * columns.length + column, yearly, age - firstAge, run, kept);
    }
    column += run.terms.length;
  }
  return rates;
}
