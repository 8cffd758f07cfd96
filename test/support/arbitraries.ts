import fc from 'fast-check';

export const seeded = (numRuns: number) => ({ seed: 20261220, numRuns, endOnFailure: true });

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const stepped = (min: number, max: number, step: number) =>
  fc
    .integer({ min: Math.round(min / step), max: Math.round(max / step) })
    .map((count) => Number((count * step).toPrecision(10)));

export const interest = fc.oneof(fc.constantFrom(0, -0.005, -0.1, 1e-9, 0.25), stepped(-0.03, 0.15, 0.0025));

export const deathPayment = fc.oneof(
  fc.constant({ at: 'death' }),
  fc.record({
    at: fc.constantFrom('period-start', 'period-end'),
    perYear: fc.constantFrom(1, 1, 2, 4, 5, 12, 120),
  }),
);

export const bundledTable = fc
  .constantFrom('russia-1989-male', 'russia-1989-female', 'sult', 'textbook')
  .map((table) => ({ table }));

export const law = fc.constantFrom(
  { law: 'de-moivre', omega: 110 },
  { law: 'de-moivre', omega: 104.4 },
  { law: 'gompertz', B: 8e-5, alpha: 0.09 },
  { law: 'makeham', A: 0.001, B: 4e-5, alpha: 0.095, omega: 105 },
  { law: 'makeham-2', A: 0.0005, H: 2e-5, B: 4e-5, alpha: 0.09, omega: 115 },
  { law: 'weibull', k: 2e-11, n: 5, omega: 120 },
  { law: 'perks', A: 0.001, B: 3e-5, alpha: 0.1, D: 4e-5, K: 0.5, omega: 112 },
  { law: 'erlang', a: 35, omega: 108 },
);

const blend = fc
  .record({
    male: fc.constant({ table: 'russia-1989-male' }),
    female: bundledTable,
    maleShare: stepped(0, 1, 0.1),
    atAge: optional(fc.constant(30)),
  })
  .map((it) => ({ blend: it }));

const selectTable = fc.constant({
  firstAge: 12,
  qx: Array.from({ length: 92 }, (_, row) => 0.0005 * 1.07 ** row),
  select: {
    firstAge: 10,
    qx: Array.from({ length: 91 }, (_, row) => [0.0002 * 1.07 ** row, 0.0003 * 1.07 ** row]),
  },
});

const improvement = fc.constantFrom(
  { rate: 0.01, baseYear: 2020, issueYear: 2026 },
  {
    scale: { name: 'By age', firstAge: 40, rates: [[0.02], [0.015], [0.01]] },
    baseYear: 2026,
    issueYear: 2026,
  },
  {
    scale: {
      firstAge: 50,
      firstYear: 2024,
      rates: [
        [0.02, 0.01, -0.01],
        [0.015, 0.012, 0.005],
      ],
    },
    baseYear: 2022,
    issueYear: 2025,
  },
);

const adjustments = fc.record({
  ageShift: optional(fc.integer({ min: -2, max: 3 })),
  factor: optional(fc.constantFrom(0.6, 1.5, 4)),
  selectFactors: optional(fc.constantFrom([0.5], [0.5, 0.8])),
  improvement: optional(improvement),
});

export const mortalitySource = fc
  .tuple(fc.oneof(bundledTable, law, blend, selectTable), optional(adjustments))
  .map(([origin, adjusted]) => ({ ...origin, ...adjusted }));

export const basisWith = (source, fractionalAges = fc.constantFrom('uniform', 'constant-force', 'balducci')) =>
  fc.record({
    interest,
    mortality: fc.record({ male: source, female: source }),
    deathPayment,
    fractionalAges,
    instalmentMethod: fc.constantFrom('exact', 'exact', 'woolhouse'),
  });

export const plainBasis = basisWith(bundledTable, fc.constant('uniform'));

export const layout = fc.record({
  ages: fc
    .tuple(fc.integer({ min: 20, max: 60 }), fc.integer({ min: 0, max: 37 }))
    .map(([from, more]) => ({ from, to: from + more })),
  terms: fc.constantFrom([1, 7], [12, 95], ['life'], [15, 'life', { toAge: 80 }]),
  payingTerms: optional(fc.constantFrom([5], ['term', 3])),
  frequencies: fc.shuffledSubarray(['single', 1, 2, 4, 12, 'continuous'], { minLength: 1, maxLength: 2 }),
});

export const language = fc.constantFrom('ru', 'en');
export const loadingShare = stepped(0, 0.6, 0.05);

/** As a file would hold it: no undefined fields. */
export const asJson = (value) => JSON.parse(JSON.stringify(value));

const amount = optional(fc.constantFrom(0.5, 2));
const growth = fc.constantFrom(
  { kind: 'level' },
  { kind: 'increasing' },
  { kind: 'indexed', rate: 0.04 },
  { kind: 'by-year', values: [0.25, 0.25, 0.5, 1] },
);
const schedule = fc.oneof(
  growth,
  fc.constantFrom({ kind: 'decreasing' }, { kind: 'loan', rate: 0.12 }, { kind: 'loan', rate: 0 }),
);
const payments = {
  amount,
  perYear: fc.constantFrom(1, 2, 4, 12, 'continuous'),
  timing: fc.constantFrom('advance', 'arrears'),
};
const ofKind = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), amount, ...fields });
const annuity = { ...payments, schedule: optional(growth), settlement: optional(fc.constant(true)) };

export const benefit = fc.oneof(
  ofKind('death', { deferral: optional(fc.constantFrom(2, 10)), schedule: optional(schedule) }),
  ofKind('survival'),
  ofKind('fixed-date'),
  ofKind('annuity', { ...annuity, guarantee: optional(fc.constant(5)) }),
  ofKind('annuity', {
    ...annuity,
    start: fc.constant('term-end'),
    years: optional(fc.constantFrom(3, 20)),
    guarantee: optional(fc.constant(5)),
  }),
  ofKind('family-income', payments),
  ofKind('premium-refund', { amount: optional(fc.constant(0.5)), interest: optional(fc.constant(0.01)) }),
);

export const reversionary = ofKind('reversionary-annuity', payments);

export const severalLives = fc.record({
  status: fc.constantFrom('first-death', 'last-death'),
  lives: fc.constantFrom(['male', 'female'], ['female', 'male'], ['male', 'female', 'male']),
  premiumsUntil: optional(fc.constant('first-death')),
  ageDifferences: fc.constantFrom([0], [-1], [2]),
});

export const EXPENSES = [
  { name: 'Commission', base: 'premium', byYear: [0.3, 0.1, 0.03] },
  { name: 'Tax', base: 'premium', byYear: [0.02] },
  { name: 'Administration', base: 'sum', byYear: [0.002, 0.001] },
  { name: 'Paperwork', base: 'policy', byYear: [1500, 500] },
  { name: 'Claims', base: 'claim', byYear: [5000] },
];

export const loading = fc.oneof(
  fc.record({
    share: fc.constantFrom(0, 0.1, 0.25),
    variants: optional(fc.constant([{ name: 'Direct', share: 0.05 }])),
    expenses: optional(fc.subarray(EXPENSES)),
  }),
  fc.record({ shareByYear: fc.constant([0.4, 0.1]), expenses: optional(fc.subarray(EXPENSES)) }),
);

const BANDS = [
  { from: 0, rate: 0.002 },
  { from: 45, rate: 0.01 },
  { from: 60, rate: 0.04 },
];

const riskSource = fc
  .tuple(
    fc.constantFrom(
      { rate: 0.003 },
      { rate: 0 },
      { bands: BANDS },
      { shareOfMortality: 0.3 },
      { firstAge: 0, qx: Array.from({ length: 135 }, (_, age) => 0.0004 * 1.05 ** age) },
    ),
    fc.constantFrom({}, {}, {}, { factor: 1.5 }, { factor: 30 }, { selectFactors: [0.5, 0.8] }),
  )
  .map(([source, adjustments]) => ({ ...source, ...adjustments }));

const RISK_KINDS = {
  accident: 'cause',
  road: 'cause',
  disability: 'first',
  illness: 'first',
  injury: 'repeated',
};

export const risks = fc.record({
  risks: fc.tuple(
    ...Object.entries(RISK_KINDS).map(([id, kind]) =>
      fc.record({
        id: fc.constant(id),
        kind: fc.constant(kind),
        index: optional(fc.constant(id.slice(0, 3))),
        toAge: optional(fc.constant(65)),
        rates: fc.record({ unisex: riskSource, male: optional(riskSource) }),
      }),
    ),
  ),
  riskRates: fc.constantFrom('independent', 'dependent'),
});

export const steppedSchedule = fc.constantFrom(
  { kind: 'decreasing', perYear: 12 },
  { kind: 'loan', rate: 0.18, perYear: 12 },
  { kind: 'loan', rate: 0.1, perYear: 4 },
  { kind: 'loan', rate: 0, perYear: 2 },
);

export const eventWith = (schedules) =>
  fc.oneof(
    ofKind('event', { risk: fc.constantFrom(...Object.keys(RISK_KINDS)), schedule: optional(schedules) }),
    ofKind('event', { risk: fc.constantFrom(...Object.keys(RISK_KINDS)) }),
    ofKind('event', {
      risk: fc.constantFrom('disability', 'illness'),
      endsPolicy: fc.constant(true),
      schedule: optional(schedules),
    }),
    ofKind('annuity', { ...payments, after: fc.constant('disability'), schedule: optional(growth) }),
  );

export const event = eventWith(schedule);

export const whoPays = fc.constantFrom(
  {},
  {},
  { waiver: 'disability' },
  { status: 'payer', ageDifferences: [3] },
  { status: 'payer', waiver: 'illness', ageDifferences: [-2] },
);

export const monthlyClaims = fc.oneof(
  fc.constant({ at: 'death' }),
  fc.record({ at: fc.constantFrom('period-start', 'period-end'), perYear: fc.constantFrom(12, 24) }),
);

export const monthlyBenefit = fc.oneof(
  benefit,
  ofKind('death', { schedule: steppedSchedule, deferral: optional(fc.constant(1)) }),
);

export const monthlyLayout = fc.record({
  ages: fc.constantFrom({ from: 30, to: 50, step: 20 }, { from: 63, to: 98, step: 35 }),
  terms: fc.constantFrom(
    [{ months: 7 }, { months: 31 }],
    [{ months: 6 }, 2, { months: 66 }],
    [3, { months: 48 }],
  ),
  payingTerms: optional(fc.constantFrom([{ months: 5 }], ['term', { months: 14 }])),
  frequencies: fc.shuffledSubarray(['single', 1, 2, 4, 12, 'continuous'], { minLength: 1, maxLength: 2 }),
});

const basisOfRisks = (basis) => fc.tuple(basis, risks).map(([basis, risks]) => ({ ...basis, ...risks }));
const someBasis = fc
  .oneof(plainBasis, basisWith(mortalitySource))
  .filter(({ deathPayment }) => !(deathPayment.perYear > 12));
const programmeOf = (benefit, ...parts) =>
  fc
    .tuple(fc.array(benefit, { minLength: 1, maxLength: 4 }), ...parts)
    .map(([benefits, ...rest]) => Object.assign({ benefits }, ...rest));

/** The basis and the programme of a product with risks, and of one in months, with or without risks. */
export const withRisks = fc.record({
  basis: basisOfRisks(someBasis),
  programme: programmeOf(fc.oneof(benefit, event, event), whoPays, layout),
  loading,
});

export const inMonths = fc.record({
  basis: basisOfRisks(
    fc.tuple(someBasis, monthlyClaims).map(([basis, deathPayment]) => ({ ...basis, deathPayment })),
  ),
  programme: fc.oneof(
    programmeOf(monthlyBenefit, fc.oneof(fc.constant({}), fc.constant({}), severalLives), monthlyLayout),
    programmeOf(fc.oneof(monthlyBenefit, eventWith(steppedSchedule)), whoPays, monthlyLayout),
  ),
  loading,
});

const anyInterest = fc.oneof(
  interest,
  fc.constantFrom(
    { byYear: [0.16, 0.12, 0.12, 0, 0.04] },
    { byYear: [-0.005, 0.03] },
    { byTerm: [{ upTo: 5, rate: 0.11 }, { upTo: 10, rate: 0.07 }, { rate: 0.04 }] },
    { byTerm: [{ upTo: 1.5, rate: 0 }, { rate: 0.03 }] },
  ),
);

const channels = fc.record({
  share: fc.constant(0.2),
  structure: optional(fc.constant({ commission: 0.05, profit: 0.03 })),
  expenses: optional(fc.subarray(EXPENSES)),
  variants: fc.tuple(
    fc.record({
      name: fc.constant('Bank'),
      share: fc.constant(0.3),
      expenses: optional(fc.subarray(EXPENSES)),
    }),
    fc.constant({ name: 'Direct', share: 0.05, structure: { profit: 0.01 } }),
  ),
});

const pension = fc.record({
  basis: someBasis,
  programme: programmeOf(
    fc.oneof(ofKind('death'), ofKind('premium-refund'), ofKind('survival')),
    fc.constantFrom({}, {}, {}, { status: 'last-death' }),
    layout,
  ).chain((programme) =>
    ofKind('annuity', {
      ...annuity,
      start: fc.constant('term-end'),
      years: optional(fc.constant(10)),
      guarantee: optional(fc.constant(5)),
      basis: fc.record({
        interest: optional(anyInterest),
        mortality: optional(fc.record({ male: mortalitySource, female: bundledTable })),
      }),
    }).map((own) => ({ ...programme, benefits: [own, ...programme.benefits.slice(1)] })),
  ),
});

/** Any of the above on terms of sale, with a second programme that may have a basis and a loading of its own. */
export const onSaleTerms = fc
  .record({
    parts: fc.oneof(
      fc.record({
        basis: someBasis,
        programme: programmeOf(benefit, fc.oneof(fc.constant({}), fc.constant({}), severalLives), layout),
      }),
      withRisks,
      inMonths,
      pension,
    ),
    interest: anyInterest,
    loading: fc.oneof(loading, channels),
    premiumGrowth: optional(fc.constantFrom(0.06, -0.1)),
    floorByYear: optional(fc.constant([0.3, 0.6])),
    second: optional(
      fc.record({
        basis: optional(
          fc.record({
            interest: optional(anyInterest),
            mortality: optional(fc.record({ female: mortalitySource })),
            deathPayment: optional(monthlyClaims),
          }),
        ),
        loading: optional(channels),
      }),
    ),
    test: fc.record({
      reserveInterest: optional(fc.constant(0.03)),
      participation: optional(fc.constant(0.8)),
      expenses: optional(fc.subarray(EXPENSES)),
    }),
    reserveBasis: optional(
      fc.constantFrom({ interest: 0.02 }, { mortalityFactor: 1.2 }, { interest: 0.02, mortalityFactor: 1.1 }),
    ),
  })
  .map(
    ({
      parts: { basis, programme },
      interest,
      loading,
      premiumGrowth,
      floorByYear,
      second,
      test,
      reserveBasis,
    }) =>
      asJson({
        format: 1,
        name: 'Test',
        basis: { ...basis, interest },
        loading,
        programmes: [
          {
            id: 'p',
            ...programme,
            ages: { ...programme.ages, step: 30 },
            naturalPremium: programme.benefits.some(({ kind }) => kind === 'death'),
            premiumGrowth,
            surrender: { zillmer: 0.01, shareByYear: [0.6, 1], floorByYear },
          },
          ...(second
            ? [
                {
                  id: 'second',
                  benefits: [{ kind: 'death' }],
                  ages: { from: 40, to: 41 },
                  terms: [3, 12],
                  ...second,
                },
              ]
            : []),
        ],
        reserveBasis,
        profitTest: { earnedInterest: 0.07, requiredReturn: 0.1, mortalityFactor: 0.8, lapses: [0.1], ...test },
        document: { sections: { projection: true } },
      }),
  );
