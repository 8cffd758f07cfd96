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
    ['en', ['N^pol = 5,000', 'Var is the variance', 'Cov is the covariance']],
    ['ru', ['N^дог = 5 000', 'Mean — математическое ожидание']],
  ])('are explained in %s', (language, phrases) => {
    const text = templateText('endowment', language);
    for (const phrase of phrases) expect(text).toContain(phrase);
  });

  it('tell a differential from a number of deaths where probabilities are integrated', () => {
    const product = templateProduct('endowment', 'en');
    const basis = { ...product.basis, fractionalAges: 'balducci' };
    expect(filingText({ ...product, basis })).toContain('upright d is a differential');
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

describe('the timing of death claims', () => {
  const TIMINGS = [{ at: 'death' }, { at: 'period-start', perYear: 4 }, { at: 'period-end', perYear: 1 }];
  const expenses = [{ base: 'claim', byYear: [5000] }];
  const profitTest = { earnedInterest: 0.06, requiredReturn: 0.1 };
  const income = [{ kind: 'family-income', amount: 0.1, perYear: 12 }];
  const textsOf = (benefits, rest) =>
    TIMINGS.map((deathPayment) =>
      filingText(
        small(benefits, {
          basis: { deathPayment },
          document: { sections: { reserves: true, projection: true, sensitivity: true } },
          profitTest,
          ...rest,
        }),
      ),
    );

  it.each([
    ['an annuity', [{ kind: 'annuity', perYear: 12, settlement: true }], { loading: { expenses } }],
    ['a family income', [...income, { kind: 'fixed-date' }], {}],
    ['a last survivor', [{ kind: 'annuity' }], { programme: { status: 'last-death' } }],
  ])('is not stated for %s, whose filing it leaves as it is', (_, benefits, rest) => {
    const [first, ...others] = textsOf(benefits, rest);
    expect(first).not.toMatch(/Timing of death|Periods in a year|force of interest/);
    for (const text of others) expect(text).toBe(first);
  });

  it.each([
    ['a refund', [{ kind: 'survival' }, { kind: 'premium-refund' }], {}],
    ['a claim expense', income, { loading: { expenses } }],
    ['a claim expense of the profit test', income, { profitTest: { ...profitTest, expenses } }],
  ])('is stated for %s', (_, benefits, rest) => {
    for (const text of textsOf(benefits, rest)) expect(text).toContain('Timing of death claims');
  });
});

describe('the notation', () => {
  it.each([
    [['single'], 'xnSω'],
    [['continuous'], 'xngSω'],
    [['single', 12], 'xngmSω'],
  ])('lists the symbols that %j need', (frequencies, symbols) => {
    const blocks = blocksOf(small([{ kind: 'death' }], { programme: { frequencies } }));
    const { entries } = blocks.find(({ kind }) => kind === 'legend');
    expect(entries.map(({ symbol }) => symbol.text).join('')).toBe(symbols);
  });

  it('says nothing of instalments where there are none', () => {
    expect(filingText(small([{ kind: 'death' }], { programme: { frequencies: ['single'] } }))).not.toMatch(
      /instalment|several times a year/,
    );
    expect(templateText('last-survivor', 'en')).toContain('several times a year');
  });

  it.each([
    ['en', ['“ann” for annuity, “ref” for refund of premiums', 'the term n is the accumulation period']],
    ['ru', ['«рент» — рента, «возвр» — возврат взносов', 'n = 20 лет (период накопления)']],
  ])('explains a pension’s indices and term in %s', (language, phrases) => {
    const text = templateText('pension', language);
    for (const phrase of phrases) expect(text).toContain(phrase);
  });

  it('does not give f as the whole loading where expenses are itemised', () => {
    expect(templateText('endowment', 'en')).toMatch(/^Loading besides the itemised expenses.* \| f \| 3%$/m);
  });
});
