import { itemAt, range, remembered, sumOf } from '../../numeric/lists';
import type { AgeLabel } from '../age-labels';
import { isBlank, isNumeral } from '../numerals';
import type { Cell } from '../sheet';
import type { View } from './view';

// How a column's ages, in whatever order the file lists them, part into tables.

export interface AgeRow extends AgeLabel {
  row: number;
}

const KEY_REACH = 6;

export const stepsOf = (rows: readonly AgeLabel[]): number[] =>
  rows.slice(1).map(({ age }, index) => age - itemAt(rows, index).age);

export const shareOf = (steps: readonly number[], test: (step: number) => boolean): number =>
  steps.filter(test).length / steps.length;

/** A fall in age starts a new table if it returns to the start or follows a gap; otherwise it is a misprint. */
function startsTable(stretch: readonly AgeRow[], { age, row }: AgeRow, next: AgeRow | undefined): boolean {
  const last = stretch.at(-1);
  if (!last) return true;
  if (age >= last.age) return false;
  if (row > last.row + 1) return true;
  // One row is no table: it is a slip in the first age, in the last, or between ages that run on.
  const runsOn = next && next.age > last.age && next.age <= last.age + 2 && next.age > age + 1;
  if (stretch.length === 1 || next?.row !== row + 1 || runsOn) return false;
  return age <= itemAt(stretch, 0).age || last.age - age > 45;
}

function stretchesOf(rows: readonly AgeRow[]): AgeRow[][] {
  const stretches: AgeRow[][] = [];
  let stretch: AgeRow[] = [];
  rows.forEach((row, index) => {
    if (startsTable(stretch, row, rows[index + 1])) stretches.push((stretch = []));
    stretch.push(row);
  });
  return stretches;
}

/** Rows with the sex, year or quantity in a column of its own are dealt into a table for each. */
function dealt(view: View, column: number, rows: readonly AgeRow[]): AgeRow[][] {
  const isMeasured = (cell: Cell) => isBlank(cell) || (isNumeral(cell) && /[.,]\d\d/.test(String(cell)));
  const keys = range(Math.max(0, column - KEY_REACH), column + KEY_REACH).filter((other) => {
    const values = new Set(rows.map(({ row }) => view.at(row, other)));
    return (
      other !== column && values.size > 1 && values.size <= rows.length / 3 && ![...values].some(isMeasured)
    );
  });
  const groups = new Map<string, AgeRow[]>();
  for (const it of rows)
    remembered(groups, keys.map((key) => view.at(it.row, key)).join('\n'), () => []).push(it);
  return [...groups.values()];
}

/** A database lists Y1, Y10, Y11, …, Y2: the ages then fall far more often than their text does. */
function isSortedAsText(view: View, column: number, rows: readonly AgeRow[]): boolean {
  const text = (index: number) => String(view.at(itemAt(rows, index).row, column));
  const falls = stepsOf(rows).filter((step) => step < 0).length;
  return falls > 2 && 2 * sumOf(rows, (_, index) => Number(index > 0 && text(index) < text(index - 1))) < falls;
}

/** Each table's rows, the youngest first. Only ages under their own header may come in an unusual order. */
export function tablesAmong(view: View, column: number, rows: AgeRow[], headed: boolean): AgeRow[][] {
  if (headed && rows.length >= 3 && shareOf(stepsOf(rows), (step) => step === -1) >= 0.8)
    return [rows.toReversed()];
  if (headed && isSortedAsText(view, column, rows))
    return dealt(view, column, rows).map((table) => table.sort((one, other) => one.age - other.age));
  return stretchesOf(rows).flatMap((stretch) =>
    stretch.length >= 6 && shareOf(stepsOf(stretch), (step) => step === 0) >= 0.4
      ? dealt(view, column, stretch)
      : [stretch],
  );
}
