import { mortalityModel, type Mortality } from '../mortality/model';
import { remembered } from '../numeric/lists';
import { isProblem, valuationOf, type Insured } from '../pricing/policy';
import type { Tariff } from '../pricing/tariff';
import { InputError } from '../text/problem';
import { Discounting } from '../valuation/discounting';
import type { Valuation } from '../valuation/valuation';

export interface BasisChange {
  interest?: number | undefined;
  mortalityFactor?: number | undefined;
}

const changed = new WeakMap<Tariff['basis'], Map<string, Pick<Tariff, 'basis' | 'discounting'>>>();

/** The tariff at another rate of interest, or with its mortality scaled. */
export function onBasis(
  tariff: Tariff,
  { interest = tariff.basis.interest, mortalityFactor = 1 }: BasisChange,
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
    `${interest} ${mortalityFactor}`,
    () => ({
      basis: {
        ...basis,
        interest,
        mortality: new Map([...basis.mortality].map(([sex, it]) => [sex, scaled(it)])),
      },
      discounting: new Discounting(interest, basis.deathPayment),
    }),
  );
  return { ...tariff, ...other };
}

/** For lives that the pricing basis has already accepted. */
export function valuationOn(tariff: Tariff, lives: readonly Insured[], change: BasisChange): Valuation {
  const valuation = valuationOf(onBasis(tariff, change), lives);
  if (isProblem(valuation)) throw new InputError([valuation]);
  return valuation;
}
