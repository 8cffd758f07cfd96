import type { Mortality } from '../mortality/model';
import type { Sex } from '../mortality/table';
import { itemAt, range } from '../numeric/lists';
import { DEFAULT_LAYOUT } from '../product/defaults';
import type { Programme } from '../product/schema';
import type { Words } from '../text/language';
import { refusal } from '../text/problem';
import { missingSex, outsideTable, type Terms } from './policy';
import type { Tariff } from './tariff';

export interface RateColumn extends Terms {
  /** In a table by risk: the benefit's place, unless this is the total, and the head of either. */
  part?: number;
  head?: Words;
}

/** Which policies a rate table shows: a row for each set of entry ages, a column for each set of terms. */
export interface RateLayout {
  programme: number;
  sexes: Sex[];
  /** How much older the other lives are than the first, in a table laid out by that. */
  difference?: number;
  /** The second life only pays. */
  payer?: boolean;
  /** One of the further filed loadings. */
  variant?: { name: string; share: number };
  rows: number[][];
  columns: RateColumn[];
}

export function columnsOf({
  terms = DEFAULT_LAYOUT.terms,
  frequencies = DEFAULT_LAYOUT.frequencies,
  payingTerms,
}: Programme): Terms[] {
  const columns: Terms[] = [];
  for (const frequency of frequencies)
    for (const paying of (frequency !== 'single' && payingTerms) || [undefined])
      for (const term of terms) columns.push({ term, paying, frequency });
  return columns;
}

function agesOf(
  { programme, basis, index }: Tariff,
  field: 'ages' | 'secondAges',
  sexes: readonly Sex[],
): number[] {
  const tables = sexes.map((sex) => basis.mortality.get(sex) as Mortality);
  const first = Math.min(...tables.map(({ firstAge }) => firstAge));
  const last = Math.max(...tables.map(({ lastEntryAge }) => lastEntryAge));
  const ages = programme[field];
  if (!ages) {
    const usual = range(Math.max(first, DEFAULT_LAYOUT.ages.from), Math.min(last, DEFAULT_LAYOUT.ages.to));
    return usual.length > 0 ? usual : range(first, last);
  }
  for (const end of ['from', 'to'] as const) {
    if (ages[end] < first || ages[end] > last)
      throw refusal(outsideTable(ages[end], first, last), ['programmes', index, field, end]);
  }
  return range(ages.from, ages.to, ages.step);
}

/** The sexes of a several-life programme's tables: as given, else a man and a woman where the basis has both. */
export function livesOf({ programme, basis }: Tariff): Sex[] {
  const sexes = [...basis.mortality.keys()];
  return programme.lives ?? [itemAt(sexes, 0), sexes[1] ?? itemAt(sexes, 0)];
}

/** Anyone may pay for anyone, so unless the sexes are given a payer's tables hold every pair of them. */
function groupsOf(tariff: Tariff): Sex[][] {
  const [{ status, lives }, sexes] = [tariff.programme, [...tariff.basis.mortality.keys()]];
  return status === 'payer' && !lives
    ? sexes.flatMap((insured) => sexes.map((payer) => [insured, payer]))
    : [livesOf(tariff)];
}

function severalLifeLayouts(tariff: Tariff, sexes: Sex[]): Pick<RateLayout, 'sexes' | 'rows' | 'difference'>[] {
  const { programme, basis, index } = tariff;
  const absent = sexes.findIndex((sex) => !basis.mortality.has(sex));
  if (absent >= 0)
    throw refusal(missingSex(basis, itemAt(sexes, absent)), ['programmes', index, 'lives', absent]);
  const ages = agesOf(tariff, 'ages', sexes.slice(0, 1));
  const row = (first: number, others: number) => sexes.map((_, life) => (life === 0 ? first : others));
  if (programme.secondAges) {
    const others = agesOf(tariff, 'secondAges', sexes.slice(1));
    return [{ sexes, rows: ages.flatMap((first) => others.map((other) => row(first, other))) }];
  }
  return (programme.ageDifferences ?? [0]).map((difference) => ({
    sexes,
    difference,
    rows: ages.map((age) => row(age, age + difference)),
  }));
}

export function rateLayouts(tariff: Tariff): RateLayout[] {
  const variants = tariff.loadings.slice(1).map(({ name = '', share }) => ({ name, share }));
  const [programme, columns] = [tariff.index, columnsOf(tariff.programme)];
  const oneLife = () => {
    const sexes = [...tariff.basis.mortality.keys()];
    const rows = agesOf(tariff, 'ages', sexes).map((age) => [age]);
    return sexes.map((sex) => ({ programme, columns, sexes: [sex], rows }));
  };
  const layouts: RateLayout[] = tariff.programme.status
    ? groupsOf(tariff)
        .flatMap((sexes) => severalLifeLayouts(tariff, sexes))
        .map((layout) => ({
          programme,
          columns,
          payer: tariff.programme.status === 'payer',
          ...layout,
        }))
    : oneLife();
  return layouts.concat(...variants.map((variant) => layouts.map((layout) => ({ ...layout, variant }))));
}
