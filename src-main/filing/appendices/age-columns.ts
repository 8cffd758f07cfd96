import type { Part } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { range } from '../../numeric/lists';
import { words, type Language } from '../../text/language';
import { fixed, withoutNoise } from '../../text/numbers';

export interface AgeColumn {
  heads: Part[];
  firstAge: number;
  values: readonly (number | undefined)[];
  decimals: number;
}

/** The fewest decimals that show every value exactly, up to `most`. */
export function exactDecimals(values: readonly number[], most: number): number {
  const showsAll = (decimals: number) =>
    values.every((value) => Number(value.toFixed(decimals)) === withoutNoise(value));
  return range(0, most).find(showsAll) ?? most;
}

/** A value too small for its column's decimals keeps its digits, as an exponent. */
export function figure(value: number, decimals: number, language: Language): string {
  const lost =
    Math.abs(value) < Math.min(0.01, 10 ** (2 - decimals)) &&
    Number(value.toFixed(decimals)) !== withoutNoise(value);
  if (!lost) return fixed(value, decimals, language);
  return value
    .toExponential(4)
    .replace('.', language === 'ru' ? ',' : '.')
    .replace('e', 'E')
    .replaceAll('-', '−');
}

const FOLDED_COLUMNS = 4;
const SHORT_TABLE = 20;

/** Columns by age. A narrow table is folded into two blocks side by side. */
export function writeAgeTable(
  writer: Writer,
  caption: Part,
  note: Part | undefined,
  columns: readonly AgeColumn[],
): void {
  const ages = range(
    Math.min(...columns.map(({ firstAge }) => firstAge)),
    Math.max(...columns.map(({ firstAge, values }) => firstAge + values.length - 1)),
  );
  const rows = ages.map((age) => [
    String(age),
    ...columns.map(({ firstAge, values, decimals }) => {
      const value = values[age - firstAge];
      return value === undefined ? '' : figure(value, decimals, writer.language);
    }),
  ]);
  const heads = [
    { heads: [words('Age', 'Возраст')], align: 'centre' as const },
    ...columns.map((it) => ({ heads: it.heads })),
  ];
  const folded = columns.length <= FOLDED_COLUMNS && rows.length > SHORT_TABLE;
  const half = Math.ceil(rows.length / 2);
  writer.table({
    caption,
    ...(note ? { note } : {}),
    columns: folded ? [...heads, ...heads] : heads,
    rows: folded
      ? rows.slice(0, half).map((row, index) => [...row, ...(rows[half + index] ?? row.map(() => ''))])
      : rows,
    dense: true,
  });
}
