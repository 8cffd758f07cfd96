import { expandSurvivors, EXPANSION_NAMES, type Expansion } from '../../mortality/abridged';
import { tailSums } from '../../mortality/commutation';
import { SERIES_COLUMNS, type Series, type SeriesRow } from '../../mortality/series';
import { survivorsFrom } from '../../mortality/table';
import { itemAt } from '../../numeric/lists';
import { words, type Words } from '../../text/language';
import { withoutNoise } from '../../text/numbers';
import type { AgeLabel } from '../age-labels';
import type { Quantity } from '../finding/vocabulary';
import { Question } from './answers';
import { given, type Figures } from './figures';

/** A table's columns, with rates already as fractions. */
export type Columns = Partial<Record<Quantity, Figures>>;
export type Body = Pick<Series, 'rows' | 'pricedBy' | 'rounding' | 'notes' | 'remarks'>;

const mapped = (figures: Figures, convert: (value: number, row: number) => number): Figures => ({
  ...figures,
  values: figures.values.map((value, row) => (value === undefined ? undefined : convert(value, row))),
});

/** Gives a table with neither lx nor qx one of them. */
function completed(ages: readonly AgeLabel[], columns: Columns): { columns: Columns; note?: Words } {
  const { lx, qx = columns.nqx, px, dx, mx, mu } = columns;
  if (lx ?? qx) return { columns: { ...columns, qx } };
  if (px)
    return {
      columns: { qx: mapped(px, (p) => Number((1 - p).toFixed(15))) },
      note: words(
        'The probabilities of death are found as qx = 1 − px.',
        'Вероятности смерти получены как qx = 1 − px.',
      ),
    };
  if (mx) {
    return {
      columns: { qx: mapped(mx, (m, row) => (ages[row]?.open || m >= 2 ? 1 : m / (1 + m / 2))) },
      note: words(
        'The source gives central death rates mx; with deaths spread evenly over each year, qx = mx / (1 + mx / 2).',
        'В источнике приведены коэффициенты смертности mx; при равномерном распределении смертей внутри года qx = mx / (1 + mx / 2).',
      ),
    };
  }
  if (mu) {
    return {
      columns: { qx: mapped(mu, (force, row) => (ages[row]?.open ? 1 : -Math.expm1(-force))) },
      note: words(
        'The source gives the force of mortality μx. It is taken as constant within each year of age, so qx = 1 − exp(−μx).',
        'В источнике приведена интенсивность смертности μx. Внутри года жизни она принята постоянной, поэтому qx = 1 − exp(−μx).',
      ),
    };
  }
  const sums = tailSums(dx?.values.map((deaths) => deaths ?? 0) ?? []);
  return {
    columns: dx ? { lx: mapped(dx, (_, row) => withoutNoise(itemAt(sums, row))) } : {},
    note: words(
      'The survivors lx are found by adding up the deaths dx from the last age down.',
      'Числа доживших lx получены суммированием чисел умерших dx начиная с последнего возраста.',
    ),
  };
}

/** Rounded survivors are too coarse to price by where they repeat, or reach 0, while q is below 1. */
function isTooCoarse(lx: Figures, qx: Figures): boolean {
  return lx.values.some((alive, row) => {
    const [next, q = 1] = [lx.values[row + 1], qx.values[row]];
    return alive !== undefined && (next === alive || next === 0) && q < 1;
  });
}

export function singleYearBody(ages: readonly AgeLabel[], source: Columns): Body {
  const { columns, note } = completed(ages, source);
  const { lx, qx } = columns;
  const coarse = lx && qx && isTooCoarse(lx, qx);
  const pricedBy = lx && !coarse ? 'lx' : 'qx';
  const present = SERIES_COLUMNS.flatMap((name) => (columns[name] ? [[name, columns[name]] as const] : []));
  const rows = ages.map(({ age }, row): SeriesRow => ({
    age,
    ...Object.fromEntries(
      present.flatMap(([name, { values }]) => (values[row] === undefined ? [] : [[name, values[row]]])),
    ),
  }));
  const choice = coarse
    ? words(
        'The source’s lx is rounded too coarsely at some ages, so its qx column prices.',
        'Числа доживших lx в источнике округлены слишком грубо, поэтому расчет ведется по столбцу qx.',
      )
    : words(
        'The source has both lx and qx; lx prices.',
        'В источнике есть и lx, и qx; расчет ведется по столбцу lx.',
      );
  return {
    rows: rows.filter((row) => row[pricedBy] !== undefined),
    pricedBy,
    rounding: Object.fromEntries(present.map(([name, { rounding }]) => [name, rounding])),
    notes: [note ?? [], coarse ? choice : []].flat(),
    remarks: lx && qx && !coarse ? [{ severity: 'note', age: null, message: choice }] : [],
  };
}

/** Survivors at each group's first age. A `qx` here is for one year; `nqx` is for the whole group. */
function groupSurvivors(ages: readonly number[], { lx, nqx, qx, px, mu, mx = mu, dx }: Columns): number[] {
  const width = (row: number) => (ages[row + 1] ?? Infinity) - itemAt(ages, row);
  if (lx) return given(lx);
  if (nqx) return survivorsFrom(given(nqx));
  if (mx) return survivorsFrom(given(mx).map((m, row) => -Math.expm1(-m * width(row))));
  if (qx) return survivorsFrom(given(qx).map((q, row) => 1 - (1 - q) ** width(row)));
  return px ? survivorsFrom(given(px).map((p) => 1 - p)) : tailSums(dx ? given(dx) : []);
}

export function abridgedBody(
  labels: readonly AgeLabel[],
  columns: Columns,
  main: Figures,
  method: Expansion | undefined,
): Body {
  const ages = labels.filter((_, row) => main.values[row] !== undefined).map(({ age }) => age);
  const lx = groupSurvivors(ages, columns);
  const grouped: Body = {
    rows: ages.map((age, row) => ({ age, lx: lx[row] ?? 0 })),
    pricedBy: 'lx',
    rounding: {},
    notes: [],
    remarks: [],
  };
  const broken = lx.some(
    (alive, row) =>
      !(alive >= 0 && alive <= (lx[row - 1] ?? Infinity)) || itemAt(ages, row) <= (ages[row - 1] ?? -1),
  );
  const alive = lx.filter((count) => count > 0);
  // A faulty table is shown as it is, so that the checks can name the fault.
  if (broken || alive.length < 2) return grouped;
  if (!method) {
    throw new Question(
      'expand',
      words(
        'The table is abridged: its ages come in groups. Choose how to expand it to single ages.',
        'Таблица краткая: возрасты объединены в группы. Выберите способ развернуть ее по однолетним возрастам.',
      ),
      'monotone-cubic',
    );
  }
  const name = EXPANSION_NAMES[method];
  const fromRates =
    !columns.lx && !columns.nqx && (columns.mx ?? columns.mu)
      ? words(
          ' Each group’s death rate mx is taken as its mean force of mortality.',
          ' Коэффициент смертности mx каждой группы принят за среднюю интенсивность смертности в ней.',
        )
      : words('', '');
  return {
    ...grouped,
    rows: expandSurvivors(ages.slice(0, alive.length), alive, method).map((count, row) => ({
      age: itemAt(ages, 0) + row,
      lx: count,
    })),
    notes: [
      words(
        `The source is an abridged table, expanded to single ages by ${name.en}.${fromRates.en}`,
        `Источник — краткая таблица, развернутая по однолетним возрастам; метод — ${name.ru}.${fromRates.ru}`,
      ),
    ],
  };
}
