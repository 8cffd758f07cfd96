import { words } from '../text/language';
import type { Problem } from '../text/problem';
import type { Valuation } from '../valuation/valuation';
import type { Mixture } from '../valuation/variance';
import type { Contract } from './contract';
import { isProblem } from './policy';
import { safetyMargin } from './safety';
import type { Tariff } from './tariff';

/** `net` and `gross` are one instalment, not a year's total. */
export interface Premiums {
  net: number;
  gross: number;
  instalmentFactor: number;
  /** The net premium with the programme's safety loading. */
  loadedNet?: number;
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
export const NOTHING_LEFT = 1e-6;

/** Solves the equivalence of premiums with benefits, refunds and expenses, which is linear in the gross premium. */
export function premiumsOf(
  tariff: Tariff,
  contract: Contract,
  valuation: Valuation,
  sum: number,
): Premiums | Problem {
  const { costs } = contract;
  const instalmentFactor = valuation.presentValue(contract.instalments);
  // An income after death is a difference of two annuities, which rounding may leave just below zero.
  const benefits = sum * Math.max(0, valuation.presentValue(contract.benefits));
  const refunds = valuation.presentValue(contract.refunds);
  const kept = (1 - tariff.loading.share) * instalmentFactor - valuation.presentValue(costs.perPremium);
  if (kept <= NOTHING_LEFT * instalmentFactor) return EXPENSES_TAKE_ALL;
  if (kept - refunds <= NOTHING_LEFT * instalmentFactor) return REFUND_TAKES_ALL;
  const expenses = sum * valuation.presentValue(costs.perSum) + valuation.presentValue(costs.money);
  const withGross = (gross: number) => ({
    net: (benefits + gross * refunds) / instalmentFactor,
    gross,
    instalmentFactor,
  });
  const pure = withGross((benefits + expenses) / (kept - refunds));
  const { safety } = tariff.programme;
  if (!Number.isFinite(pure.gross)) return OVERFLOW;
  if (!safety) return pure;

  // A unit more of net premium brings this much more gross premium, and so more to refund.
  const grossPerNet = instalmentFactor / kept;
  const loss: Mixture = [
    [sum, contract.benefits],
    [pure.gross, contract.refunds],
    [-pure.net, contract.instalments],
  ];
  const income: Mixture = [
    [1, contract.instalments],
    [-grossPerNet, contract.refunds],
  ];
  const added = safetyMargin(safety, valuation, loss, income, instalmentFactor - grossPerNet * refunds);
  if (isProblem(added)) return added;
  return Number.isFinite(added.margin)
    ? { ...withGross(pure.gross + grossPerNet * added.margin), loadedNet: pure.net + added.margin }
    : OVERFLOW;
}
