import type { Meaning } from '../document/writer';
import { symbol, type Notation, type Sym } from '../formula/expression';
import { words, type Language } from '../text/language';

// The usual letters are taken: M, D, C and N are commutation columns, and E is a single rate.

const operator =
  (base: 'Mean' | 'Var' | 'Cov') =>
  (...variables: Sym[]): Sym =>
    symbol(
      { base, brackets: variables.flatMap((it, index) => (index === 0 ? [it] : [';\u2009', it])) },
      ...variables.flatMap(({ parameters }) => parameters),
    );

export const [mean, variance, covariance] = [operator('Mean'), operator('Var'), operator('Cov')];

export const MOMENT_MEANINGS: readonly Meaning[] = [
  [symbol('Mean'), 'the expected value', 'математическое ожидание'],
  [symbol('Var'), 'the variance', 'дисперсия'],
];

export const COVARIANCE_MEANING: Meaning = [symbol('Cov'), 'the covariance', 'ковариация'];

/** The number of contracts in a portfolio. */
export const contractsNotation = (language: Language): Notation => ({
  base: 'N',
  upperRight: [words('pol', 'дог')[language]],
});
