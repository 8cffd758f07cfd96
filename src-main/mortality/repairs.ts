import { itemAt, sumOf } from '../numeric/lists';
import { words, type Words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import { InputError, refusal } from '../text/problem';
import { checkSeries } from './checks';
import { pricingRates, type Finding, type PricingColumn, type Series, type SeriesRow } from './series';

export type Repair =
  /** Deletes the row and lowers every later age by one. */
  | { kind: 'delete'; age: number }
  | { kind: 'interpolate'; age: number }
  | { kind: 'edit'; age: number; value: number }
  /** Deletes the second row of a repeated age. */
  | { kind: 'drop-repeat'; age: number }
  /** Numbers the rows one by one from the first age. */
  | { kind: 'renumber' }
  /** Prices by this column and sets the others aside. */
  | { kind: 'keep-column'; column: PricingColumn };

interface Change {
  rows: SeriesRow[];
  note: Words;
  pricedBy?: PricingColumn;
}

const impossible = (age: number) =>
  refusal(
    words(`That repair cannot be made at age ${age}.`, `Такое исправление невозможно для возраста ${age}.`),
  );

/** The other columns of the rows that a new value affects no longer describe them. */
function withValue({ rows, pricedBy }: Series, age: number, value: number): SeriesRow[] {
  const others = rows
    .filter((row) => row.age !== age)
    .map((row) => (row.age === age - 1 && pricedBy === 'lx' ? { age: row.age, lx: row.lx } : row));
  const place = others.findLastIndex((row) => row.age < age) + 1;
  return others.toSpliced(place, 0, { age, [pricedBy]: value });
}

function replacement(series: Series, age: number, value: number, how: Words): Change {
  const { rows, pricedBy } = series;
  const old = rows.find((row) => row.age === age)?.[pricedBy];
  const [was, now] = [numberInBoth(old ?? 0), numberInBoth(value)];
  const note =
    old === undefined
      ? words(
          `The missing ${pricedBy} at age ${age} was set to ${now.en} ${how.en}.`,
          `Пропущенное значение ${pricedBy} для возраста ${age} принято равным ${now.ru} (${how.ru}).`,
        )
      : words(
          `At age ${age}, ${pricedBy} was changed from ${was.en} to ${now.en} ${how.en}.`,
          `Значение ${pricedBy} для возраста ${age} изменено с ${was.ru} на ${now.ru} (${how.ru}).`,
        );
  return { rows: withValue(series, age, value), note };
}

function interpolated({ rows, pricedBy, rounding }: Series, age: number): number {
  const [before, after] = [rows.findLast((row) => row.age < age), rows.find((row) => row.age > age)];
  const [from = 0, to = 0] = [before?.[pricedBy], after?.[pricedBy]];
  if (!before || !after || from <= 0 || to <= 0) throw impossible(age);
  const value = from * (to / from) ** ((age - before.age) / (after.age - before.age));
  const decimals =
    Math.round(-Math.log10(rounding[pricedBy]?.step ?? 1e-10)) + (rounding[pricedBy]?.padding ?? 0);
  return Number(value.toFixed(Math.max(0, Math.min(20, decimals))));
}

function changeOf(series: Series, repair: Repair): Change {
  const { rows, pricedBy } = series;
  switch (repair.kind) {
    case 'delete': {
      const place = rows.findIndex(({ age }) => age === repair.age);
      if (place < 0 || rows.length < 2 || series.select) throw impossible(repair.age);
      const value = numberInBoth(itemAt(rows, place)[pricedBy] ?? 0);
      return {
        rows: rows
          .toSpliced(place, 1)
          .map((row, index) => (index < place ? row : { ...row, age: row.age - 1 })),
        note: words(
          `The row for age ${repair.age} (${pricedBy} = ${value.en}) was deleted as a stray one, and the later ages were lowered by one.`,
          `Строка для возраста ${repair.age} (${pricedBy} = ${value.ru}) исключена как лишняя, последующие возрасты уменьшены на единицу.`,
        ),
      };
    }
    case 'interpolate':
      return replacement(
        series,
        repair.age,
        interpolated(series, repair.age),
        words(
          'by geometric interpolation between its neighbours',
          'геометрическая интерполяция по соседним возрастам',
        ),
      );
    case 'edit':
      return replacement(series, repair.age, repair.value, words('by the actuary', 'исправлено актуарием'));
    case 'drop-repeat': {
      const place = rows.findLastIndex(({ age }) => age === repair.age);
      if (place === rows.findIndex(({ age }) => age === repair.age)) throw impossible(repair.age);
      return {
        rows: rows.toSpliced(place, 1),
        note: words(
          `A second row for age ${repair.age} was deleted.`,
          `Исключена повторная строка для возраста ${repair.age}.`,
        ),
      };
    }
    case 'renumber': {
      const first = itemAt(rows, 0).age;
      return {
        rows: rows.map((row, index) => ({ ...row, age: first + index })),
        note: words(
          `The rows were renumbered one by one from age ${first}.`,
          `Строки пронумерованы заново подряд, начиная с возраста ${first}.`,
        ),
      };
    }
    case 'keep-column': {
      const { column } = repair;
      const kept = rows.flatMap((row) =>
        row[column] === undefined ? [] : [{ age: row.age, [column]: row[column] }],
      );
      if (kept.length === 0)
        throw refusal(words(`The table has no ${column} column.`, `В таблице нет столбца ${column}.`));
      const note = words(
        `Only the source’s ${column} column is used.`,
        `Из столбцов источника используется только ${column}.`,
      );
      return { rows: kept, pricedBy: column, note };
    }
  }
}

/** The original is left as it is; the result's notes state each repair. */
export const repaired = (original: Series, repairs: readonly Repair[]): Series =>
  repairs.reduce((series, repair) => {
    const { note, ...change } = changeOf(series, repair);
    return { ...series, ...change, notes: [...series.notes, note] };
  }, original);

export interface Offer {
  repair: Repair;
  description: Words;
  /** Squared second differences of ln q near the fault: the lower, the smoother. */
  roughness: number;
  after: Series;
}

const NEAR = 6;

function roughness(series: Series, age: number): number {
  const logs = pricingRates(series)
    .filter((_, row) => Math.abs(itemAt(series.rows, row).age - age) <= NEAR)
    .map((q) => Math.log(Math.max(q, 1e-9)));
  return sumOf(logs.slice(2), (log, index) => (log - 2 * itemAt(logs, index + 1) + itemAt(logs, index)) ** 2);
}

const gravity = (findings: readonly Finding[]): number =>
  sumOf(findings, ({ severity }) => ({ error: 1000, warning: 1, note: 0 })[severity]);

function candidates({ rows }: Series, age: number): Repair[] {
  const around = [age, age - 1, age + 1];
  const [first, last] = [itemAt(rows, 0).age, itemAt(rows, rows.length - 1).age];
  return [
    { kind: 'drop-repeat', age },
    ...(last - first + 1 === rows.length ? [{ kind: 'renumber' as const }] : []),
    ...around.map((it) => ({ kind: 'delete' as const, age: it })),
    ...around.map((it) => ({ kind: 'interpolate' as const, age: it })),
    ...(['lx', 'qx'] as const).map((column) => ({ kind: 'keep-column' as const, column })),
  ];
}

/** Repairs for the first fault, the best of each kind, smoothest first. None is applied here. */
export function offerRepairs(series: Series): Offer[] {
  const findings = checkSeries(series);
  const age = findings.find((it) => it.severity !== 'note' && it.age !== null)?.age;
  if (age === undefined || age === null) return [];
  const offers = candidates(series, age).flatMap((repair) => {
    let after: Series;
    try {
      after = repaired(series, [repair]);
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
    const left = gravity(checkSeries(after));
    const fillsGap =
      repair.kind === 'interpolate' && repair.age === age && after.rows.length > series.rows.length;
    if (left >= gravity(findings) && !fillsGap) return [];
    return [
      {
        repair,
        description: itemAt(after.notes, series.notes.length),
        roughness: roughness(after, age),
        after,
        errors: Math.floor(left / 1000),
      },
    ];
  });
  offers.sort((one, other) => one.errors - other.errors || one.roughness - other.roughness);
  return offers.filter(
    (offer, index) => offers.findIndex(({ repair }) => repair.kind === offer.repair.kind) === index,
  );
}
