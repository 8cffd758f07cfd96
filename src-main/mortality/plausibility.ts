// Whether rates could be those of any human population, whatever their file calls them.

import { itemAt, lastOf, range } from '../numeric/lists';
import { words, type Words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import { agesOf, pricingRates, type Finding, type Series } from './series';

/** A middling adult mortality. Real tables lie within a factor of about eight of it. */
const usualRate = (age: number): number => 0.0008 + 0.00005 * Math.exp(0.088 * age);

export const isUsualWeight = (ratio: number): boolean => ratio > 1 / 12 && ratio < 12;

const median = (values: readonly number[]): number | undefined =>
  values.toSorted((one, other) => one - other)[values.length >> 1];

const between = (ages: readonly number[], rates: readonly number[], from: number, to: number) =>
  rates.flatMap((q, row) => {
    const age = itemAt(ages, row);
    return age >= from && age <= to && q > 0 ? [{ age, q }] : [];
  });

/** How many times heavier than usual these rates are, at the middle adult age; undefined without adult ages. */
export const heaviness = (ages: readonly number[], rates: readonly number[]): number | undefined =>
  median(between(ages, rates, 20, 85).map(({ age, q }) => q / usualRate(age)));

/** The oldest third of the adult rates over the youngest third; undefined over less than 25 years. */
export function trend(ages: readonly number[], rates: readonly number[]): number | undefined {
  const adult = between(ages, rates, 25, 95);
  if (adult.length < 3 || lastOf(adult).age - itemAt(adult, 0).age < 25) return undefined;
  const [third, values] = [Math.floor(adult.length / 3), adult.map(({ q }) => q)];
  return (median(values.slice(-third)) ?? NaN) / (median(values.slice(0, third)) ?? NaN);
}

/** Populations differ tenfold at 30 and hardly at 100, where the force of mortality is about this. */
export const USUAL_FORCE_AT_100 = 0.45;

/** The force of mortality at 100 on Gompertz's line through the last fifteen years; undefined unless they reach 70. */
export function forceAt100(ages: readonly number[], rates: readonly number[]): number | undefined {
  const old = between(ages, rates, 55, 95).filter(({ q }) => q < 1);
  const last = old.at(-1);
  const first = last && old.find(({ age }) => age >= last.age - 15);
  if (!last || !first || last.age < 70 || last.age - first.age < 10) return undefined;
  const [from, to] = [-Math.log1p(-first.q), -Math.log1p(-last.q)];
  return to * (to / from) ** ((100 - last.age) / (last.age - first.age));
}

function doubt(series: Series): Words | undefined {
  const [ages, rates] = [agesOf(series), pricingRates(series)];
  const [ratio = 1, slope = Infinity] = [heaviness(ages, rates), trend(ages, rates)];
  if (ratio > 12 && slope < 2 && rates.every((q) => q > 0.1))
    return words(
      'These figures look like factors or shares, not probabilities of death: they are large and hardly change with age.',
      'Эти числа похожи на поправочные коэффициенты или доли, а не на вероятности смерти: они велики и почти не меняются с возрастом.',
    );
  if (slope < 1)
    return words(
      'The rates fall with age among adults, so this is probably not mortality.',
      'У взрослых значения убывают с возрастом, поэтому это, вероятно, не смертность.',
    );
  const check =
    series.pricedBy === 'qx'
      ? words(
          'Check the unit: fractions, per cent or per mille.',
          'Проверьте единицы: доли, проценты или промилле.',
        )
      : words('Check what the column and the rows hold.', 'Проверьте, что содержат столбец и строки.');
  if (!isUsualWeight(ratio)) {
    const times = numberInBoth(Math.max(ratio, 1 / ratio), 2);
    return words(
      `Adult mortality is about ${times.en} times ${ratio > 1 ? 'heavier' : 'lighter'} than usual. ${check.en}`,
      `Смертность взрослых ${ratio > 1 ? 'выше' : 'ниже'} обычной, кратность — около ${times.ru}. ${check.ru}`,
    );
  }
  // A table that stops early, such as one of those still at work, may well be flat.
  if ((ratio > 1 / 4 && lastOf(ages) < 95) || (forceAt100(ages, rates) ?? 1) > USUAL_FORCE_AT_100 / 6)
    return undefined;
  return words(
    `Mortality at the oldest ages is far lighter than in any population. ${check.en}`,
    `Смертность в старших возрастах намного ниже, чем у любого населения. ${check.ru}`,
  );
}

/** Two other columns of a life table fall with age as survivors do. */
function doubtOfSurvivors({ rows }: Series): Words | undefined {
  if (rows.some(({ qx }) => qx !== undefined)) return undefined;
  const { age, lx: start = 0 } = itemAt(rows, 0);
  const drops = rows.flatMap((row, place) =>
    row.age >= 20 && row.age < 60 ? [(row.lx ?? NaN) - (rows[place + 1]?.lx ?? NaN)] : [],
  );
  if (
    start < 100 &&
    drops.length > 10 &&
    drops.every((drop) => drop > 0.4 && drop < 1.05) &&
    drops.some((drop) => drop < 0.95)
  )
    return words(
      'These figures fall by almost one each year, as life expectancy does. They are probably not survivors.',
      'Эти числа убывают почти на единицу в год, как ожидаемая продолжительность жизни. Вероятно, это не числа доживших.',
    );
  const share = start / 10 ** Math.ceil(Math.log10(start));
  if (age > 0 || !(share > 0.8 && share < 0.9999)) return undefined;
  return words(
    'The figure at age 0 is a little under a round number, as with person-years lived, Lx. Check that these are survivors, lx.',
    'Значение в возрасте 0 немного меньше круглого числа, как у чисел живущих Lx. Проверьте, что это числа доживших lx.',
  );
}

const DEATHLESS_YEARS = 5;

function doubtOfZeros(series: Series): Words | undefined {
  const rates = pricingRates(series);
  const from = rates.findIndex((_, row) =>
    range(row, row + DEATHLESS_YEARS - 1).every((it) => rates[it] === 0),
  );
  if (from < 0 || rates.slice(0, from).includes(1)) return undefined;
  const years = [...rates.slice(from), 1].findIndex((q) => q !== 0);
  const [first, last] = [from, from + years - 1].map((row) => itemAt(series.rows, row).age);
  return words(
    `Nobody dies at ages ${first} to ${last}, so cover there would be free. The figures may be rounded too coarsely.`,
    `В возрастах от ${first} до ${last} никто не умирает, и страхование на эти годы выйдет бесплатным. Возможно, числа слишком грубо округлены.`,
  );
}

export function implausibilities(series: Series): Finding[] {
  const message = doubtOfSurvivors(series) ?? doubt(series) ?? doubtOfZeros(series);
  return message ? [{ severity: 'warning', age: null, message }] : [];
}
