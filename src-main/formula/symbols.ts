import { symbol } from './expression';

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

export const survivalTo = symbol({ base: 'p', lowerLeft: [t], lowerRight: [x] }, t);
