import type { FractionalAges } from '../mortality/life';
import type { Mortality } from '../mortality/model';
import type { RiskBasis } from '../mortality/risks';
import { SEXES, type Sex } from '../mortality/table';
import { mapReportingAll, within, type Path } from '../text/problem';
import type { AgeRule } from './age-rules';
import type { Interest } from './interest';
import type { MortalityBySex, MortalitySource } from './mortality-schema';
import { resolveMortality, type TableLibrary } from './mortality-sources';
import { resolveRisks } from './risk-sources';
import type { DeathPayment, Product } from './schema';

export type MortalityOfSexes = ReadonlyMap<Sex, Mortality>;

/** What takes over when an annuity starts at the term's end. Its years count from then. */
export interface InPayment {
  interest: Interest | undefined;
  mortality: MortalityOfSexes | undefined;
}

/** A basis with its defaults filled in and its mortality looked up and checked. */
export interface Basis extends RiskBasis {
  interest: Interest;
  deathPayment: DeathPayment;
  woolhouse: boolean;
  mortality: MortalityOfSexes;
  ageRule: AgeRule | undefined;
  inPayment?: InPayment;
}

export const resolveSexes = (
  sources: MortalityBySex,
  library: TableLibrary,
  rule: FractionalAges,
  home: Path = ['basis', 'mortality'],
): MortalityOfSexes =>
  new Map(
    mapReportingAll(
      SEXES.filter((sex) => sources[sex]),
      (sex): [Sex, Mortality] => [
        sex,
        within([...home, sex], () => resolveMortality(sources[sex] as MortalitySource, library, rule)),
      ],
    ),
  );

export function resolveBasis(basis: Product['basis'], library: TableLibrary): Basis {
  const { interest, deathPayment, fractionalAges = 'uniform', riskRates = 'independent', ageRule } = basis;
  const mortality = resolveSexes(basis.mortality, library, fractionalAges);
  const woolhouse = basis.instalmentMethod === 'woolhouse';
  const risks = basis.risks ? resolveRisks(basis.risks, library) : [];
  return { interest, deathPayment, fractionalAges, woolhouse, mortality, risks, riskRates, ageRule };
}
