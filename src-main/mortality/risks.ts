import { range, remembered } from '../numeric/lists';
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

/** The chances of leaving and of staying, and each exit's share of those who leave. Death comes first. */
function combined(rates: readonly number[], survives: number, rule: RiskRateRule) {
  let [total, p] = [0, survives];
  let forces: readonly number[];
  if (survives === 0) forces = rates.map((_, exit) => Number(exit === 0));
  else if (rule === 'dependent') forces = rates;
  else if (rates.includes(1, 1)) forces = rates.map((rate, exit) => Number(exit > 0 && rate === 1));
  else
    forces = rates.map((rate, exit) => (exit === 0 && rate > 0.5 ? -Math.log(survives) : -Math.log1p(-rate)));

  let q = rates[0] as number;
  for (let exit = 0; exit < rates.length; exit++) {
    total += forces[exit] as number;
    if (exit === 0) continue;
    const leaving = rule === 'dependent' ? Math.min(p, rates[exit] as number) : p * (rates[exit] as number);
    q += leaving;
    p -= leaving;
  }
  return { q: p === 0 ? 1 : q, p, shares: forces.map((force) => (total > 0 ? force / total : 0)) };
}

/** A life's table of exits. Mortality is read through its yearly q, even under a law. */
export function withRisks(
  mortality: Mortality,
  sex: Sex,
  { risks, riskRates, fractionalAges }: RiskBasis,
  { weighed, exits }: Exposure,
): Survival {
  const { firstAge, lastEntryAge } = mortality;
  const select = mortality.select || weighed.some((risk) => risks[risk]?.rates[sex]?.selectFactors.length);

  const yearOf = (dying: number, survives: number, age: number, duration: number): YearOfLife => {
    const weights = [1, 1, ...risks.map(() => 0)];
    for (const risk of weighed)
      weights[onRisk(risk)] = riskRate(risks[risk] as Risk, sex, age, duration, dying);
    const rates = [dying, ...exits.map((risk) => weights[onRisk(risk)] as number)];
    const { q, p, shares } = combined(rates, dying === 1 ? 0 : survives, riskRates);
    const deaths = (weights[DEATHS] = shares[0] as number);
    exits.forEach((risk, exit) => (weights[onRisk(risk)] = shares[exit + 1] as number));
    for (const risk of weighed)
      if (risks[risk]?.kind === 'cause')
        weights[onRisk(risk)] = dying > 0 ? deaths * Math.min(1, (weights[onRisk(risk)] as number) / dying) : 0;
    return tableYear(q, p, fractionalAges, weights);
  };
  const build = (entryAge: number): Curve => {
    const [{ q, p }, start] = [mortality.curve(entryAge), mortality.startOn(entryAge)];
    return curveOf(
      q.slice(start).map((dying, year) => yearOf(dying, p[start + year] as number, entryAge + year, year)),
    );
  };

  const curves = new Map<number, Curve>();
  const startOn = (entryAge: number) => (select ? 0 : entryAge - firstAge);
  const curve = (entryAge: number) => {
    const from = entryAge - startOn(entryAge);
    return remembered(curves, from, () => build(from));
  };
  return { firstAge, lastEntryAge, curve, startOn, life: (age) => curve(age).years().slice(startOn(age)) };
}
