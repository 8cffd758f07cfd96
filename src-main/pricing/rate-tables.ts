import { itemAt, remembered } from '../numeric/lists';
import { words } from '../text/language';
import { InputError, mapReportingAll, type Path, type Problem } from '../text/problem';
import type { Valuation } from '../valuation/valuation';
import { contractOf, type Contract } from './contract';
import { levelPlan } from './level-plan';
import { levelRates } from './level-rates';
import { coverOf, isProblem, valuationOf, type Insured, type Policy, type Terms } from './policy';
import { premiumsOf, type Premiums } from './premiums';
import { rateLayouts, type RateLayout } from './rate-layout';
import { hasMoneyExpenses, withShare, type Pricing, type Tariff } from './tariff';

/**
 * Rates for a sum insured of 1, row after row. NaN marks a combination that is not sold.
 * Without a loading, `gross` may be the same array as `net`.
 */
export interface RateTable extends RateLayout {
  net: Float64Array;
  gross: Float64Array;
  loadedNet?: Float64Array | undefined;
}

const insuredOf = ({ sexes, rows }: RateLayout, row: number): Insured[] =>
  itemAt(rows, row).map((age, life) => ({ sex: itemAt(sexes, life), age }));

export function policyAt(table: RateLayout, cell: number, sum: number): Policy {
  const width = table.columns.length;
  return { ...itemAt(table.columns, cell % width), lives: insuredOf(table, Math.floor(cell / width)), sum };
}

export const tariffOf = (tariff: Tariff, { variant }: RateLayout): Tariff =>
  variant ? withShare(tariff, variant.share) : tariff;

/** The sum insured that a table's cells are priced for. It matters only with expenses in money. */
const tableSum = ({ loading }: Tariff): number => (hasMoneyExpenses(loading) ? loading.referenceSum : 1);

const TOO_OLD: Problem = {
  path: ['maxEndAge'],
  message: words('Every policy would end after this age.', 'Все договоры заканчиваются позже этого возраста.'),
};

/** Prices the cells of one column; those with the same term in years share their cash flows. */
function columnPricer(tariff: Tariff, terms: Terms, sum: number) {
  const contracts = new Map<number, Contract>();
  const { maxEndAge = Infinity } = tariff.programme;
  return (ages: readonly number[], valuation: Valuation): Premiums | Problem => {
    const cover = coverOf(terms, itemAt(ages, 0), valuation);
    if (isProblem(cover)) return cover;
    if (terms.term !== 'life' && ages.some((age) => age + cover.term > maxEndAge)) return TOO_OLD;
    const contract = remembered(contracts, cover.term * 1000 + cover.paying, () => contractOf(tariff, cover));
    return premiumsOf(tariff, contract, valuation, sum);
  };
}

/** The product's field behind a problem that a cell's policy has. */
function fieldOf({ index }: Tariff, { path }: Problem): Path {
  const [field] = path;
  if (field === 'loading') return path;
  const inProgramme = { lives: ['ages'], term: ['terms'], paying: ['payingTerms'], programme: ['benefits'] };
  return ['programmes', index, ...(inProgramme[field as keyof typeof inProgramme] ?? path)];
}

/** A dash is for some ages or terms. A frequency or paying term that is never sold is a mistake. */
function refuseUnsold(tariff: Tariff, columns: readonly Terms[], reasons: readonly (Problem | 'sold')[]): void {
  for (const field of ['frequency', 'paying'] as const) {
    const sold = new Set(columns.filter((_, index) => reasons[index] === 'sold').map((terms) => terms[field]));
    const reason = reasons.find((_, index) => !sold.has(itemAt(columns, index)[field]));
    if (reason && reason !== 'sold') throw new InputError([{ ...reason, path: fieldOf(tariff, reason) }]);
  }
}

function programmeTables(tariff: Tariff, layouts: readonly RateLayout[]): RateTable[] {
  const { columns } = itemAt(layouts, 0);
  const reasons: (Problem | 'sold')[] = [];
  const sum = tableSum(tariff);
  const plan = levelPlan(tariff, columns);
  const tables = layouts.map((layout) => {
    const level = plan && levelRates(plan, tariffOf(tariff, layout), layout);
    if (level) return { net: level.net, gross: level.gross, ...layout };
    const pricers = columns.map((terms) => columnPricer(tariffOf(tariff, layout), terms, sum));
    const net = new Float64Array(layout.rows.length * columns.length).fill(NaN);
    const [gross, loadedNet] = [net.slice(), tariff.programme.safety && net.slice()];
    layout.rows.forEach((ages, row) => {
      const valuation = valuationOf(tariff, insuredOf(layout, row));
      pricers.forEach((price, column) => {
        const premiums = isProblem(valuation) ? valuation : price(ages, valuation);
        if (isProblem(premiums)) {
          reasons[column] ??= premiums;
          return;
        }
        reasons[column] = 'sold';
        net[row * columns.length + column] = premiums.net / sum;
        gross[row * columns.length + column] = premiums.gross / sum;
        if (loadedNet) loadedNet[row * columns.length + column] = (premiums.loadedNet ?? NaN) / sum;
      });
    });
    return { ...layout, net, gross, loadedNet };
  });
  if (reasons.length > 0) refuseUnsold(tariff, columns, reasons);
  return tables;
}

export function rateTables({ tariffs, product }: Pricing): RateTable[] {
  const layouts = mapReportingAll(tariffs, (tariff) => rateLayouts(tariff, product.loading?.variants));
  return mapReportingAll(tariffs, (tariff) => programmeTables(tariff, itemAt(layouts, tariff.index))).flat();
}
