import { symbol, type Expr, type Mark, type Sym } from '../../formula/expression';
import { g, m } from '../../formula/symbols';
import { words, type Language } from '../../text/language';
import type { RateKind } from '../check';

const KIND_INDEX = { net: words('net', 'нетто'), gross: words('gross', 'брутто') };

/** E and P with their four indices, for one programme. */
export interface RateSymbols {
  single(kind: RateKind, risk: string): Sym;
  instalment(kind: RateKind, risk: string): Sym;
}

export function rateSymbols(term: Expr, ages: Mark[], language: Language): RateSymbols {
  const rate = (base: string, lowerLeft: Mark[]) => (kind: RateKind, risk: string) =>
    symbol({ base, upperLeft: [KIND_INDEX[kind][language]], lowerLeft, upperRight: [risk], lowerRight: ages });
  return { single: rate('E', [term]), instalment: rate('P', [term, ';', g]) };
}

export const instalmentFactor = symbol({ base: 'K', lowerLeft: [g], lowerRight: [m] });
