import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { integrate } from '../numeric/integrate';
import { itemAt, range, sumOf } from '../numeric/lists';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { hazard, lawYear, omegaOf, type FITTED_LAWS, type Law } from './laws';
import { closeTable, type MortalityTable } from './table';

export type FittedLaw = (typeof FITTED_LAWS)[number];

export interface Experience {
  age: number;
  deaths: number;
  /** Years lived between this age and the next. */
  exposure: number;
}

export type FitData = { lifetimes: number[] } | { table: MortalityTable } | { experience: Experience[] };

export interface Fit {
  law: Law;
  method: 'moments' | 'likelihood';
  /** q by age: observed, where the data has that age, and by the law. */
  points: { age: number; observed: number | null; fitted: number }[];
}

/** The objective is minimised over these, which keep the parameters positive and nearly uncorrelated. */
const PIVOT_AGE = 70;
const STARTS = { 'de-moivre': [3], gompertz: [-3.5, -2.4], makeham: [-3.5, -2.4, 0.03] };

function lawAt(name: FittedLaw, [first = 0, second = 0, third = 0]: readonly number[], oldest: number): Law {
  if (name === 'de-moivre') return { law: name, omega: oldest + Math.exp(first) };
  const alpha = Math.exp(second);
  const ageing = { B: Math.exp(first - alpha * PIVOT_AGE), alpha };
  return name === 'gompertz' ? { law: name, ...ageing } : { law: name, A: third * third, ...ageing };
}

/** Least squares, which serves likelihood too: there the residuals are deviance residuals. */
function bestLaw(
  name: FittedLaw,
  oldest: number,
  count: number,
  residual: (law: Law, index: number) => number,
): { law: Law; misfit: number } {
  const data = { x: range(0, count - 1), y: range(1, count).map(() => 0) };
  const model = (point: number[]) => (index: number) => {
    const value = residual(lawAt(name, point, oldest), index);
    return Number.isFinite(value) ? value : 1e6;
  };
  const settings = {
    gradientDifference: 1e-5,
    centralDifference: true,
    maxIterations: 300,
    errorTolerance: 1e-24,
    improvementThreshold: 0,
  };
  const { parameterValues, parameterError } = levenbergMarquardt(data, model, {
    ...settings,
    initialValues: STARTS[name],
  });
  return { law: lawAt(name, parameterValues, oldest), misfit: parameterError };
}

const NO_FIT = words(
  'This law does not fit the data: mortality must rise with age. Try another law or range of ages.',
  'Этот закон не описывает данные: смертность должна расти с возрастом. Попробуйте другой закон или другой диапазон возрастов.',
);

function requireEnough(count: number, name: FittedLaw): void {
  const needed = STARTS[name].length + 1;
  if (count >= needed) return;
  throw refusal(
    words(
      `Fitting this law needs at least ${needed} different ages with deaths.`,
      `Для подбора нужно не меньше ${needed} различных возрастов со случаями смерти.`,
    ),
  );
}

function byMoments(name: FittedLaw, lifetimes: readonly number[]): Law {
  const longest = lifetimes.reduce((most, it) => Math.max(most, it));
  if (name === 'de-moivre') return { law: name, omega: longest };
  const moments = STARTS[name].map(
    (_, index) => sumOf(lifetimes, (it) => it ** (index + 1)) / lifetimes.length,
  );
  const moment = (law: Law, order: number) =>
    integrate((age) => order * age ** (order - 1) * Math.exp(-hazard(law, 0, age)), 0, 3 * longest);
  const { law, misfit } = bestLaw(
    name,
    longest,
    moments.length,
    (it, index) => moment(it, index + 1) / itemAt(moments, index) - 1,
  );
  // Makeham's equations may have no solution with A ≥ 0; the nearest law, with A = 0, is then close but not exact.
  if (misfit > 1e-3) throw refusal(NO_FIT);
  return law;
}

interface Observation {
  age: number;
  deaths: number;
  q: number;
  /** The negative log-likelihood of this age, given the force integrated over its year. */
  cost(hazard: number): number;
}

const timesLog = (count: number, value: number): number => (count > 0 ? count * Math.log(value) : 0);

const binomial = (age: number, alive: number, deaths: number): Observation => ({
  age,
  deaths,
  q: deaths / alive,
  cost: (it) => (alive > deaths ? (alive - deaths) * it : 0) - timesLog(deaths, -Math.expm1(-it)),
});

function observationsOf(data: FitData): Observation[] {
  if ('experience' in data) {
    return data.experience
      .filter(({ exposure }) => exposure > 0)
      .map(({ age, deaths, exposure }) => ({
        age,
        deaths,
        q: -Math.expm1(-deaths / exposure),
        cost: (it) => exposure * it - timesLog(deaths, it),
      }));
  }
  if ('table' in data) {
    // The last age is left out: its q = 1 is a convention, not an observation.
    const { firstAge, lx, qx } = closeTable(data.table);
    return lx.slice(0, -1).map((alive, row) => binomial(firstAge + row, alive, alive * itemAt(qx, row)));
  }
  const deaths: number[] = [];
  for (const lifetime of data.lifetimes) deaths[Math.floor(lifetime)] = (deaths[Math.floor(lifetime)] ?? 0) + 1;
  let alive = data.lifetimes.length;
  return Array.from(deaths, (count: number | undefined = 0, age) =>
    binomial(age, (alive -= count) + count, count),
  );
}

/** A sample of lifetimes is fitted whole, by moments; other data by maximum likelihood over the ages asked for. */
export function fitLaw(
  name: FittedLaw,
  data: FitData,
  ages: { from?: number | undefined; to?: number | undefined } = {},
): Fit {
  const { from = 0, to = Infinity } = 'lifetimes' in data ? {} : ages;
  const used = observationsOf(data).filter(({ age }) => age >= from && age <= to);
  requireEnough(used.filter(({ deaths }) => deaths > 0).length, name);
  const oldest = Math.max(...used.map(({ age }) => age)) + 1;
  const deaths = sumOf(used, (it) => it.deaths);
  const deviance = (it: Law, index: number) => {
    const { age, q, cost } = itemAt(used, index);
    const [fitted, observed] = [hazard(it, age, 1), -Math.log1p(-q)];
    return Math.sign(fitted - observed) * Math.sqrt(Math.abs(cost(fitted) - cost(observed)) / deaths);
  };
  const law =
    'lifetimes' in data ? byMoments(name, data.lifetimes) : bestLaw(name, oldest, used.length, deviance).law;
  if (('alpha' in law && (law.alpha < 1e-4 || law.alpha > 1)) || omegaOf(law) > 1e4) throw refusal(NO_FIT);
  const points = used.map(({ age, q }) => ({
    age,
    observed: q > 0 ? q : null,
    fitted: lawYear(law, age, 1).q,
  }));
  const method = 'lifetimes' in data && name !== 'de-moivre' ? 'moments' : 'likelihood';
  return { law, method, points };
}
