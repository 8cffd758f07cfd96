import { symbol } from '../../formula/expression';
import { x } from '../../formula/symbols';
import { words, type Language } from '../../text/language';

const byAge = (base: string, upper?: string) =>
  symbol({ base, lowerRight: [x], ...(upper && { upperRight: [upper] }) }, x);

/** E is kept for rates of premium, so exposure is T. A bare D or d belongs to the pricing table. */
export function studySymbols(language: Language) {
  const mark = (en: string, ru: string) => words(en, ru)[language];
  return {
    exposure: byAge('T'),
    events: byAge('d', mark('obs', 'набл')),
    crude: byAge('q', mark('obs', 'набл')),
    theta: byAge('θ'),
    force: byAge('μ'),
    standard: byAge('q', mark('std', 'ст')),
    standardForce: byAge('μ', mark('std', 'ст')),
    rate: byAge('q', mark('tab', 'таб')),
  };
}

export type StudySymbols = ReturnType<typeof studySymbols>;
