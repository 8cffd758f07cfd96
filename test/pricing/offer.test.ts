import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { renderQuotation } from '@main/files/filing-file';
import { examplePolicy } from '@main/pricing/example-policy';
import { offerOf } from '@main/pricing/offer';
import { rateTables } from '@main/pricing/rate-tables';
import { ageOn } from '@main/product/age-rules';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { templateProduct, TEMPLATES } from '@main/product/templates';
import { pricingOf, productWith, refusalOf } from '../support/products';
import { filingText } from '../support/wording';

it.each([
  ['1986-05-17', '2027-05-16', [40, 41, 41]],
  ['1986-05-17', '2027-05-17', [41, 41, 41]],
  ['1986-05-17', '2026-11-15', [40, 40, 40]],
  ['1986-05-17', '2026-11-16', [40, 41, 40]],
  ['1986-12-31', '2027-01-01', [40, 40, 41]],
  ['2000-02-29', '2027-02-28', [27, 27, 27]],
  ['2000-02-29', '2028-02-28', [27, 28, 28]],
])('one born on %s is on %s aged %j by the three rules', (born, start, ages) => {
  expect(
    ['last-birthday', 'nearest-birthday', 'calendar-year'].map((rule) => ageOn(born, start, rule)),
  ).toEqual(ages);
});

const PRODUCT = productWith({
  basis: { ageRule: 'calendar-year' },
  programme: {
    ages: { from: 18, to: 65, step: 5 },
    terms: [10, { toAge: 60 }],
    frequencies: [1],
    maxEndAge: 70,
  },
  loading: { expenses: [{ base: 'policy', byYear: [500] }] },
  adjustmentFactors: [
    { name: 'Health', from: 1, to: 3 },
    { name: 'Work', from: 0.5, to: 2 },
  ],
  adjustmentCap: { from: 0.8, to: 4 },
  document: { language: 'en' },
});
const offer = (form = {}) =>
  offerOf(PRODUCT, pricingOf(PRODUCT).tariffs[0], {
    lives: [{ sex: 'male', age: 42 }],
    term: 10,
    frequency: 1,
    sum: 1e6,
    ...form,
  });
const aged = (age) => ({ lives: [{ sex: 'male', age }] });

describe('an offer', () => {
  it('takes the age by the filed rule, which the filing states with the cap', () => {
    const { priced } = offer({ lives: [{ sex: 'male', born: '1986-12-31' }], start: '2027-01-01' });
    expect(priced.premiums).toEqual(offer(aged(41)).priced.premiums);
    expect(filingText(PRODUCT)).toContain('year of the start less year of birth');
    expect(filingText(PRODUCT)).toContain('at least 0.80 and at most 4.00');
  });

  it.each([
    [{ Health: 1.5, Work: 2 }, 3, 0],
    [{ Health: 3, Work: 2 }, 4, 1],
    [{ Work: 0.5 }, 0.8, 1],
  ])('applies %j as %d', (factors, applied, count) => {
    const { adjustment, priced, warnings } = offer({
      adjustments: Object.entries(factors).map(([name, factor]) => ({ name, factor })),
    });
    expect(adjustment.gross / priced.premiums.gross).toBeCloseTo(applied, 14);
    expect(warnings).toHaveLength(count);
  });

  it.each([
    [{ adjustments: [{ name: 'Health', factor: 3.5 }] }, /is filed from 1 to 3/],
    [{ adjustments: [{ name: 'Sport', factor: 1 }] }, /no factor "Sport"; it has "Health", "Work"/],
    [{ lives: [{ sex: 'male', born: '1986-01-01' }] }, /^start: /],
    [{ lives: [{ sex: 'male', born: '2030-01-01' }], start: '2027-01-01' }, /birth is after the start/],
  ])('refuses %j', (form, message) => {
    expect(refusalOf(() => offer(form))).toMatch(message);
  });

  it.each([
    [{}, []],
    [{ term: 18 }, []],
    [aged(95), [/Age 95 is outside the filed ages, 18 to 65/, /ends at age 105/]],
    [aged(64), [/above the filed limit of 70/]],
    [{ term: 7 }, [/term \(7.years\) is not among/]],
    [{ frequency: 12 }, [/frequency \(monthly\)/]],
    [{ paying: 5 }, [/paying term \(5.years\)/]],
    [{ sum: 1 }, [/expenses are in roubles/]],
  ])('says what was not filed in %j', (form, expected) => {
    expect(offer(form).warnings.map(({ en }) => en)).toEqual(expected.map((it) => expect.stringMatching(it)));
  });
});

describe('a quotation', () => {
  const textOf = (pdf) => execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf }).toString();

  it.each(TEMPLATES.map(({ id }) => id))('of %s is one page, and carries no product', async (id) => {
    const product = templateProduct(id, 'ru');
    const policy = examplePolicy(
      rateTables(pricingOf(product)).filter(({ programme }) => programme === 0),
      1e6,
    );
    const pdf = await renderQuotation(product, BUNDLED_LIBRARY, 0, policy, 'pdf');
    expect(textOf(pdf).split('\f')).toHaveLength(2);
    expect(Buffer.from(pdf).includes('product.json')).toBe(false);
    expect(textOf(pdf)).not.toContain('Внимание');
  });

  it('of a lifelong policy is one page too, with the floor on the adjusted premiums', async () => {
    const surrender = { shareByYear: [0], floorByYear: [0.5] };
    const product = { ...PRODUCT, programmes: [{ ...PRODUCT.programmes[0], surrender }] };
    const form = {
      ...aged(18),
      term: 'life',
      frequency: 1,
      sum: 1e6,
      adjustments: [{ name: 'Health', factor: 2 }],
    };
    const text = textOf(await renderQuotation(product, BUNDLED_LIBRARY, 0, form, 'pdf'));
    const paid = 2 * offer(form).priced.premiums.gross;
    const shown = (value) => Math.round(value).toLocaleString('en');
    expect(text.split('\f')).toHaveLength(2);
    expect(text).toMatch(new RegExp(`\\b1 +${shown(paid)} +${shown(paid / 2)} `));
    expect(text).toContain('is not among the filed terms');
  });
});
