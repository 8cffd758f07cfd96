import type { Sex } from '../mortality/table';
import { range } from '../numeric/lists';
import { DEFAULT_LAYOUT } from '../product/defaults';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import type { Terms } from './policy';
import type { Tariff } from './tariff';

/** Which policies a rate table shows: a row for each set of entry ages, a column for each set of terms. */
export interface RateLayout {
  programme: number;
  sexes: Sex[];
  rows: number[][];
  columns: Terms[];
}

function columnsOf({ programme }: Tariff): Terms[] {
  const { terms = DEFAULT_LAYOUT.terms, frequencies = DEFAULT_LAYOUT.frequencies } = programme;
  return frequencies.flatMap((frequency) => {
    const payingTerms = (frequency !== 'single' && programme.payingTerms) || [undefined];
    return payingTerms.flatMap((paying) => terms.map((term) => ({ term, paying, frequency })));
  });
}

function agesOf({ programme, basis, index }: Tariff): number[] {
  const tables = [...basis.mortality.values()];
  const first = Math.min(...tables.map(({ firstAge }) => firstAge));
  const last = Math.max(...tables.map(({ lastEntryAge }) => lastEntryAge));
  if (!programme.ages) {
    const usual = range(Math.max(first, DEFAULT_LAYOUT.ages.from), Math.min(last, DEFAULT_LAYOUT.ages.to));
    return usual.length > 0 ? usual : range(first, last);
  }
  for (const [end, age] of Object.entries(programme.ages)) {
    if (age >= first && age <= last) continue;
    const message = words(
      `Age ${age} is outside the mortality table, which serves ages ${first} to ${last}.`,
      `Возраст ${age} выходит за пределы таблицы смертности: допустимы возрасты от ${first} до ${last}.`,
    );
    throw refusal(message, ['programmes', index, 'ages', end]);
  }
  return range(programme.ages.from, programme.ages.to);
}

export function rateLayouts(tariff: Tariff): RateLayout[] {
  const rows = agesOf(tariff).map((age) => [age]);
  const columns = columnsOf(tariff);
  return [...tariff.basis.mortality.keys()].map((sex) => ({
    programme: tariff.index,
    sexes: [sex],
    rows,
    columns,
  }));
}
