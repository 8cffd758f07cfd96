import { readProductFile, withFilesRead } from '../../src-main/files/product-file';
import { itemAt, range, sumOf } from '../../src-main/numeric/lists';
import { rateTables } from '../../src-main/pricing/rate-tables';
import { preparePricing } from '../../src-main/pricing/tariff';
import { BUNDLED_LIBRARY } from '../../src-main/product/mortality-sources';
import type { Product } from '../../src-main/product/schema';
import { validateProduct } from '../../src-main/product/validate';
import { median, type Figure, type Result } from './measure';

const RATES = [0.02, 0.03, 0.04, 0.05, 0.06];
const TABLES = ['russia-1989-male', 'russia-1989-female'];
const [FIRST_AGE, LAST_AGE, TERMS] = [18, 70, 30];
const CELLS = RATES.length * TABLES.length * (LAST_AGE - FIRST_AGE + 1) * TERMS;
const [WARM_UP_MS, MEASURED_MS, FEWEST_RUNS] = [700, 700, 3];

/** The same grid of term cover at each rate of interest, with any fields added. */
const gridOf = (programme: object = {}, rest: object = {}, basis: object = {}): Product[] =>
  RATES.map((interest) =>
    validateProduct({
      format: 1,
      name: 'Term cover',
      basis: {
        interest,
        mortality: { male: { table: TABLES[0] }, female: { table: TABLES[1] } },
        deathPayment: { at: 'period-end', perYear: 1 },
        ...basis,
      },
      programmes: [
        {
          id: 'term',
          benefits: [{ kind: 'death' }],
          ages: { from: FIRST_AGE, to: LAST_AGE },
          terms: range(1, TERMS),
          frequencies: [1],
          ...programme,
        },
      ],
      ...rest,
    }),
  );

const EXPENSES = [
  { base: 'premium', byYear: [0.3, 0.1, 0.03] },
  { base: 'sum', byYear: [0.001] },
  { base: 'policy', byYear: [3000, 600] },
  { base: 'claim', byYear: [5000] },
];

const BALANCE = { kind: 'loan', rate: 0.14, perYear: 12 };
const bands = (...rates: number[]) => ({ bands: rates.map((rate, band) => ({ from: 18 + 12 * band, rate })) });

/** One risk of each kind of table: a cause, one that ends the policy, and one that needs a table of its own. */
const WITH_RISKS = gridOf(
  {
    benefits: [
      { kind: 'death', schedule: BALANCE },
      { kind: 'event', risk: 'accident', schedule: BALANCE },
      { kind: 'event', risk: 'disability', schedule: BALANCE, endsPolicy: true },
      { kind: 'event', risk: 'illness', schedule: BALANCE },
    ],
  },
  {},
  {
    deathPayment: { at: 'period-end', perYear: 12 },
    risks: [
      { id: 'accident', kind: 'cause', rates: { unisex: { shareOfMortality: 0.2 } } },
      { id: 'disability', kind: 'first', rates: { unisex: bands(0.001, 0.002, 0.005, 0.01) } },
      { id: 'illness', kind: 'first', toAge: 65, rates: { unisex: bands(0.0005, 0.002, 0.006) } },
    ],
  },
);

/** Each with the share of the bare loop that it must reach. */
const KINDS: [string, number, Product[]][] = [
  ['Plain term', 0.2, gridOf()],
  ['With maxEndAge', 0.08, gridOf({ maxEndAge: 80 })],
  ['With a refund', 0.08, gridOf({ benefits: [{ kind: 'death' }, { kind: 'premium-refund' }] })],
  ['With expenses', 0.08, gridOf({}, { loading: { share: 0.03, expenses: EXPENSES } })],
  ['Loan balance', 0.08, gridOf({ benefits: [{ kind: 'death', schedule: { kind: 'loan', rate: 0.14 } }] })],
  ['Safety loading', 0.02, gridOf({ safety: { policies: 5000, confidence: 0.95 } })],
  ['Three risks, monthly balance', 0.02, WITH_RISKS],
];

/** What `tarifnik rates` and the window call. Each basis is built anew, and net rates come too. */
const grossRates = (products: readonly Product[]) => (): Float64Array[] =>
  products.flatMap((product) => rateTables(preparePricing(product, BUNDLED_LIBRARY)).map(({ gross }) => gross));

const survivors = TABLES.map((id) => Float64Array.from([...(BUNDLED_LIBRARY.get(id)?.lx ?? []), 0]));

function bareTable(lx: Float64Array, v: number): Float64Array {
  const [D, C, net] = [
    new Float64Array(lx.length),
    new Float64Array(lx.length),
    new Float64Array(CELLS / RATES.length / TABLES.length),
  ];
  for (let age = 0, discount = 1; age < lx.length - 1; age++, discount *= v) {
    D[age] = discount * (lx[age] as number);
    C[age] = discount * v * ((lx[age] as number) - (lx[age + 1] as number));
  }
  for (let age = FIRST_AGE, cell = 0; age <= LAST_AGE; age++) {
    for (let year = age, claims = 0, premiums = 0; year < age + TERMS; year++)
      net[cell++] = (claims += C[year] as number) / (premiums += D[year] as number);
  }
  return net;
}

const byBareLoop = (): Float64Array[] =>
  RATES.flatMap((interest) => survivors.map((lx) => bareTable(lx, 1 / (1 + interest))));

interface Speed {
  cellsPerSecond: number;
  /** The sum of the rates; a dash adds nothing. */
  checksum: number;
}

/** The jobs run in turns, so that a busy moment slows all alike. */
function speedsOf(...jobs: (() => Float64Array[])[]): Speed[] {
  const timesFor = (milliseconds: number) => {
    const times = jobs.map((): number[] => []);
    const end = performance.now() + milliseconds;
    for (let run = 0; run < FEWEST_RUNS || performance.now() < end; run++) {
      jobs.forEach((job, index) => {
        const start = performance.now();
        job();
        itemAt(times, index).push(performance.now() - start);
      });
    }
    return times;
  };
  timesFor(WARM_UP_MS);
  return timesFor(MEASURED_MS).map((times, index) => {
    const tables = itemAt(jobs, index)();
    return {
      cellsPerSecond: (1000 * sumOf(tables, ({ length }) => length)) / median(times),
      checksum: tables.reduce((total, table) => table.reduce((sum, rate) => sum + (rate || 0), total), 0),
    };
  });
}

const millions = ({ cellsPerSecond }: Speed): number => Number((cellsPerSecond / 1e6).toPrecision(3));

export function netRates(): Result {
  const rows = KINDS.map(([name, atLeast, products]) => {
    const [own, bare] = speedsOf(grossRates(products), byBareLoop) as [Speed, Speed];
    return { name, atLeast, own, bare, share: own.cellsPerSecond / bare.cellsPerSecond };
  });
  const { own: plain, bare } = itemAt(rows, 0);
  if (Math.abs(plain.checksum - bare.checksum) > 1e-9)
    throw new Error(`The rates sum to ${plain.checksum}, and the bare loop's to ${bare.checksum}`);
  return {
    json: { ...plain, shares: Object.fromEntries(rows.map(({ name, share }) => [name, share])) },
    figures: rows.map(({ name, atLeast, own, bare, share }): Figure => ({
      name: `${name}, as a share of the bare loop`,
      value: share,
      unit: '',
      atLeast,
      baseline: `${millions(own)} M cells/s; the bare loop: ${millions(bare)} M`,
    })),
  };
}

/** Any product file. Reading it, and the table files that it names, is not timed. */
export async function rates(file: string): Promise<Result> {
  const product = await withFilesRead(await readProductFile(file), file);
  const speed = itemAt(speedsOf(grossRates([product])), 0);
  const baseline = `the gross rates sum to ${speed.checksum}`;
  return {
    json: speed,
    figures: [{ name: 'Rate tables', value: millions(speed), unit: 'M cells/s', baseline }],
  };
}
