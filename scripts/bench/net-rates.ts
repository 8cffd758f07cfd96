import { itemAt, range } from '../../src-main/numeric/lists';
import { rateTables } from '../../src-main/pricing/rate-tables';
import { preparePricing } from '../../src-main/pricing/tariff';
import { BUNDLED_LIBRARY } from '../../src-main/product/mortality-sources';
import { validateProduct } from '../../src-main/product/validate';
import { median, type Result } from './measure';

const RATES = [0.02, 0.03, 0.04, 0.05, 0.06];
const TABLES = ['russia-1989-male', 'russia-1989-female'];
const [FIRST_AGE, LAST_AGE, TERMS] = [18, 70, 30];
const CELLS = RATES.length * TABLES.length * (LAST_AGE - FIRST_AGE + 1) * TERMS;
const [WARM_UPS, RUNS] = [1500, 1001];

const products = RATES.map((interest) =>
  validateProduct({
    format: 1,
    name: 'Term cover',
    basis: {
      interest,
      mortality: { male: { table: TABLES[0] }, female: { table: TABLES[1] } },
      deathPayment: { at: 'period-end', perYear: 1 },
    },
    programmes: [
      {
        id: 'term',
        benefits: [{ kind: 'death' }],
        ages: { from: FIRST_AGE, to: LAST_AGE },
        terms: range(1, TERMS),
        frequencies: [1],
      },
    ],
  }),
);

/** What `tarifnik rates` and the window call: each basis is built anew, and gross rates come too. */
const byProduct = (): Float64Array[] =>
  products.flatMap((product) => rateTables(preparePricing(product, BUNDLED_LIBRARY)).map(({ net }) => net));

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

export function netRates(): Result {
  const jobs = [byProduct, byBareLoop];
  const times = jobs.map((): number[] => []);
  // In turns, so that a busy moment slows both alike.
  for (let run = -WARM_UPS; run < RUNS; run++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job();
      if (run >= 0) itemAt(times, index).push(performance.now() - start);
    });
  }
  const [cellsPerSecond = 0, bare = 0] = times.map((it) => (1000 * CELLS) / median(it));
  const [checksum = 0, expected = 0] = jobs.map((job) =>
    job().reduce((total, table) => table.reduce((sum, rate) => sum + rate, total), 0),
  );
  if (Math.abs(checksum - expected) > 1e-9)
    throw new Error(`The rates sum to ${checksum}, and the bare loop's to ${expected}`);
  return {
    json: { cellsPerSecond, checksum },
    figures: [
      {
        name: 'Net rates, 15,900 cells',
        value: cellsPerSecond / 1e6,
        unit: 'M cells/s',
        baseline: `a bare typed-array loop: ${Math.round(bare / 1e6)} M cells/s`,
      },
      { name: '  as a share of the bare loop', value: cellsPerSecond / bare, unit: '', atLeast: 0.25 },
    ],
  };
}
