import { dependsOnPremium } from '../benefits';
import { itemAt } from '../numeric/lists';
import type { Safety } from '../product/justification-schema';
import { words } from '../text/language';
import type { Problem } from '../text/problem';
import type { Cohort } from '../valuation/cohort';
import type { Discounting } from '../valuation/discounting';
import type { Rows } from '../valuation/exits';
import { PresentValues } from '../valuation/present-values';
import { Spread, type Mixture } from '../valuation/variance';
import type { Contract } from './contract';
import { cautionOf, safetyMargin, tooFewPolicies } from './safety';
import type { Tariff } from './tariff';

/** `net` and `gross` are one instalment, not a year's total. */
export interface Premiums {
  net: number;
  gross: number;
  instalmentFactor: number;
  /** The net premium with the programme's safety loading. */
  loadedNet?: number;
}

/** Rates for a sum insured of 1, row after row. NaN marks a combination that is not sold. */
export interface Rates {
  net: Float64Array;
  gross: Float64Array;
  loadedNet?: Float64Array | undefined;
  /** Where they were asked for: the net rate of each benefit. */
  parts?: Float64Array[] | undefined;
}

/** Some rows of one column. The cell of row r is `offset + r * width`. */
export interface Cells extends Rows {
  offset: number;
  width: number;
}

const OVERFLOW: Problem = {
  path: ['programme'],
  message: words('The rate is too large to compute.', 'Ставка слишком велика для расчета.'),
};

const EXPENSES_TAKE_ALL: Problem = {
  path: ['loading', 'expenses'],
  message: words(
    'The loading and expenses take the whole premium and leave nothing for the benefits. Lower them.',
    'Нагрузка и расходы поглощают весь взнос, на выплаты ничего не остается. Уменьшите их.',
  ),
};

const REFUND_TAKES_ALL: Problem = {
  path: ['programme'],
  message: words(
    'The refund costs more than the premiums bring in after the loading, so no premium is enough.',
    'Возврат взносов стоит больше, чем остается от взносов за вычетом нагрузки, поэтому никакой взнос не будет достаточным.',
  ),
};

/** Less than this share of the premiums is nothing but rounding. */
const NOTHING_LEFT = 1e-6;

/** With nothing to tell them apart, net and gross rates are one list. */
export function unsoldRates(
  cells: number,
  { programme: { safety, benefits }, loading }: Tariff,
  withParts = false,
): Rates {
  const unsold = () => new Float64Array(cells).fill(NaN);
  const net = unsold();
  const loaded = safety || loading.share > 0 || loading.expenses.length > 0;
  return {
    net,
    gross: loaded ? unsold() : net,
    loadedNet: safety && unsold(),
    parts: withParts ? benefits.map(unsold) : undefined,
  };
}

/** Prices one contract after another for the rows of a cohort. A quote is a cohort of one row. */
export class Pricer {
  /** Why the last policy that could not be priced could not. */
  problem: Problem = OVERFLOW;
  /** Of the contract priced last, by row. */
  factors: number[];
  private readonly caution: number;
  /** The loss at the pure premium, and what each unit added to it brings; one pair serves every cell. */
  private readonly loss: Mixture = { benefits: 1, refunds: NaN, instalments: NaN };
  private readonly income = { refunds: NaN, instalments: 1 };
  private readonly spread: Spread | undefined;
  private readonly values: Record<Exclude<keyof Contract, 'parts'>, PresentValues>;
  private readonly parts: PresentValues[] | undefined;

  /** The sum insured matters only with expenses in money. */
  constructor(
    private readonly tariff: Tariff,
    cohort: Cohort,
    discounting: Discounting,
    private readonly sum: number,
    private readonly rates: Rates,
  ) {
    const values = () => new PresentValues(cohort, discounting);
    this.factors = cohort.nothing;
    this.caution = tariff.programme.safety ? cautionOf(tariff.programme.safety) : 0;
    this.spread =
      tariff.programme.safety && new Spread(cohort.exits('insured'), discounting, tariff.basis.risks);
    this.parts = rates.parts?.map(values);
    this.values = {
      benefits: values(),
      refunds: values(),
      instalments: values(),
      perPremium: values(),
      perSum: values(),
      money: values(),
    };
  }

  /** Solves the equivalence of premiums with benefits, refunds and expenses, which is linear in the gross premium. */
  price(contract: Contract, rows: Rows, runs: readonly Cells[]): void {
    const { values, tariff, spread } = this;
    const { net, gross } = this.rates;
    const benefits = values.benefits.of(contract.benefits, rows);
    const refunds = values.refunds.of(contract.refunds, rows);
    const factors = (this.factors = values.instalments.of(contract.instalments, rows));
    const perPremium = values.perPremium.of(contract.perPremium, rows);
    const perSum = values.perSum.of(contract.perSum, rows);
    const money = values.money.of(contract.money, rows);
    spread?.follow(contract, rows);
    const afterLoading = 1 - tariff.loading.share;
    const perUnit = 1 / this.sum;
    const [refunding, spending] = [contract.refunds.length > 0, tariff.loading.expenses.length > 0];
    const least = NOTHING_LEFT;
    for (let run = 0; run < runs.length; run++) {
      const { first, end, offset, width } = runs[run] as Cells;
      for (let row = first, cell = offset + first * width; row < end; row++, cell = (cell + width) | 0) {
        const factor = factors[row] as number;
        const refund = refunding ? (refunds[row] as number) : 0;
        let benefit = benefits[row] as number;
        // An income after death is a difference of two annuities, which rounding may leave just below zero.
        if (benefit < 0) benefit = 0;
        let needed = benefit;
        let kept = afterLoading * factor;
        if (spending) {
          needed += (perSum[row] as number) + perUnit * (money[row] as number);
          kept -= perPremium[row] as number;
        }
        if (kept - refund <= least * factor) {
          this.problem = kept <= least * factor ? EXPENSES_TAKE_ALL : REFUND_TAKES_ALL;
          continue;
        }
        let premium = needed / (kept - refund);
        if (spread !== undefined) premium = this.withSafety(spread, row, cell, premium, benefit, refund, kept);
        if (!(premium < Infinity)) continue;
        gross[cell] = premium;
        if (net !== gross) net[cell] = (benefit + premium * refund) / factor;
      }
    }
    this.parts?.forEach((part, index) =>
      this.pricePart(index, part.of(itemAt(contract.parts, index), rows), runs),
    );
  }

  private pricePart(index: number, values: readonly number[], runs: readonly Cells[]): void {
    const { gross, parts = [] } = this.rates;
    const [net, perPremium] = [
      itemAt(parts, index),
      dependsOnPremium(itemAt(this.tariff.programme.benefits, index)),
    ];
    for (const { first, end, offset, width } of runs) {
      for (let row = first, cell = offset + first * width; row < end; row++, cell += width) {
        const premium = gross[cell] as number;
        if (premium >= 0)
          net[cell] =
            ((perPremium ? premium : 1) * Math.max(0, values[row] as number)) / (this.factors[row] as number);
      }
    }
  }

  /** The gross premium with the safety loading, or NaN if none is enough. It also stores the loaded net rate. */
  private withSafety(
    spread: Spread,
    row: number,
    cell: number,
    pure: number,
    benefit: number,
    refund: number,
    kept: number,
  ): number {
    const { loss, income } = this;
    const factor = this.factors[row] as number;
    const pureNet = (benefit + pure * refund) / factor;
    // A unit more of net premium brings this much more gross premium, and so more to refund.
    const grossPerNet = factor / kept;
    loss.refunds = pure;
    loss.instalments = -pureNet;
    income.refunds = -grossPerNet;
    const moments = spread.of(row, loss, income);
    const meanIncome = (factor - grossPerNet * refund) * (spread.scales[row] as number);
    const margin = safetyMargin(this.caution, moments, meanIncome);
    if (Number.isNaN(margin))
      this.problem = tooFewPolicies(this.tariff.programme.safety as Safety, moments.income, meanIncome);
    (this.rates.loadedNet as Float64Array)[cell] = pureNet + margin;
    return pure + grossPerNet * margin;
  }
}
