import { mortalityModel, type Mortality } from '../mortality/model';
import type { Risk } from '../mortality/risks';
import { remembered } from '../numeric/lists';
import { livesUnder, type SoldPolicy } from '../pricing/quote';
import type { Tariff } from '../pricing/tariff';
import { Discounting } from '../valuation/discounting';
import { Valuation } from '../valuation/valuation';

export interface BasisChange {
  interest?: number | undefined;
  mortalityFactor?: number | undefined;
  riskFactor?: number | undefined;
}

const scaledRisk = (risk: Risk, by: number): Risk => ({
  ...risk,
  rates: Object.fromEntries(
    Object.entries(risk.rates).map(([sex, rates]) => [sex, rates && { ...rates, factor: by * rates.factor }]),
  ),
});

const changed = new WeakMap<Tariff['basis'], Map<string, Pick<Tariff, 'basis' | 'discounting'>>>();

/** The tariff at another rate of interest, or with its mortality or the rates of its risks scaled. */
export function onBasis(
  tariff: Tariff,
  { interest = tariff.basis.interest, mortalityFactor = 1, riskFactor = 1 }: BasisChange,
): Tariff {
  const { basis } = tariff;
  const scaled = (it: Mortality) =>
    mortalityFactor === 1
      ? it
      : mortalityModel(
          it.origin,
          { ...it.adjustments, factor: (it.adjustments.factor ?? 1) * mortalityFactor },
          basis.fractionalAges,
        );
  const other = remembered(
    remembered(changed, basis, () => new Map()),
    `${interest} ${mortalityFactor} ${riskFactor}`,
    () => ({
      basis: {
        ...basis,
        interest,
        mortality: new Map([...basis.mortality].map(([sex, it]) => [sex, scaled(it)])),
        risks: basis.risks.map((risk) => scaledRisk(risk, riskFactor)),
      },
      discounting: new Discounting([interest], basis.deathPayment),
    }),
  );
  return { ...tariff, ...other };
}

/** A policy valued on another basis. */
export function valuationOn({ tariff, policy, cover }: SoldPolicy, change: BasisChange): Valuation {
  const other = onBasis(tariff, change);
  return new Valuation(livesUnder(other, policy.lives), other.discounting, cover.term);
}
