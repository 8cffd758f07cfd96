import { describe, expect, it } from 'vitest';
import { range } from '@main/numeric/lists';
import { BUNDLED_LIBRARY, withTablesInside } from '@main/product/mortality-sources';
import { templateProduct, TEMPLATES } from '@main/product/templates';
import { withValueAt } from '@main/text/paths';
import { pathText } from '@main/text/problem';
import { productWith } from '../support/products';
import { findingsOf } from '../support/review';

const found = (code, parts) => findingsOf(productWith(parts)).filter((it) => it.code === code);
const men = (table) => ({ mortality: { male: table } });
const flat = (q, last = 120) => ({ firstAge: 0, qx: range(0, last).map(() => q) });
const at40 = (rest = {}) => ({ ages: { from: 40, to: 40 }, terms: [10], frequencies: [1], ...rest });
const SAVINGS = [{ kind: 'survival' }, { kind: 'death' }];

describe('a table that stops early', () => {
  const cut = men(flat(0.01, 59));

  it('is an error in just the cells whose cover reaches its last age', () => {
    const parts = { basis: cut, programme: at40({ ages: { from: 48, to: 50 }, terms: [5, 10] }) };
    const [{ severity, path, message, cells }] = found('table-ends-early', parts);
    expect([severity, pathText(path)]).toEqual(['error', 'basis.mortality.male']);
    expect(message.en).toMatch(/stops at age 59.*1 of 6 rates.*man 50, 10\syears/);
    expect(cells).toEqual({ 0: [5] });
  });

  it.each([
    ['cover that ends before', cut, { ages: { from: 49, to: 49 } }, 0],
    ['an age shift', men({ ...flat(0.01, 59), ageShift: 1 }), { ages: { from: 49, to: 49 } }, 1],
    ['cover for life', cut, { terms: ['life'] }, 1],
    ['a pension after the term', cut, { benefits: [{ kind: 'annuity', start: 'term-end' }] }, 1],
    ['a table that has run out', men(flat(0.2, 59)), { terms: ['life'] }, 0],
    ['the bundled tables, for life', {}, { terms: ['life'] }, 0],
  ])('with %s', (_, basis, programme, count) =>
    expect(found('table-ends-early', { basis, programme: at40(programme) })).toHaveLength(count),
  );
});

const rider = (probability, contracts) => ({
  riders: [
    { id: 'r', risk: 'accident', probability, contracts, meanSum: 1, meanClaim: 1, confidence: 0.95, share: 0 },
  ],
});
const cause = (rate) => ({
  basis: {
    ...men(flat(0.01)),
    risks: [{ id: 'c', name: 'C', kind: 'cause', rates: { male: { bands: [{ from: 0, rate }] } } }],
  },
  programme: at40({ benefits: [{ kind: 'event', risk: 'c' }] }),
});
const endingAt = (toAge) => ({
  ...cause(0.001),
  basis: { risks: [{ ...cause(0.001).basis.risks[0], toAge }], ...men(flat(0.01)) },
});
const slope = (change) => ({
  basis: men({ firstAge: 0, qx: range(0, 99).map((age) => 0.02 + change * age) }),
  programme: at40(),
});
// With no interest and no deaths the net premiums add up to exactly the sum.
const saver = (interest, share) => ({
  basis: { interest, ...men(flat(0)) },
  loading: { share },
  programme: at40({ benefits: SAVINGS }),
});
const surrender = (floor) => ({
  programme: at40({ benefits: SAVINGS, surrender: { shareByYear: [1], floorByYear: [floor] } }),
  loading: { share: 0.3 },
});
// The gross rate is 100 · 0.001 / 1.05 = 0.0952 per cent.
const digits = (decimals) => ({
  basis: men(flat(0.001)),
  programme: at40({ terms: [1] }),
  document: { rates: { decimals } },
});
const dated = (year) => ({
  basis: men({ ...flat(0.3), name: `Insured, ${year}` }),
  programme: at40(),
  document: { approval: { date: '2026-01-01' } },
});
const named = (name) => ({ basis: men({ ...flat(0.3), name }), programme: at40() });
const earning = (earnedInterest) => ({
  programme: at40({ benefits: SAVINGS }),
  profitTest: { earnedInterest, requiredReturn: 0.05 },
});
const commission = (first) => ({
  programme: at40(),
  loading: { expenses: [{ base: 'premium', byYear: [first, 0] }] },
});
const REASONS = { mortality: 'a', interest: 'b', expenses: 'c' };

it.each([
  ['cause-exceeds-mortality', cause(0.0101), cause(0.01)],
  ['cause-exceeds-mortality', { ...cause(0), ...rider(0.011, 1e4) }, { ...cause(0), ...rider(0.009, 1e4) }],
  ['risk-never-covered', endingAt(40), endingAt(41)],
  ['negative-reserve', slope(-0.0001), slope(0.0001)],
  ['premiums-exceed-benefits', saver(0, 0.001), saver(0, 0)],
  ['surrender-exceeds-reserve', surrender(1), surrender(0.1)],
  ['no-surrender-values', saver(0.05, 0), surrender(0)],
  ['few-digits', digits(3), digits(4)],
  ['few-digits', digits(3), digits(undefined)],
  ['few-claims', rider(0.001, 9000), rider(0.001, 10_000)],
  ['loss', earning(0.03), earning(0.07)],
  ['first-year-charges', commission(1.1), commission(0.9)],
  ['implausible-interest', { basis: { interest: 0.00045 } }, { basis: { interest: 0 } }],
  ['implausible-interest', { basis: { interest: 0.45 } }, { basis: { interest: 0.15 } }],
  ['table-other-sex', { basis: men({ table: 'russia-1989-female' }) }, {}],
  ['table-old', dated(2010), dated(2011)],
  ['table-untitled', named('rosbris_2022_male_total'), named('Russia, 2022')],
  [
    'missing-reason',
    { document: { reasons: { ...REASONS, interest: ' ' } } },
    { document: { reasons: REASONS } },
  ],
])('%s is found on one side of its line only (%#)', (code, wrong, right) => {
  expect(found(code, wrong)).toMatchObject([{ severity: 'warning' }]);
  expect(found(code, right)).toEqual([]);
});

it('finds a spike in a table', () => {
  const qx = range(0, 99).map((age) => (age === 45 ? 0.05 : 0.0005 * 1.07 ** age));
  expect(found('table-doubtful', { basis: men({ firstAge: 0, qx }) })[0].message.en).toContain('45');
});

describe.each(TEMPLATES.map(({ id }) => id).filter((id) => id !== 'blank'))('the template %s', (id) =>
  it.each(['en', 'ru'])('has no finding but its sample data, in %s', (language) =>
    expect(new Set(findingsOf(templateProduct(id, language)).map(({ code }) => code))).toEqual(
      new Set(id === 'death-cover' ? ['sample-table', 'sample-data'] : ['sample-data']),
    ),
  ),
);

it('knows a sample portfolio when it is renamed, and not when its figures change', () => {
  const product = templateProduct('endowment', 'en');
  const isSample = () => findingsOf(product).some(({ path }) => path[0] === 'portfolio');
  product.portfolio.groups[0].name = 'Ours';
  expect(isSample()).toBe(true);
  product.portfolio.groups[0].policies = 2817;
  expect(isSample()).toBe(false);
});

it('sees a margin that makes a programme cheaper, and a risk without a source', () => {
  const codesOf = (id, margin) => {
    const product = withTablesInside(templateProduct(id, 'en'), BUNDLED_LIBRARY);
    const study = {
      firstAge: 40,
      exposure: [9, 9],
      events: [1, 1],
      method: { kind: 'graduation', lambda: 1, estimated: false },
      margin,
    };
    return findingsOf(withValueAt(product, ['basis', 'mortality', 'male', 'study'], study)).some(
      ({ code }) => code === 'margin-wrong-way',
    );
  };
  expect([
    codesOf('pension', 0.1),
    codesOf('pension', -0.1),
    codesOf('blank', 0.1),
    codesOf('blank', -0.1),
  ]).toEqual([true, false, false, true]);
  const unsourced = withValueAt(templateProduct('credit-life', 'en'), ['basis', 'risks', 0, 'origin'], ' ');
  expect(findingsOf(unsourced).map(({ path }) => path.join())).toContain('basis,risks,0,origin');
});
