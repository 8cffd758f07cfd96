import { itemAt, lastOf, range, remembered } from '../../numeric/lists';
import { ageLabel, type AgeLabel } from '../age-labels';
import { isBlank, isNumeral } from '../numerals';
import type { View } from './view';
import { isAgeHeader } from './vocabulary';

export interface AgeRow extends AgeLabel {
  row: number;
}

/** A stretch of one column that reads as ages. Every table hangs on one. */
export interface AgeRun {
  column: number;
  rows: AgeRow[];
  top: number;
  bottom: number;
  /** A header above calls the column an age. */
  named: boolean;
}

const HEADER_REACH = 8;
const NEIGHBOURS = 6;
const AROUND = [...range(1, NEIGHBOURS), -1, -2];

const stepsOf = (rows: readonly AgeLabel[]): number[] =>
  rows.slice(1).map(({ age }, index) => age - itemAt(rows, index).age);
const shareOf = (steps: readonly number[], test: (step: number) => boolean): number =>
  steps.filter(test).length / steps.length;

/** Ages in groups of five or ten, perhaps with single ages in childhood. */
export function isAbridged(rows: readonly AgeLabel[]): boolean {
  const later = stepsOf(rows.filter(({ age }) => age >= 5));
  return later.length > 0 && shareOf(later, (step) => step === 5 || step === 10) >= 0.75;
}

function readsAsAges(rows: readonly AgeRow[], named: boolean): boolean {
  if (rows.length < (named ? 2 : 3)) return false;
  const steps = stepsOf(rows);
  if (named) return shareOf(steps, (step) => step > 0 && step <= 10) >= 0.5;
  return shareOf(steps, (step) => step === 1) >= 0.8 || (rows.length >= 5 && isAbridged(rows));
}

/** A fall in age starts a new table if it returns to the start or follows a gap; otherwise it is a misprint. */
function stretchesOf(view: View, column: number): AgeRow[][] {
  const stretches: AgeRow[][] = [];
  const hasFigures = (row: number) => AROUND.some((offset) => isNumeral(view.at(row, column + offset)));
  for (let row = view.area.top; row <= view.area.bottom; row++) {
    const cell = view.at(row, column);
    const isFact = String(view.at(row, 0)).endsWith(':');
    const label = isFact ? undefined : ageLabel(cell);
    // "Table 2" and a page number look like ages, but have no figures beside them.
    const stretch = stretches.at(-1);
    if (!label || (!(stretch && label.age === lastOf(stretch).age + 1 && isNumeral(cell)) && !hasFigures(row)))
      continue;
    const last = stretch && lastOf(stretch);
    const restarts =
      last &&
      label.age < last.age &&
      (label.age <= itemAt(stretch, 0).age || row > last.row + 1 || last.age - label.age > 45);
    if (stretch && !restarts) stretch.push({ ...label, row });
    else stretches.push([{ ...label, row }]);
  }
  return stretches;
}

/** Rows sorted by age first, with the sex or year in a column of its own, are dealt into a table for each. */
function dealt(view: View, column: number, rows: AgeRow[]): AgeRow[][] {
  if (rows.length < 6 || shareOf(stepsOf(rows), (step) => step === 0) < 0.4) return [rows];
  const keys = range(Math.max(0, column - NEIGHBOURS), column + NEIGHBOURS).filter((other) => {
    const values = new Set(rows.map(({ row }) => view.at(row, other)));
    return other !== column && values.size > 1 && values.size <= rows.length / 3 && ![...values].some(isBlank);
  });
  const groups = new Map<string, AgeRow[]>();
  for (const it of rows)
    remembered(groups, keys.map((key) => view.at(it.row, key)).join('\n'), () => []).push(it);
  return [...groups.values()];
}

/** Ages listed from the oldest down. */
function descending(view: View, column: number): AgeRow[] {
  const rows = range(view.area.top, view.area.bottom).flatMap((row) => {
    const label = ageLabel(view.at(row, column));
    return label ? [{ ...label, row }] : [];
  });
  return rows.length >= 3 && shareOf(stepsOf(rows), (step) => step === -1) >= 0.8 ? rows.reverse() : [];
}

function runsIn(view: View, column: number): AgeRun[] {
  const heads = (row: number) =>
    isAgeHeader(String(view.at(row, column))) && !String(view.at(row, 0)).endsWith(':');
  const headed = (top: number) => range(top - HEADER_REACH, top - 1).some(heads);
  const stretches = stretchesOf(view, column);
  const first = stretches[0]?.[0];
  const reversed = first && headed(first.row) ? descending(view, column) : [];
  let namedAbove = false;
  return (
    reversed.length > 0 ? [reversed] : stretches.flatMap((stretch) => dealt(view, column, stretch))
  ).flatMap((rows) => {
    const [top, bottom] = [itemAt(rows, 0).row, lastOf(rows).row].sort((one, other) => one - other) as [
      number,
      number,
    ];
    const named = headed(top);
    if (!readsAsAges(rows, named)) return [];
    namedAbove ||= named;
    return [{ column, rows, top, bottom, named: namedAbove }];
  });
}

export const overlap = (one: AgeRun, other: AgeRun): boolean =>
  one.top <= other.bottom && other.top <= one.bottom;

/** A row counter or a chance run of small counts is no age column where a better one stands beside it. */
export function ageRuns(view: View): AgeRun[] {
  const byColumn = range(view.area.left, view.area.right)
    .map((column) => runsIn(view, column))
    .filter((runs) => runs.length > 0);
  const outranks = (rival: AgeRun, run: AgeRun) =>
    overlap(rival, run) &&
    (rival.named ? !run.named && run.rows.length < 20 : !run.named && rival.rows.length > 3 * run.rows.length);
  return byColumn.flatMap((runs) =>
    runs.filter(
      (run) =>
        run.named ||
        !byColumn.some((rivals) => rivals !== runs && rivals.some((rival) => outranks(rival, run))),
    ),
  );
}
