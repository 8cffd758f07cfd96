import { describe, expect, it } from 'vitest';
import { productWith } from '../support/products';
import { blocksOf, filingText, templateText } from '../support/wording';

describe('the natural premium', () => {
  it('is one year’s claims, with no sum of one term', () => {
    expect(templateText('credit-life', 'en')).toContain(
      '_pc_x = ((S·b_p^dth·(i/δ)·d_(x+p−1)·v^p)/(l_(x+p−1)·v^(p−1))).',
    );
  });
});

describe('the sensitivity chart', () => {
  const product = (mortality) =>
    productWith({
      basis: { mortality: { male: mortality } },
      programme: { ages: { from: 0, to: 0 }, terms: [2], frequencies: ['single'] },
      document: { language: 'en', sections: { sensitivity: true } },
    });
  const figuresOf = (it) => blocksOf(it).filter(({ kind }) => kind === 'figure');

  it('is neither drawn nor cited when nobody dies and the premium is zero', () => {
    const free = product({ firstAge: 0, qx: [0, 0, 0, 0.5, 1] });
    expect(figuresOf(free)).toEqual([]);
    expect(filingText(free)).toMatch(/The results are in Table \d+\.$/m);
  });

  it('is drawn otherwise', () => {
    const paid = product({ table: 'russia-1989-male' });
    expect(figuresOf(paid)).toHaveLength(1);
    expect(filingText(paid)).toMatch(/The results are in Table \d+ and Figure 1\.$/m);
  });
});
