import { describe, expect, it } from 'vitest';
import { TEMPLATES } from '@main/product/templates';
import { productWith } from '../support/products';
import { blocksOf, filingText, templateText } from '../support/wording';

describe('the natural premium', () => {
  it('is one year’s claims, with no sum of one term', () => {
    const programme = { benefits: [{ kind: 'death', schedule: { kind: 'decreasing' } }], naturalPremium: true };
    const product = productWith({
      basis: { deathPayment: { at: 'death' } },
      programme,
      document: { language: 'en' },
    });
    expect(filingText(product)).toContain('_pc_x = ((S·b_p^dth·(i/δ)·d_(x+p−1)·v^p)/(l_(x+p−1)·v^(p−1))).');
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

describe('a filing', () => {
  it('explains the indices of summation in a refund', () => {
    expect(templateText('pure-endowment', 'en')).toMatch(
      /^_nQ_x\^ref = .*,\np is the number of the policy year.*\nr is /m,
    );
  });

  it.each([
    [{}, /\nk is the number of whole years since the contract began;\np is the number of the policy year/],
    [{ status: 'first-death' }, /\nk is .* in the first term, and the policy year of death in the second\./],
  ])('explains the indices of summation in the expenses: %j', (lives, legend) => {
    const expenses = ['policy', 'claim'].map((base) => ({ base, byYear: [100] }));
    const programme = { ...lives, ages: { from: 40, to: 40 }, terms: [5], frequencies: ['single'] };
    const text = filingText(productWith({ programme, loading: { expenses }, document: { language: 'en' } }));
    expect(text.slice(text.indexOf('_nX_'))).toMatch(legend);
  });

  it('does not call the refund a benefit after naming it apart from the benefits', () => {
    expect(templateText('pension', 'ru')).toContain('также обеспечивается нетто-взносами');
  });

  it('cites the formulas of an example in order', () => {
    const lists = [...templateText('death-cover', 'ru').matchAll(/Подставим числа в формулы ([^.]+)/g)];
    expect(lists).toHaveLength(2);
    for (const [, list] of lists) {
      const numbers = list.match(/\d+/g).map(Number);
      expect(numbers).toEqual(numbers.toSorted((one, other) => one - other));
    }
  });

  it('names no two rows of the structure alike', () => {
    expect(templateText('education', 'en').match(/^ *Loading \| \d/gm)).toHaveLength(1);
  });

  it.each([
    ['endowment', 'en', /monthly for 10 years; each gross instalment is RUB [\d,.]+/],
    ['endowment', 'ru', /каждый брутто-взнос равен/],
    ['endowment', 'en', /Π\^net = RUB [\d,.]+/],
    ['term-with-rider', 'en', /Mean sum insured, RUB \| S \| 1,000,000/],
    ['term-with-rider', 'ru', /обозначения действуют только в этом разделе/],
    ['education', 'en', /risk arises where premiums are paid in instalments/],
    ['pension', 'en', /before adjustments\. Pricing uses l_x\./],
  ])('says what its figures are: %s, %s, %s', (id, language, phrase) => {
    expect(templateText(id, language)).toMatch(phrase);
  });
});

describe('the English', () => {
  const CALQUES =
    /single (net|gross)|premium is single|like (and|contracts)|of the sum insured a year|aged x, y|such a share|the formulas \(/;

  it.each(TEMPLATES)('of $id has no phrase carried over from Russian', ({ id }) => {
    expect(templateText(id, 'en')).not.toMatch(CALQUES);
  });

  it.each([
    ['en', 'p is the number of the policy year'],
    ['ru', 'p — номер года страхования'],
  ])('joins a symbol to its meaning with a verb, and Russian with a dash: %s', (language, phrase) => {
    expect(templateText('blank', language)).toContain(phrase);
  });
});

it('joins two lives with a conjunction', () => {
  expect(templateText('joint-life', 'ru')).toContain('в возрастах x и y.');
  expect(templateText('joint-life', 'en')).toContain('aged x and y.');
});
