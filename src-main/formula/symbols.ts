import { subtract, symbol, type Mark, type Sym } from './expression';

// The notation of a filing. Single letters are the names of these things, so here they are the names in code.
export const x = symbol('x');
export const n = symbol('n');
export const g = symbol('g');
export const m = symbol('m');
export const u = symbol('u');
export const i = symbol('i');
export const v = symbol('v');
export const f = symbol('f');
export const S = symbol('S');
export const delta = symbol('δ');
export const omega = symbol('ω');

export const yearsToOmega = subtract(omega, x);
/** The same where there is no one whole ω: for several lives, or under a law. */
export const horizon = symbol({ base: 'n', lowerRight: ['ω'] });

// Indices of summation and integration.
export const p = symbol('p');
export const r = symbol('r');
export const k = symbol('k');
export const j = symbol('j');
export const s = symbol('s');
export const t = symbol('t');
export const y = symbol('y');

/** A function of age, such as l or d. */
export const ofAge = (base: string, upper?: string) =>
  symbol({ base, lowerRight: [x], ...(upper ? { upperRight: [upper] } : {}) }, x);

/** The same for a life selected at x, as a function of the years since. */
export const ofDuration = (base: string) => symbol({ base, lowerRight: ['[', x, ']+', k] }, k);

const survivalOf = (ages: Mark[]): Sym => symbol({ base: 'p', lowerLeft: [t], lowerRight: ages }, t);

export const survivalTo = survivalOf([x]);

/** Each life's age and probability of survival: x and y for two, numbered for more. */
export function membersOf(count: number): { age: Sym; survival: Sym }[] {
  const ages =
    count > 2
      ? Array.from({ length: count }, (_, index) => symbol({ base: 'x', lowerRight: [String(index + 1)] }))
      : [x, y].slice(0, count);
  return ages.map((age) => ({ age, survival: survivalOf([age]) }));
}

export function statusSurvival(count: number, status: 'first-death' | 'last-death'): Sym {
  const marks = membersOf(count).flatMap(({ age }, index): Mark[] => (index === 0 ? [age] : [':', age]));
  return survivalOf(status === 'first-death' ? marks : [{ kind: 'bar', marks }]);
}
