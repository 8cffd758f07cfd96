/** One policy year of a life, or of a status of several lives, given that it is alive at the year's start. */
export interface YearOfLife {
  readonly q: number;
  /** Kept beside q because 1 − q loses its digits at the last ages of a table. */
  readonly p: number;
  /** Deaths are spread evenly over the year, which gives closed forms. */
  readonly uniform: boolean;
  /** With risks, "dying" is any exit, and these say what share of the exits each benefit pays on. See `onRisk`. */
  readonly weights?: readonly number[] | undefined;
  /** The probability of dying within the first `part` of the year, 0 ≤ part ≤ 1. */
  deadBy(part: number): number;
}

/** A plain survival curve from the entry age on. Pricing sees only this: no tables, laws or selection. */
export type Life = readonly YearOfLife[];

/** A life as lists of figures, which are all that is needed of it where deaths are uniform. */
export interface Curve {
  readonly q: readonly number[];
  readonly p: readonly number[];
  readonly uniform: boolean;
  /** Its years have weights. */
  readonly weighted: boolean;
  years(): Life;
}

export const curveOf = (life: Life): Curve => ({
  q: life.map(({ q }) => q),
  p: life.map(({ p }) => p),
  uniform: life.every(({ uniform }) => uniform),
  weighted: life[0]?.weights !== undefined,
  years: () => life,
});

export function tableCurve(q: readonly number[], p: readonly number[], rule: FractionalAges): Curve {
  let life: Life | undefined;
  const years = () => (life ??= q.map((dying, index) => tableYear(dying, p[index] as number, rule)));
  return { q, p, uniform: rule === 'uniform', weighted: false, years };
}

/** The lives of many policies. That of row r is `curves[r]` from its year `starts[r]` on, so that rows can share one. */
export interface Entrants {
  curves: Curve[];
  starts: number[];
}

export const alone = (life: Life): Entrants => ({ curves: [curveOf(life)], starts: [0] });

export const FRACTIONAL_AGE_RULES = ['uniform', 'constant-force', 'balducci'] as const;
export type FractionalAges = (typeof FRACTIONAL_AGE_RULES)[number];

/** Shared by all such years: a closure for each would cost more than pricing it. */
function deadEvenly(this: YearOfLife, part: number): number {
  return part * this.q;
}

export function tableYear(q: number, p: number, rule: FractionalAges, weights?: readonly number[]): YearOfLife {
  const uniform = rule === 'uniform' || q === 1 || q === 0;
  return { q, p, uniform, weights, deadBy: uniform ? deadEvenly : deadUnevenly(q, p, rule) };
}

function deadUnevenly(q: number, p: number, rule: FractionalAges): YearOfLife['deadBy'] {
  if (rule === 'balducci') return (part) => (part * q) / (p + part * q);
  const logSurvival = q < 0.5 ? Math.log1p(-q) : Math.log(p);
  return (part) => -Math.expm1(part * logSurvival);
}

/** The probability of being alive `time` years from the start. */
export function survival(life: Life, time: number): number {
  const whole = Math.floor(time);
  const current = life[whole];
  if (!current) return 0;
  return life.slice(0, whole).reduce((alive, year) => alive * year.p, 1 - current.deadBy(time - whole));
}
