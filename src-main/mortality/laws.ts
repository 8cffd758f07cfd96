import { integrate } from '../numeric/integrate';
import type { YearOfLife } from './life';

export const DEFAULT_OMEGA = 130;

export const FITTED_LAWS = ['makeham', 'gompertz', 'de-moivre'] as const;

export type Law = { omega?: number } & (
  | { law: 'de-moivre'; omega: number }
  | { law: 'gompertz'; B: number; alpha: number }
  | { law: 'makeham'; A: number; B: number; alpha: number }
  | { law: 'makeham-2'; A: number; H: number; B: number; alpha: number }
  | { law: 'weibull'; k: number; n: number }
  | { law: 'perks'; A: number; B: number; alpha: number; D: number; K?: number }
  | { law: 'erlang'; a: number }
);

export const omegaOf = (law: Law): number => law.omega ?? DEFAULT_OMEGA;

/** The force of mortality integrated over `span` years from `age`. */
export function hazard(law: Law, age: number, span: number): number {
  const ageing = ({ B, alpha }: { B: number; alpha: number }) =>
    (B * Math.exp(alpha * age) * Math.expm1(alpha * span)) / alpha;
  switch (law.law) {
    case 'de-moivre':
      return -Math.log1p(-span / (law.omega - age));
    case 'gompertz':
      return ageing(law);
    case 'makeham':
      return law.A * span + ageing(law);
    case 'makeham-2':
      return law.A * span + law.H * span * (age + span / 2) + ageing(law);
    case 'weibull':
      return (law.k * ((age + span) ** (law.n + 1) - age ** (law.n + 1))) / (law.n + 1);
    case 'erlang':
      return span / law.a - Math.log1p(span / (age + law.a));
    case 'perks': {
      const force = (point: number) => {
        const growth = Math.exp(law.alpha * point);
        return (law.A + law.B * growth) / ((law.K ?? 0) / growth + 1 + law.D * growth);
      };
      return integrate(force, age, age + span);
    }
  }
}

/** A year under a law, exact within the year; whoever reaches the limiting age dies there. */
export function lawYear(law: Law, age: number, factor: number): YearOfLife {
  const left = omegaOf(law) - age;
  const logSurvival = (part: number) => (part < left ? -factor * hazard(law, age, part) : -Infinity);
  const deadBy = (part: number) => -Math.expm1(logSurvival(part));
  return { q: deadBy(1), p: Math.exp(logSurvival(1)), uniform: false, deadBy };
}

/** Those that extend a table to the oldest ages. */
export const EXTENSION_LAWS = ['kannisto', 'gompertz'] as const;
export type ExtensionLaw = (typeof EXTENSION_LAWS)[number];
