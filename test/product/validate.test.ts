import { describe, expect, it } from 'vitest';
import { parseJson } from '@main/product/parse';
import { templateProduct } from '@main/product/templates';
import { validateProduct } from '@main/product/validate';
import { pricingOf, productWith, refusalOf } from '../support/products';

const withSource = (male) => productWith({ basis: { mortality: { male } } });

describe('a broken product', () => {
  it.each([
    [
      productWith({ basis: { intrest: 0.05 } }),
      'basis.intrest: Unknown field "intrest". The nearest known one is "interest".',
    ],
    [productWith({ basis: { interest: undefined } }), 'basis.interest: A value is required.'],
    [productWith({ basis: { interest: '5%' } }), 'basis.interest: Expected a number.'],
    [productWith({ basis: { interest: -1 } }), 'basis.interest: Must be at least −0.5 (−50%).'],
    [productWith({ loading: { share: 1 } }), 'loading.share: Must be below 1 (100%).'],
    [
      productWith({ loading: { share: 0.1, structure: { commission: 0.2 } } }),
      'loading.structure.commission: Commission and profit together exceed',
    ],
    [
      productWith({ basis: { deathPayment: { at: 'end' } } }),
      'basis.deathPayment.at: Expected "period-start", "period-end" or "death".',
    ],
    [
      productWith({ basis: { deathPayment: { at: 'period-end' } } }),
      'basis.deathPayment.perYear: A value is required.',
    ],
    [productWith({ basis: { mortality: {} } }), 'basis.mortality: Give mortality for men'],
    [
      productWith({ programme: { terms: [5, 'lif'] } }),
      'programmes[0].terms[1]: Expected a number, "life" or a group',
    ],
    [productWith({ programme: { terms: [2.5] } }), 'programmes[0].terms[0]: Expected a whole number'],
    [productWith({ programme: { terms: [5, 5] } }), 'programmes[0].terms[1]: 5 is given more than once.'],
    [
      productWith({ programme: { frequencies: [3] } }),
      'programmes[0].frequencies[0]: Expected "single", 1, 2, 4',
    ],
    [
      productWith({ programme: { ages: { from: 50, to: 40 } } }),
      'programmes[0].ages.to: The last age is below the first.',
    ],
    [
      productWith({ programme: { benefits: [{ kind: 'deth' }] } }),
      'programmes[0].benefits[0].kind: Expected "death"',
    ],
    [
      productWith({ document: { approval: { date: '2026-02-30' } } }),
      'document.approval.date: Expected a date',
    ],
    [productWith({ format: 2 }), 'format: Format 2 comes from a newer version'],
    [
      withSource({ tabel: 'sult' }),
      'basis.mortality.male.tabel: Unknown field "tabel". The nearest known one is "table".',
    ],
    [
      withSource({ table: 'sult', factr: 2 }),
      'basis.mortality.male.factr: Unknown field "factr". The nearest known one is "factor".',
    ],
    [
      withSource({ table: 'russia-1989' }),
      'basis.mortality.male.table: There is no table "russia-1989". The nearest bundled one is "russia-1989-male".',
    ],
    [
      withSource({ law: 'gomperz', B: 1e-5, alpha: 0.1 }),
      'basis.mortality.male.law: Expected "de-moivre", "gompertz"',
    ],
    [withSource({ law: 'makeham', B: 1e-5, alpha: 0.1 }), 'basis.mortality.male.A: A value is required.'],
    [
      withSource({ firstAge: 48, lx: [900, 850, 1000, 700] }),
      'basis.mortality.male.lx: lx rises at age 50, from 850 to 1,000',
    ],
    [withSource({ firstAge: 48, qx: [0.1, 1.2] }), 'basis.mortality.male.qx: q at age 49 is 1.2'],
    [[], 'Expected a group of fields'],
  ])('is refused at its field: %#', (product, message) => {
    expect(refusalOf(() => pricingOf(product))).toContain(message);
    expect(refusalOf(() => pricingOf(product), 'ru')).toMatch(/[а-я]{4}/);
  });
});

describe('a product file', () => {
  const text = '{"name": "Жизнь"}';
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 without a mark, big end first', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1251', Buffer.from('{"name": "\xc6\xe8\xe7\xed\xfc"}', 'latin1')],
  ])('reads the same in %s', (_, bytes) => expect(parseJson(bytes)).toEqual({ name: 'Жизнь' }));

  it.each([
    ['', 'The file is empty.'],
    ['{\n  "a": 1\n  "b": 2\n}', 'Line 3, column 3: a comma is missing.'],
    ['{"a": 1, "a": 2}', 'Line 1, column 10: the field "a" is given twice.'],
    ['['.repeat(100_000), 'Line 1, column 33: the nesting is too deep.'],
  ])('names the place of bad JSON: %#', (json, message) => {
    expect(refusalOf(() => parseJson(Buffer.from(json)))).toBe(message);
  });
});

it('suggests only a near field, and says where one of that name belongs', () => {
  const said = (field) => {
    const product = templateProduct('blank', 'en');
    try {
      validateProduct({ ...product, basis: { ...product.basis, [field]: 1 } });
    } catch (error) {
      return error.message;
    }
  };
  expect(said('lapses')).toBe(
    'basis.lapses: Unknown field "lapses". A field of that name belongs at profitTest.lapses.',
  );
  expect(said('weather')).toMatch(/"weather"\. The fields here are interest, mortality,/);
});
