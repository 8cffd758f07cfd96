import type { Mortality } from '../mortality/model';
import type { RiskBasis } from '../mortality/risks';
import { SEXES, type Sex } from '../mortality/table';
import { mapReportingAll, within } from '../text/problem';
import type { MortalitySource } from './mortality-schema';
import { resolveMortality, type TableLibrary } from './mortality-sources';
import { resolveRisks } from './risk-sources';
import type { DeathPayment, Product } from './schema';

/** A product's basis with its defaults filled in and its mortality looked up and checked. */
export interface Basis extends RiskBasis {
  interest: number;
  deathPayment: DeathPayment;
  woolhouse: boolean;
  mortality: ReadonlyMap<Sex, Mortality>;
}

export function resolveBasis(basis: Product['basis'], library: TableLibrary): Basis {
  const { interest, deathPayment, fractionalAges = 'uniform', riskRates = 'independent' } = basis;
  const sexes = SEXES.filter((sex) => basis.mortality[sex]);
  const mortality = mapReportingAll(sexes, (sex): [Sex, Mortality] => [
    sex,
    within(['basis', 'mortality', sex], () =>
      resolveMortality(basis.mortality[sex] as MortalitySource, library, fractionalAges),
    ),
  ]);
  const woolhouse = basis.instalmentMethod === 'woolhouse';
  const risks = basis.risks ? resolveRisks(basis.risks, library) : [];
  return { interest, deathPayment, fractionalAges, woolhouse, mortality: new Map(mortality), risks, riskRates };
}
