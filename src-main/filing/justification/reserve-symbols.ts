import { symbol } from '../../formula/expression';
import { t } from '../../formula/symbols';
import { words, type Language } from '../../text/language';
import { contractsNotation } from '../moment-symbols';

export function reserveSymbols(language: Language) {
  const say = (en: string, ru: string) => [words(en, ru)[language]];
  const ofTime = (base: string, upperRight?: string[]) =>
    symbol({ base, lowerLeft: [t], ...(upperRight && { upperRight }) }, t);
  return {
    benefits: ofTime('B'),
    expenses: ofTime('X'),
    factor: ofTime('K'),
    net: ofTime('V', say('net', 'нетто')),
    gross: ofTime('V', say('gross', 'брутто')),
    zillmer: ofTime('V', say('Z', 'Ц')),
    surrender: ofTime('W'),
    paidUp: ofTime('S', say('paid-up', 'ред')),
    price: ofTime('A'),
    deviation: ofTime('σ'),
    fund: ofTime('F'),
    share: symbol({ base: 'κ', lowerRight: [t] }, t),
    floor: symbol({ base: 'ξ', lowerRight: [t] }, t),
    paid: ofTime('U'),
    netPremium: symbol({ base: 'Π', upperRight: say('net', 'нетто') }),
    grossPremium: symbol({ base: 'Π', upperRight: say('gross', 'брутто') }),
    rate: symbol('ζ'),
    policies: symbol(contractsNotation(language)),
    quantile: symbol('z'),
  };
}
