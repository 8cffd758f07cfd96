import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { quoteReport } from '@main/justification/report';
import { range, sumOf } from '@main/numeric/lists';
import { pricePolicy } from '@main/pricing/quote';
import { policyAt, rateTables } from '@main/pricing/rate-tables';
import { asJson, inMonths, seeded, withRisks } from '../support/arbitraries';
import { expectClose, priced, pricingOf, productWith, refusalOf } from '../support/products';

// Expected values are worked out here from a table of three ages.
const Q = [0.1, 0.2, 0.3];
const MORTALITY = { male: { firstAge: 40, qx: [...Q, 1] } };
const V = 1 / 1.05;
const risk = (id, kind, rate, more = {}) => ({ id, kind, rates: { unisex: { rate } }, ...more });
const RISKS = [
  risk('accident', 'cause', 0.04),
  risk('illness', 'first', 0.05),
  risk('injury', 'repeated', 1.5),
];
const event = (id, more = {}) => ({ kind: 'event', risk: id, ...more });

const product = (programme, basis = {}, rest = {}) =>
  productWith({ basis: { mortality: MORTALITY, risks: RISKS, ...basis }, programme, ...rest });
const report = (data, policy) => quoteReport(data, priced(data, { term: 2, ...policy }), 'en');

describe('risks', () => {
  it('holds a reserve for waived premiums, and makes no profit on the pricing basis', () => {
    const test = { profitTest: { earnedInterest: 0.05, requiredReturn: 0.1, expenses: [] } };
    const data = product({ benefits: [{ kind: 'survival' }], waiver: 'illness' }, {}, test);
    const { net, reserves, profit } = report(data, { frequency: 1 });
    expectClose(net, (0.9 * 0.8 * V * V) / (1 + 0.9 * 0.95 * V));
    expectClose(reserves[1].net, 0.8 * V - net);
    expectClose(reserves[1].afterEvent.illness, 0.8 * V);
    expectClose(profit.years[0].reserve, 0.9 * (0.8 * V - 0.95 * net));
    for (const amount of profit.signature) expectClose(amount, 0);
  });

  it('lets only policies with no event lapse, and expects the risks at their own factor', () => {
    const test = { earnedInterest: 0.05, requiredReturn: 0.1, expenses: [], lapses: [0.25], riskFactor: 2 };
    const data = product({ benefits: [{ kind: 'survival' }], waiver: 'illness' }, {}, { profitTest: test });
    const { net, profit } = report(data, { frequency: 1 });
    const [paying, waived] = [0.9 * 0.9 * 0.75, 0.9 * 0.1];
    expectClose(profit.years[1].premiums, 1.05 * net * paying);
    expectClose(profit.years[1].benefits, 0.8 * (paying + waived));
  });

  it('reserves for a disability annuity in payment', () => {
    const data = product({ benefits: [{ kind: 'annuity', after: 'illness', timing: 'arrears' }] });
    const { net, reserves } = report(data);
    expectClose(net, 0.9 * 0.05 * V + 0.72 * (1 - 0.95 ** 2) * V * V);
    expectClose(reserves[1].afterEvent.illness, 1 + 0.8 * V);
  });

  it('finds the variance over kinds of exit and Poisson claims', () => {
    const benefits = [
      { kind: 'death' },
      event('accident', { amount: 2 }),
      event('illness', { amount: 0.5, endsPolicy: true }),
      event('injury', { amount: 0.1 }),
    ];
    const safety = { policies: 100, confidence: 0.9, quantile: 2 };
    const { net, loadedNet, reserves } = report(product({ benefits, safety }, { riskRates: 'dependent' }));

    // Every way in which the policy can end: its chance, the sum then paid, and the time spent in force.
    const STEPS = 2000;
    const endings = [[0.85 * 0.75, 0, 2]];
    for (const [year, entering] of [1, 0.85].entries())
      for (const [chance, sum] of [
        [Q[year] - 0.04, 1],
        [0.04, 3],
        [0.05, 0.5],
      ])
        for (const step of range(1, STEPS))
          endings.push([(entering * chance) / STEPS, sum * V ** (year + 1), year + (step - 0.5) / STEPS]);
    const stream = (time, v) => (1 - v ** time) / -Math.log(v);
    const meanOf = (value) =>
      sumOf(endings, ([chance, sum, time]) => chance * value(sum + 0.15 * stream(time, V), time));
    const mean = meanOf((paid) => paid);
    const variance = meanOf((paid, time) => (paid - mean) ** 2 + 0.015 * stream(time, V * V));
    expectClose(net, mean, 1e-8);
    expectClose(reserves[0].variance, variance, 1e-8);
    expectClose(loadedNet, mean + 0.2 * Math.sqrt(variance), 1e-8);
  });

  it('moves the risks’ rates in the sensitivity test', () => {
    const { sensitivity } = report(product({ benefits: [event('accident')] }, {}, { sensitivity: {} }), {
      term: 1,
    });
    const { down, up } = sensitivity.find(({ factor }) => factor === 'risks');
    expectClose(down.gross, 0.036 * V);
    expectClose(up.gross, 0.044 * V);
  });

  it('needs a waiver’s rates only while instalments are due', () => {
    const short = [{ id: 'illness', kind: 'first', rates: { male: { firstAge: 40, qx: [0.05, 0.05] } } }];
    const data = product({ waiver: 'illness' }, { risks: short });
    expectClose(
      priced(data, { term: 3, paying: 2, frequency: 1 }).premiums.instalmentFactor,
      1 + 0.9 * 0.95 * V,
    );
    expect(refusalOf(() => priced(data, { term: 3, frequency: 1 }))).toContain('no rate at age 42');
  });

  it('prices every pair of sexes for a payer, whose age limits no term', () => {
    const programme = {
      status: 'payer',
      ages: { from: 5, to: 5 },
      ageDifferences: [60],
      terms: [10],
      maxEndAge: 18,
    };
    const tables = rateTables(pricingOf(productWith({ programme })));
    expect(tables.map(({ sexes }) => sexes.join())).toEqual([
      'male,male',
      'male,female',
      'female,male',
      'female,female',
    ]);
    expectClose(tables[1].gross[0], priced(productWith(), { lives: ['male:5'] }).premiums.gross);
  });

  const bands = (from) => [
    { id: 'illness', name: 'Illness', kind: 'first', rates: { unisex: { bands: [{ from, rate: 0.01 }] } } },
  ];
  const listed = [{ id: 'illness', kind: 'first', rates: { male: { firstAge: 40, qx: [0.01] } } }];
  const safety = { policies: 100, confidence: 0.9 };
  it.each([
    [
      { benefits: [event('illness')] },
      { risks: listed },
      /basis.risks\[0\].rates.male: .*“illness” has no rate at age 41.*"toAge": 41/,
    ],
    [
      { benefits: [event('illness')] },
      { risks: bands(41) },
      /rates.unisex: .*“Illness” has no rate at age 40.*raise the entry ages/,
    ],
    [
      { benefits: [event('illness')] },
      { risks: listed, mortality: { female: MORTALITY.male } },
      /no rates for women. Add "female"/,
    ],
    [
      { benefits: [event('accident', { endsPolicy: true })] },
      {},
      /benefits\[0\].endsPolicy: .*cause of death.*Remove "endsPolicy"/,
    ],
    [
      { benefits: [event('ilness')] },
      {},
      /benefits\[0\].risk: The basis has no risk "ilness". Choose one of "accident", "illness"/,
    ],
    [{ waiver: 'injury' }, {}, /waiver: .*can occur many times/],
    [
      { waiver: 'illness', benefits: [event('illness', { endsPolicy: true })] },
      {},
      /waiver: .*ends the policy/,
    ],
    [{ benefits: [{ kind: 'annuity', after: 'illness', guarantee: 2 }] }, {}, /guarantee: .*Remove it/],
    [
      { benefits: [event('illness')], status: 'last-death' },
      {},
      /status: Risks and a waiver concern one insured/,
    ],
    [{ waiver: 'illness', safety }, {}, /safety: The safety loading cannot be combined with a waiver/],
    [{}, { risks: [risk('a', 'first', 5)] }, /rates.unisex.rate: This is a probability/],
    [
      {},
      {
        risks: [
          {
            ...RISKS[1],
            rates: {
              male: {
                bands: [
                  { from: 30, rate: 0 },
                  { from: 30, rate: 0 },
                ],
              },
            },
          },
        ],
      },
      /bands\[1\].from/,
    ],
    [
      {},
      { risks: [{ ...RISKS[1], rates: { male: { table: 'sult' } } }] },
      /male.table: This is a mortality table/,
    ],
  ])('refuses %j', (programme, basis, message) => {
    const layout = { ages: { from: 40, to: 40 }, terms: [2] };
    expect(refusalOf(() => rateTables(pricingOf(product({ ...layout, ...programme }, basis))))).toMatch(
      message,
    );
  });
});

describe('months', () => {
  const MONTH_END = { deathPayment: { at: 'period-end', perYear: 12 } };
  const loan = [{ kind: 'death', schedule: { kind: 'loan', rate: 0.12, perYear: 12 } }];

  it('follows a loan month by month', () => {
    const { net, byMonth } = report(product({ benefits: loan }, MONTH_END), { term: '3m' });
    const payment = 0.01 / (1 - 1.01 ** -3);
    const balances = [1, 1.01 - payment, (1.01 - payment) * 1.01 - payment];
    balances.forEach((balance, month) => {
      expectClose(byMonth[month].balance, balance);
      expectClose(byMonth[month].cost, ((balance * (0.1 / 12)) / (1 - (0.1 * month) / 12)) * V ** (1 / 12));
    });
    expectClose(
      net,
      sumOf(byMonth, ({ presentValue }) => presentValue),
    );
  });

  it('ends the reserves and the profit test with a broken term', () => {
    const test = { profitTest: { earnedInterest: 0.1, requiredReturn: 0.2, expenses: [] } };
    const { net, reserves, profit } = report(product({ benefits: [{ kind: 'survival' }] }, MONTH_END, test), {
      term: '18m',
    });
    const alive = 0.9 * 0.9;
    expect(reserves.map(({ time }) => time)).toEqual([0, 1, 1.5]);
    expectClose(reserves[2].net, 1);
    const held = alive * V ** 0.5;
    const signature = [1.1 * net - held, held * 1.1 ** 0.5 - alive];
    expectClose(profit.signature[1], signature[1]);
    expectClose(profit.npv, signature[0] / 1.2 + signature[1] / 1.2 ** 1.5);
  });

  it.each([
    [
      { terms: [1, { months: 7 }] },
      {},
      /terms\[1\]: A term of 7 months needs claims that are paid at least monthly. .*deathPayment/,
    ],
    [{ benefits: loan }, {}, /schedule.perYear: A sum that steps down within a year needs claims/],
    [
      { benefits: [{ kind: 'death', schedule: { kind: 'decreasing', perYear: 4 } }], terms: [{ months: 7 }] },
      MONTH_END,
      /every 3 months, and 7 months is not/,
    ],
    [
      { terms: [{ months: 7 }], frequencies: [4] },
      { ...MONTH_END, instalmentMethod: 'woolhouse' },
      /Woolhouse.*instalmentMethod/,
    ],
    [
      { terms: [{ months: 7 }], benefits: [{ kind: 'annuity', start: 'term-end' }] },
      MONTH_END,
      /deferred annuity.*whole years/,
    ],
  ])('refuses %j', (programme, basis, message) => {
    expect(refusalOf(() => pricingOf(product(programme, basis)))).toMatch(message);
  });

  it('refuses a quote in months on yearly claims', () => {
    expect(refusalOf(() => priced(productWith(), { term: '7m' }))).toMatch(/^term: A term of 7 months needs/);
  });
});

it.each([
  ['risks', withRisks],
  ['months', inMonths],
])(
  'with %s, a table’s cell is its quote, parts add up, the fund closes and the pricing basis gives no profit',
  (_, parts) => {
    const property = fc.property(parts, fc.nat(), ({ basis, programme }, pick) => {
      const profitTest = { earnedInterest: basis.interest, requiredReturn: 0.1, expenses: [] };
      const data = asJson(productWith({ basis, programme, profitTest }));
      let pricing, table;
      try {
        [table] = rateTables((pricing = pricingOf(data)), () => true);
      } catch (error) {
        fc.pre(!error.problems);
        throw error;
      }
      const cell = pick % table.net.length;
      fc.pre(table.net[cell] > 1e-6);
      const quote = quoteReport(data, pricePolicy(pricing.tariffs[0], policyAt(table, cell, 1)), 'en');
      expectClose(quote.net, table.net[cell], 1e-9);
      expectClose(
        sumOf(table.parts, (part) => part[cell]),
        quote.net,
        1e-9,
      );
      const scale = 1e-9 * Math.max(1, ...quote.reserves.map(({ benefits }) => Math.abs(benefits)));
      expectClose(
        sumOf(quote.projection, ({ discounted }) => discounted),
        0,
        0,
        scale,
      );
      for (const profit of quote.profit.signature) expectClose(profit, 0, 0, scale);
    });
    fc.assert(property, seeded(60 * Number(process.env.RUNS ?? 1)));
  },
);
