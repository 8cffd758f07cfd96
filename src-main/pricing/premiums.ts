import { words } from '../text/language';
import type { Problem } from '../text/problem';
import type { Valuation } from '../valuation/valuation';
import type { Contract } from './contract';
import type { Tariff } from './tariff';

/** `net` and `gross` are one instalment, not a year's total. */
export interface Premiums {
  net: number;
  gross: number;
  instalmentFactor: number;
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
  const gross =
    (benefits + sum * valuation.presentValue(costs.perSum) + valuation.presentValue(costs.money)) /
    (kept - refunds);
  return Number.isFinite(gross)
    ? { net: (benefits + gross * refunds) / instalmentFactor, gross, instalmentFactor }
    : OVERFLOW;
}
