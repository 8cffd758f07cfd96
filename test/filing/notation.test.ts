import { describe, expect, it } from 'vitest';
import { templateProduct } from '@main/product/templates';
import { productWith } from '../support/products';
import { blocksOf, filingText, templateText } from '../support/wording';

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

const small = (benefits, { programme = {}, document = {}, ...rest } = {}) =>
  productWith({
    programme: { benefits, ages: { from: 40, to: 41 }, terms: [10], frequencies: ['single'], ...programme },
    document: { language: 'en', ...document },
    ...rest,
  });

describe('commutation columns', () => {
  const basis = { deathPayment: { at: 'death' } };
  const loan = [{ kind: 'death', schedule: { kind: 'loan', rate: 0.1 } }];
  const columnsIn = (product) =>
    definedIn(product)
      .map(({ base }) => base)
      .filter((base) => /^[DCNMRφ]$/.test(base))
      .join('');

  it.each([
    ['a pure endowment', [{ kind: 'survival' }], 'D', 'D_x'],
    ['a yearly annuity', [{ kind: 'annuity' }], 'DN', 'D_x | N_x'],
    ['level cover', [{ kind: 'death' }], 'DCMφ', 'D_x | C_x | M_x'],
    [
      'increasing cover',
      [{ kind: 'death', schedule: { kind: 'increasing' } }],
      'DCMRφ',
      'D_x | C_x | M_x | R_x',
    ],
  ])('are those that %s needs', (_, benefits, letters, heads) => {
    const product = small(benefits, { basis });
    expect(columnsIn(product)).toBe(letters);
    expect(filingText(product)).toContain(`Age | l_x | d_x | ${heads}\n`);
  });

  it('are left out where no formula uses them', () => {
    expect(templateText('credit-life', 'en')).not.toMatch(/commutation|φ/i);
  });

  it.each([{ sections: { commutation: true } }, { paragraphs: [{ section: 'commutation', text: 'See.' }] }])(
    'are all printed on request: %j',
    (document) => {
      const product = small(loan, { basis, document });
      expect(columnsIn(product)).toBe('DCNMR');
      expect(filingText(product)).toContain('D_x | N_x | C_x | M_x | R_x\n');
    },
  );

  it('promise no appendix that is switched off', () => {
    const document = { sections: { commutation: false } };
    expect(filingText(small([{ kind: 'death' }], { document }))).toContain(
      'The commutation columns are defined by',
    );
  });
});
