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

const OVERFLOW = words('The rate is too large to compute.', 'Ставка слишком велика для расчета.');

export function premiumsOf(
  tariff: Tariff,
  contract: Contract,
  valuation: Valuation,
  sum: number,
): Premiums | Problem {
  const instalmentFactor = valuation.presentValue(contract.instalments);
  const net = (sum * valuation.presentValue(contract.benefits)) / instalmentFactor;
  const gross = net / (1 - (tariff.loading.share ?? 0));
  return Number.isFinite(gross) ? { net, gross, instalmentFactor } : { path: ['programme'], message: OVERFLOW };
}
