import { range, remembered, zeros } from '../numeric/lists';
import type { Label } from '../text/language';
import { curveOf, tableYear, type Curve, type FractionalAges, type YearOfLife } from './life';
import type { Mortality, Survival } from './model';
import type { MortalityTable, Sex } from './table';

export const RISK_KINDS = ['cause', 'first', 'repeated'] as const;
export const RISK_RATE_RULES = ['independent', 'dependent'] as const;
export type RiskRateRule = (typeof RISK_RATE_RULES)[number];

/** One sex's rates of a risk, by age from `firstAge`. They are never closed. */
export interface RiskRates extends Pick<MortalityTable, 'name' | 'origin' | 'notes' | 'firstAge'> {
  qx: readonly number[];
  /** The last rate holds at every later age. */
  open: boolean;
  /** The rates are multiples of the year's probability of death. */
  ofMortality: boolean;
  factor: number;
  selectFactors: readonly number[];
}

export interface Risk {
  id: string;
  name: string;
  index: string | undefined;
  kind: (typeof RISK_KINDS)[number];
  /** Infinity where the risk has no last age. */
  toAge: number;
  origin: Label | undefined;
  rates: Partial<Record<Sex, RiskRates>>;
}

/** Places in a year's `weights`: no weight, the share of deaths, and then each risk of the basis. */
export const [UNWEIGHTED, DEATHS] = [0, 1];
export const onRisk = (risk: number): number => risk + 2;

/** Whether the weight `on` is that of deaths, from all causes or from one. */
export const isDeath = (risks: readonly Risk[], on: number): boolean =>
  on === DEATHS || risks[on - onRisk(0)]?.kind === 'cause';

/** Before any factor. It is 0 at an age that the rates lack, so cover must be checked against `firstLacking`. */
export function statedRate({ toAge }: Risk, { firstAge, qx, open }: RiskRates, age: number): number {
  if (age >= toAge || age < firstAge) return 0;
  return qx[open ? Math.min(age - firstAge, qx.length - 1) : age - firstAge] ?? 0;
}

/** The stated rates as runs of ages with one rate; the last may reach to Infinity. */
export function bandsOf(risk: Risk, rates: RiskRates): { from: number; to: number; rate: number }[] {
  const { firstAge, qx, open } = rates;
  const last = Math.min(risk.toAge - 1, open ? Infinity : firstAge + qx.length - 1);
  const starts = range(firstAge, Math.min(last, firstAge + qx.length - 1)).filter(
    (age) => qx[age - firstAge] !== qx[age - firstAge - 1],
  );
  return starts.map((from, band) => ({
    from,
    to: (starts[band + 1] ?? last + 1) - 1,
    rate: statedRate(risk, rates, from),
  }));
}

/** The first of `years` ages from `age` that has no rate. */
export function firstLacking(
  { toAge }: Risk,
  rates: RiskRates,
  age: number,
  years: number,
): number | undefined {
  const lacking =
    age < rates.firstAge ? age : rates.open ? Infinity : Math.max(age, rates.firstAge + rates.qx.length);
  return lacking < Math.min(toAge, age + years) ? lacking : undefined;
}

export function riskRate(risk: Risk, sex: Sex, age: number, duration: number, q: number): number {
  const rates = risk.rates[sex];
  if (!rates) return 0;
  const factor = rates.factor * (rates.selectFactors[duration] ?? 1) * (rates.ofMortality ? q : 1);
  const rate = factor * statedRate(risk, rates, age);
  return risk.kind === 'repeated' ? rate : Math.min(1, rate);
}

/** Which of the basis's risks a life is followed for: all that have a weight, and those of them that are exits. */
export interface Exposure {
  weighed: readonly number[];
  exits: readonly number[];
}

export interface RiskBasis {
  risks: readonly Risk[];
  riskRates: RiskRateRule;
  fractionalAges: FractionalAges;
}

/** One year's exits together. `weights` comes with the rate of each, and leaves with its share of those who leave. */
function combined(weights: number[], exits: readonly number[], survives: number, basis: RiskBasis): YearOfLife {
  const dying = weights[DEATHS] as number;
  const dependent = basis.riskRates === 'dependent';
  let q = dying;
  let p = dying === 1 ? 0 : survives;
  let certain = false;
  for (const risk of exits) {
    const rate = weights[onRisk(risk)] as number;
    const leaving = dependent ? Math.min(p, rate) : p * rate;
    q += leaving;
    p -= leaving;
    certain ||= rate === 1;
  }

  // Where all die, every exit is a death; other certain exits share them equally.
  let total =
    dying === 1 ? 1 : dependent ? dying : certain ? 0 : dying > 0.5 ? -Math.log(survives) : -Math.log1p(-dying);
  weights[DEATHS] = total;
  for (const risk of exits) {
    const rate = weights[onRisk(risk)] as number;
    total += weights[onRisk(risk)] =
      dying === 1 ? 0 : dependent ? rate : certain ? Math.floor(rate) : -Math.log1p(-rate);
  }
  if (total > 0) {
    (weights[DEATHS] as number) /= total;
    for (const risk of exits) (weights[onRisk(risk)] as number) /= total;
  }
  return tableYear(p === 0 ? 1 : q, p, basis.fractionalAges, weights);
}

/** A life's table of exits. Mortality is read through its yearly q, even under a law. */
export function withRisks(
  mortality: Mortality,
  sex: Sex,
  basis: RiskBasis,
  { weighed, exits }: Exposure,
): Survival {
  const [{ firstAge, lastEntryAge }, { risks }] = [mortality, basis];
  const select = mortality.select || weighed.some((risk) => risks[risk]?.rates[sex]?.selectFactors.length);

  const causes = weighed.filter((risk) => risks[risk]?.kind === 'cause');

  const build = (entryAge: number): Curve => {
    const [{ q, p }, start] = [mortality.curve(entryAge), mortality.startOn(entryAge)];
    const years: YearOfLife[] = [];
    for (let year = 0; start + year < q.length; year++) {
      const dying = q[start + year] as number;
      const weights = zeros(onRisk(risks.length));
      weights[UNWEIGHTED] = 1;
      weights[DEATHS] = dying;
      for (const risk of weighed)
        weights[onRisk(risk)] = riskRate(risks[risk] as Risk, sex, entryAge + year, year, dying);
      years.push(combined(weights, exits, p[start + year] as number, basis));
      for (const risk of causes)
        weights[onRisk(risk)] =
          dying > 0 ? (weights[DEATHS] as number) * Math.min(1, (weights[onRisk(risk)] as number) / dying) : 0;
    }
    return curveOf(years);
  };

  const curves = new Map<number, Curve>();
  const startOn = (entryAge: number) => (select ? 0 : entryAge - firstAge);
  const curve = (entryAge: number) => {
    const from = entryAge - startOn(entryAge);
    return remembered(curves, from, () => build(from));
  };
  return { firstAge, lastEntryAge, curve, startOn, life: (age) => curve(age).years().slice(startOn(age)) };
}
