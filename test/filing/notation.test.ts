import { describe, expect, it } from 'vitest';
import { templateProduct } from '@main/product/templates';
import { blocksOf, templateText } from '../support/wording';

const definedIn = (product) =>
  blocksOf(product).flatMap((block) => (block.kind === 'equation' ? [block.symbol.notation] : []));

describe('moments', () => {
  it('leave the letters of the commutation columns to those columns', () => {
    const letters = definedIn(templateProduct('endowment', 'ru')).map(({ base }) => base);
    expect(letters.filter((base) => /^[DCNM]$/.test(base))).toEqual(['D', 'C', 'N', 'M']);
  });

  it.each([
    ['en', ['N^pol = 5,000', 'Var: the variance', 'Cov: the covariance', 'upright d is a differential']],
    ['ru', ['N^дог = 5 000', 'Mean: математическое ожидание', 'прямая буква d — знак дифференциала']],
  ])('are explained in %s', (language, phrases) => {
    const text = templateText('endowment', language);
    for (const phrase of phrases) expect(text).toContain(phrase);
  });

  it('of a portfolio carry their unit', () => {
    // 3,000 × (2,000 + 1,000) + 2,000 × (6,000 + 1,000).
    expect(templateText('endowment', 'en')).toContain('Mean(Z) = RUB 23,000,000.00');
  });
});
