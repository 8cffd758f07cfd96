import type { PremiumMode } from '../../benefits/benefit';
import { symbol, type Expr, type Mark, type Notation, type Sym } from '../../formula/expression';
import { g, m } from '../../formula/symbols';
import { words, type Language } from '../../text/language';

const KIND_INDEX = {
  net: words('net', 'нетто'),
  gross: words('gross', 'брутто'),
  loaded: words('loaded', 'с надб.'),
  pureNet: words('net 0', 'нетто 0'),
  pureGross: words('gross 0', 'брутто 0'),
};

/** The symbols of one programme. E is a single rate and P an instalment rate; a bar marks continuous premiums. */
export interface RateSymbols {
  rate(mode: PremiumMode, kind: keyof typeof KIND_INDEX, risk: string): Sym;
  /** Any other value that depends on the terms and the ages, and perhaps on how premiums are paid. */
  value(base: string, mode: PremiumMode, risk?: string): Sym;
}

export function rateSymbols(term: Expr, ages: Mark[], language: Language): RateSymbols {
  const indexed = (base: string, mode: PremiumMode, risk?: string): Notation => ({
    base,
    lowerLeft: mode === 'single' ? [term] : [term, ';', g],
    lowerRight: ages,
    ...(risk ? { upperRight: [risk] } : {}),
    ...(mode === 'continuous' ? { accent: 'bar' } : {}),
  });
  return {
    rate: (mode, kind, risk) =>
      symbol({
        ...indexed(mode === 'single' ? 'E' : 'P', mode, risk),
        upperLeft: [KIND_INDEX[kind][language]],
      }),
    value: (base, mode, risk) => symbol(indexed(base, mode, risk)),
  };
}

export const instalmentFactor = (mode: PremiumMode): Sym =>
  symbol(
    mode === 'continuous'
      ? { base: 'K', accent: 'bar', lowerLeft: [g] }
      : { base: 'K', lowerLeft: [g], lowerRight: [m] },
  );
