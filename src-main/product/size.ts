import { SEXES } from '../mortality/table';
import { sumOf } from '../numeric/lists';
import { words, type Words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import { problemIf, type Problem } from '../text/problem';
import { DEFAULT_LAYOUT, scenariosOf } from './defaults';
import { LIMITS } from './limits';
import { lengthOf } from './months';
import { productFor } from './own-terms';
import { showsParts, usesRisks } from './risk-use';
import type { Product, Programme } from './schema';
import { isPrinted } from './sections';

// Counted from the product alone, because merely laying out tables far past the limit would exhaust the memory.

const countOf = ({ from, to, step = 1 }: NonNullable<Programme['ages']> = DEFAULT_LAYOUT.ages): number =>
  Math.max(0, Math.floor((to - from) / step) + 1);

const sourcesOf = ({ basis }: Product) => SEXES.flatMap((sex) => basis.mortality[sex] ?? []);

function rowsOf(product: Product, { status, lives, ages, secondAges, ageDifferences }: Programme): number {
  if (!status) return countOf(ages) * sourcesOf(product).length;
  const pairs = status === 'payer' && !lives ? sourcesOf(product).length ** 2 : 1;
  return pairs * countOf(ages) * (secondAges ? countOf(secondAges) : (ageDifferences?.length ?? 1));
}

const columnsOf = ({
  terms = DEFAULT_LAYOUT.terms,
  frequencies = DEFAULT_LAYOUT.frequencies,
  payingTerms,
}: Programme): number =>
  terms.length * sumOf(frequencies, (frequency) => (frequency === 'single' ? 1 : (payingTerms?.length ?? 1)));

const loadingsOf = ({ loading }: Product): number => 1 + (loading?.variants?.length ?? 0);

/** Adds up a figure of each programme, on its own basis and loading. */
const overProgrammes = (product: Product, figure: (own: Product, programme: Programme) => number): number =>
  sumOf(product.programmes, (it) => figure(productFor(product, it), it));

const cellsOf = (product: Product, withParts = false): number =>
  overProgrammes(
    product,
    (own, it) =>
      loadingsOf(own) *
      rowsOf(own, it) *
      columnsOf(it) *
      (withParts && showsParts(own, it) ? it.benefits.length + 1 : 1),
  );

const USUAL_OMEGA = 110;
const SURRENDER_AGES = 5;

/** Roughly how long each of a programme's terms runs. */
function yearsOf(
  product: Product,
  { ages = DEFAULT_LAYOUT.ages, terms = DEFAULT_LAYOUT.terms }: Programme,
): number[] {
  const omegas = sourcesOf(product).map((it) => ('omega' in it && it.omega) || USUAL_OMEGA);
  const left = Math.max(1, Math.max(...omegas) - (ages.from + ages.to) / 2);
  return terms.map((term) => Math.min(Math.ceil(lengthOf(term) ?? left), left));
}

/** How often one year of one life is looked into, where its deaths are not uniform. */
function looksInYear(
  { basis: { deathPayment } }: Product,
  { benefits, frequencies = [], safety }: Programme,
): number {
  const periods = deathPayment.at === 'death' ? 20 : deathPayment.perYear;
  const refunds = benefits.filter(({ kind }) => kind === 'premium-refund').length;
  const perRefund = sumOf(frequencies, (it) =>
    it === 'continuous' ? 8 * periods : it === 'single' ? 1 : it / 2,
  );
  return 12 + periods * (1 + refunds * perRefund + (safety ? 30 * (1 + refunds) : 0));
}

/** The order of magnitude of the work. The weights are measured, so that a step takes about 0.1 µs. */
function stepsOfTables(product: Product, programme: Programme): number {
  const { status, lives, benefits, safety } = programme;
  const [rows, years] = [rowsOf(product, programme), yearsOf(product, programme)];
  const flows = benefits.length + 1 + (product.loading?.expenses?.length ?? 0);
  const meanYears = sumOf(years, (it) => it) / years.length;
  const inCells =
    rows * columnsOf(programme) * meanYears * (0.1 * flows + (safety ? 5 * (benefits.length + 1) : 0));
  const sources = sourcesOf(product);
  const uniform =
    (product.basis.fractionalAges ?? 'uniform') === 'uniform' && !sources.some((it) => 'law' in it);
  const select =
    sources.some((it) => 'select' in it || it.selectFactors || it.improvement) || usesRisks(programme);
  // Single lives share their years unless mortality depends on the entry age.
  const livesFollowed = status ? rows * (lives?.length ?? 2) : uniform ? 0 : select ? rows : sources.length;
  return inCells + livesFollowed * Math.max(...years) * looksInYear(product, programme);
}

/** A quote is not confined to the tables, and each scenario prices it twice more. */
function stepsOfQuote(product: Product, programme: Programme): number {
  const scenarios = product.sensitivity ? scenariosOf(product).length : 0;
  const longest: Programme = { ...programme, ages: { from: 0, to: 0 }, terms: ['life'], frequencies: [12] };
  const lives = programme.status ? (programme.lives?.length ?? 2) : 1;
  return (1 + 2 * scenarios) * lives * Math.max(...yearsOf(product, longest)) * looksInYear(product, longest);
}

function past(count: number, limit: number, message: (asked: Words, most: Words) => Words): Problem[] {
  return count > limit
    ? [{ path: ['programmes'], message: message(numberInBoth(Math.round(count)), numberInBoth(limit)) }]
    : [];
}

export function sizeProblems(product: Product): Problem[] {
  const tooMany = past(cellsOf(product), LIMITS.cells, (asked, limit) =>
    words(
      `The rate tables would hold ${asked.en} cells; the limit is ${limit.en}. Narrow the ages or terms.`,
      `Число ячеек в таблицах ставок — ${asked.ru} при пределе ${limit.ru}. Сократите возрасты или сроки.`,
    ),
  );
  if (tooMany.length > 0) return tooMany;
  const slow = product.programmes.findIndex(
    (it) => stepsOfQuote(productFor(product, it), it) > LIMITS.quoteSteps,
  );
  if (slow >= 0) {
    const message = words(
      'One policy would take minutes to compute. Pay death claims in fewer periods a year, or use fewer lives or scenarios.',
      'Расчет одного договора занял бы несколько минут. Сократите число периодов выплаты по смерти в году, лиц или сценариев.',
    );
    return [{ path: ['programmes', slow], message }];
  }
  return problemIf(
    overProgrammes(product, (own, it) => loadingsOf(own) * stepsOfTables(own, it)) > LIMITS.steps,
    ['programmes'],
    words(
      'The rate tables would take minutes to compute. Narrow the ages or terms, or pay death claims in fewer periods a year.',
      'Расчет таблиц ставок занял бы несколько минут. Сократите возрасты, сроки или число периодов выплаты по смерти в году.',
    ),
  );
}

function surrenderCellsOf(product: Product, programme: Programme): number {
  const { surrender, status, ageDifferences } = programme;
  if (!surrender || !isPrinted(product, 'surrender')) return 0;
  const loadings =
    surrender.floorByYear || programme.benefits.some(({ kind }) => kind === 'premium-refund')
      ? loadingsOf(product)
      : 1;
  const tables = status ? (ageDifferences?.length ?? 1) : sourcesOf(product).length;
  const rows = rowsOf(product, programme) / tables;
  const sameAge = programme.secondAges ? countOf(programme.secondAges) : 1;
  const entries = Math.min(rows, surrender.ages ? surrender.ages.length * sameAge : SURRENDER_AGES);
  const years = yearsOf(product, programme);
  return (2 * loadings * tables * entries * columnsOf(programme) * sumOf(years, (it) => it)) / years.length;
}

/** A document holds less than the rate tables may. Net and gross both count, since a PDF carries both. */
export const documentSizeProblems = (product: Product): Problem[] => [
  ...past(
    2 * cellsOf(product, true) + overProgrammes(product, surrenderCellsOf),
    LIMITS.printedCells,
    (asked, limit) =>
      words(
        `The document would hold about ${asked.en} rates and surrender values; the limit is ${limit.en}. Narrow the ages or terms, or divide the product.`,
        `Число ставок и выкупных сумм в документе — около ${asked.ru} при пределе ${limit.ru}. Сократите возрасты или сроки либо разделите продукт.`,
      ),
  ),
  ...past(
    sumOf(product.programmes, ({ benefits }) => benefits.length),
    LIMITS.printedBenefits,
    (asked, limit) =>
      words(
        `The document would derive ${asked.en} benefits; the limit is ${limit.en}. Divide the product.`,
        `Число выплат в документе — ${asked.ru} при пределе ${limit.ru}. Разделите продукт.`,
      ),
  ),
];
