import { mortalityModel } from '../mortality/model';
import type { Risk } from '../mortality/risks';
import { remembered } from '../numeric/lists';
import { livesUnder, type SoldPolicy } from '../pricing/quote';
import { withBasis, type Tariff } from '../pricing/tariff';
import type { Basis, MortalityOfSexes } from '../product/basis';
import { mapRates, type Interest } from '../product/interest';
import { LIMITS } from '../product/limits';
import { Valuation } from '../valuation/valuation';

export interface BasisChange {
  /** One level rate in place of all others. */
  interest?: number | undefined;
  interestShift?: number | undefined;
  mortalityFactor?: number | undefined;
  riskFactor?: number | undefined;
}

const scaledRisk = (risk: Risk, by: number): Risk => ({
  ...risk,
  rates: Object.fromEntries(
    Object.entries(risk.rates).map(([sex, rates]) => [sex, rates && { ...rates, factor: by * rates.factor }]),
  ),
});

const changed = new WeakMap<Basis, Map<string, Basis>>();

/** The tariff at other interest, or with its mortality or the rates of its risks scaled. An annuity's own basis follows. */
export function onBasis(
  tariff: Tariff,
  { interest, interestShift = 0, mortalityFactor = 1, riskFactor = 1 }: BasisChange,
): Tariff {
  const { basis } = tariff;
  const { inPayment } = basis;
  const moved = (own: Interest) =>
    interest ?? mapRates(own, (rate) => Math.max(LIMITS.lowestInterest, rate + interestShift));
  const scaled = (tables: MortalityOfSexes): MortalityOfSexes =>
    mortalityFactor === 1
      ? tables
      : new Map(
          [...tables].map(([sex, { origin, adjustments }]) => {
            const factor = (adjustments.factor ?? 1) * mortalityFactor;
            return [sex, mortalityModel(origin, { ...adjustments, factor }, basis.fractionalAges)];
          }),
        );
  const other = remembered(
    remembered(changed, basis, () => new Map()),
    `${interest} ${interestShift} ${mortalityFactor} ${riskFactor}`,
    () => ({
      ...basis,
      interest: moved(basis.interest),
      mortality: scaled(basis.mortality),
      risks: basis.risks.map((risk) => scaledRisk(risk, riskFactor)),
      inPayment: inPayment && {
        interest: inPayment.interest === undefined ? undefined : moved(inPayment.interest),
        mortality: inPayment.mortality && scaled(inPayment.mortality),
      },
    }),
  );
  return withBasis(tariff, other);
}

/** A policy valued on another basis. */
export function valuationOn({ tariff, policy, cover }: SoldPolicy, change: BasisChange): Valuation {
  const other = onBasis(tariff, change);
  return new Valuation(livesUnder(other, policy.lives, cover.term), other.discounting(cover), cover.term);
}
