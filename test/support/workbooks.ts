import { range } from '@main/numeric/lists';
import { templateProduct, TEMPLATES } from '@main/product/templates';
import { productWith } from './products';

const ages = { from: 30, to: 60, step: 15 };
const male = (source) => ({ male: { table: 'russia-1989-male', ...source } });
const small = ({ programme = {}, ...rest }) =>
  productWith({ ...rest, programme: { ages, terms: [1, 12], frequencies: ['single', 1, 4], ...programme } });

const EXPENSES = [
  { base: 'premium', byYear: [0.2, 0.05] },
  { base: 'sum', byYear: [0.002, 0.001] },
  { base: 'claim', byYear: [900] },
];

const risk = (id, kind, unisex) => ({ id, kind, rates: { unisex } });

export const TEMPLATE_PRODUCTS = Object.fromEntries(TEMPLATES.map(({ id }) => [id, templateProduct(id, 'ru')]));

export const PROFIT_TEST = {
  earnedInterest: 0.07,
  reserveInterest: 0.03,
  requiredReturn: 0.1,
  mortalityFactor: 0.8,
  lapses: [0.2, 0.05],
  expenses: EXPENSES,
};
const surrender = { zillmer: 0.01, shareByYear: [0.5, 0.9] };

/** Products beyond the templates. Each is wholly live. */
export const OTHER_PRODUCTS = {
  schedules: small({
    basis: { mortality: male({ factor: 1.3, ageShift: -3 }), deathPayment: { at: 'period-end', perYear: 7 } },
    loading: { share: 0.1, expenses: EXPENSES, variants: [{ name: 'Agents', share: 0.3 }] },
    document: { language: 'en', rates: { per: 1000, decimals: 2 } },
    programme: {
      benefits: [
        { kind: 'death', deferral: 2, schedule: { kind: 'increasing' } },
        { kind: 'death', amount: 2, schedule: { kind: 'decreasing' } },
        { kind: 'death', schedule: { kind: 'indexed', rate: 0.03 } },
        { kind: 'death', schedule: { kind: 'by-year', values: [0.5, 2] } },
      ],
    },
  }),
  woolhouse: small({
    profitTest: PROFIT_TEST,
    basis: { instalmentMethod: 'woolhouse', interest: -0.02 },
    programme: {
      benefits: [
        {
          kind: 'annuity',
          start: 'term-end',
          perYear: 4,
          timing: 'arrears',
          guarantee: 5,
          schedule: { kind: 'indexed', rate: 0.02 },
        },
      ],
    },
  }),
  continuous: small({
    profitTest: PROFIT_TEST,
    basis: { deathPayment: { at: 'death' } },
    programme: {
      frequencies: ['single', 2, 'continuous'],
      benefits: [
        { kind: 'annuity', start: 'term-end', years: 10, perYear: 'continuous' },
        { kind: 'premium-refund', interest: 0.02, amount: 0.8 },
      ],
    },
  }),
  safety: small({
    basis: { mortality: male({ selectFactors: [0.5] }), deathPayment: { at: 'period-start', perYear: 4 } },
    programme: {
      terms: [15, 'life'],
      payingTerms: [5],
      benefits: [
        { kind: 'death', schedule: { kind: 'increasing' } },
        { kind: 'annuity', amount: 0.1, timing: 'arrears' },
      ],
      safety: { policies: 300, confidence: 0.99 },
    },
  }),
  'select and improving': small({
    basis: {
      mortality: {
        unisex: {
          firstAge: 30,
          qx: range(30, 80).map((age) => 0.001 * 1.09 ** (age - 30)),
          select: { firstAge: 30, qx: range(30, 60).map((age) => [age / 1e5, age / 5e4]) },
          factor: 1.1,
          improvement: { rate: 0.015, baseYear: 2020, issueYear: 2026 },
        },
      },
    },
    programme: { benefits: [{ kind: 'death' }, { kind: 'survival' }] },
  }),
  law: small({
    basis: { mortality: { unisex: { law: 'makeham', A: 0.0007, B: 0.00005, alpha: 0.09, factor: 0.8 } } },
    programme: { terms: ['life'], frequencies: ['single', 1] },
  }),
  'a law with no closed integral': small({
    basis: { mortality: { unisex: { law: 'perks', A: 0.0005, B: 0.00004, alpha: 0.1, D: 0.00003 } } },
    programme: { frequencies: ['single', 1] },
  }),
  'uneven deaths': small({
    basis: { fractionalAges: 'balducci', deathPayment: { at: 'death' } },
    profitTest: PROFIT_TEST,
    programme: {
      surrender,
      benefits: [
        { kind: 'death' },
        { kind: 'fixed-date' },
        { kind: 'annuity', amount: 0.1, perYear: 4, timing: 'arrears', settlement: true },
      ],
    },
  }),
  'safety and a refund': small({
    basis: { deathPayment: { at: 'period-end', perYear: 4 } },
    programme: {
      benefits: [{ kind: 'survival' }, { kind: 'premium-refund' }],
      safety: { policies: 2000, confidence: 0.9 },
    },
  }),
  'six risks': small({
    profitTest: { ...PROFIT_TEST, riskFactor: 1.2 },
    basis: {
      deathPayment: { at: 'period-start', perYear: 24 },
      risks: [
        risk('accident', 'cause', { shareOfMortality: 0.2 }),
        risk('road', 'cause', { rate: 0.0002 }),
        risk('first-group', 'first', { rate: 0.0005, factor: 1.2 }),
        risk('second-group', 'first', { firstAge: 20, qx: range(20, 80).map((age) => age / 2e4) }),
        risk('illness', 'first', { rate: 0.003, selectFactors: [0.75] }),
        risk('injury', 'repeated', { rate: 0.08 }),
      ],
    },
    programme: {
      terms: [{ months: 7 }, { months: 125 }],
      surrender,
      waiver: 'second-group',
      benefits: [
        { kind: 'death', schedule: { kind: 'decreasing', perYear: 12 } },
        { kind: 'survival' },
        ...['accident', 'road', 'illness', 'injury'].map((id) => ({ kind: 'event', risk: id, amount: 0.5 })),
        { kind: 'event', risk: 'first-group', endsPolicy: true },
        { kind: 'annuity', after: 'second-group', perYear: 12, amount: 0.1 },
      ],
    },
  }),
  'terms of sale': {
    ...small({
      loading: {
        share: 0.1,
        expenses: EXPENSES,
        structure: { profit: 0.02 },
        variants: [{ name: 'Bank', share: 0.3, expenses: [EXPENSES[1]] }],
      },
      reserveBasis: { interest: 0.02, mortalityFactor: 1.1 },
      profitTest: { earnedInterest: 0.09, requiredReturn: 0.12, lapses: [0.1], participation: 0.8 },
    }),
    programmes: [
      {
        benefits: [{ kind: 'survival' }, { kind: 'premium-refund' }],
        premiumGrowth: 0.05,
        surrender: { ...surrender, floorByYear: [0.4, 0.6] },
      },
      {
        benefits: [{ kind: 'death' }, { kind: 'survival' }],
        basis: { interest: { byTerm: [{ upTo: 5, rate: 0.12 }, { rate: 0.04 }] } },
      },
      {
        benefits: [
          { kind: 'death' },
          {
            kind: 'annuity',
            start: 'term-end',
            perYear: 4,
            basis: { interest: 0.03, mortality: { ...male({ factor: 0.7 }), female: { table: 'sult' } } },
          },
        ],
        basis: { interest: { byYear: [0.12, 0.08, 0.05] }, deathPayment: { at: 'death' } },
        loading: { share: 0.07, referenceSum: 100_000 },
      },
    ].map((it, place) => ({ id: `p${place}`, ages, terms: [3, 12], frequencies: ['single', 4], ...it })),
  },
  'three lives': small({
    profitTest: PROFIT_TEST,
    programme: {
      status: 'last-death',
      lives: ['male', 'female', 'male'],
      surrender,
      benefits: [{ kind: 'death' }, { kind: 'survival' }],
    },
  }),
  'last death': small({
    profitTest: PROFIT_TEST,
    basis: { deathPayment: { at: 'death' } },
    loading: { expenses: EXPENSES },
    programme: {
      status: 'last-death',
      premiumsUntil: 'first-death',
      benefits: [
        { kind: 'death' },
        { kind: 'reversionary-annuity', perYear: 12, amount: 0.1 },
        { kind: 'annuity', start: 'term-end', guarantee: 3, amount: 0.1 },
      ],
    },
  }),
};
