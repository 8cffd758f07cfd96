import { itemAt, lastOf, range, remembered } from '../../numeric/lists';
import { ageLabel, bandEnd, type AgeLabel } from '../age-labels';
import { IMPORT_LIMITS } from '../limits';
import { isNumeral } from '../numerals';
import { shareOf, stepsOf, tablesAmong, type AgeRow } from './age-order';
import { textAt, type View } from './view';
import { isAgeHeader } from './vocabulary';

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
const ACROSS = 6;
const AROUND = [...range(1, 10), -1, -2];

/** Ages in groups of five or ten, perhaps with single ages in childhood. */
export function isAbridged(rows: readonly AgeLabel[]): boolean {
  const later = stepsOf(rows.filter(({ age }) => age >= 5));
  return later.length > 0 && shareOf(later, (step) => step === 5 || step === 10) >= 0.75;
}

function readsAsAges(rows: readonly AgeRow[], named: boolean): boolean {
  if (named) return rows.length === 1 || shareOf(stepsOf(rows), (step) => step > 0 && step <= 10) >= 0.5;
  if (rows.length < 3) return false;
  return shareOf(stepsOf(rows), (step) => step === 1) >= 0.8 || (rows.length >= 5 && isAbridged(rows));
}

/** The row «А 1 2 3» or «1 2 3 4» with which printed tables number their columns. */
export function isColumnNumbering(view: View, row: number, ageColumn: number): boolean {
  const [own, beside] = [view.at(row, ageColumn), view.at(row, ageColumn + 1)];
  const isLetter = (cell: string) => /^[АБВAB]$/i.test(cell);
  const numberIn = (cell: string | number) => Number(/^\(?(\d{1,2})\)?$/.exec(String(cell))?.[1]);
  if (view.turned || String(beside).length > 4) return false;
  if (!isLetter(String(own)) && numberIn(beside) !== numberIn(own) + 1) return false;
  const cells = range(0, view.area.right)
    .map((column) => textAt(view, row, column))
    .filter(Boolean);
  const counts = (cell: string, place: number) =>
    isLetter(cell) || numberIn(cell) === 1 || numberIn(cell) === numberIn(cells[place - 1] ?? '') + 1;
  // «1 2» alone may be age 1 and its figure, if age 2 follows.
  const fewest = numberIn(view.at(row + 1, ageColumn)) === numberIn(own) + 1 ? 3 : 2;
  return cells.length >= fewest && cells.every(counts);
}

const isFact = (view: View, row: number): boolean => String(view.at(row, 0)).endsWith(':');

/** A table's first ages belong to it even where they have no figures, so that this can be reported. */
function emptyRowsAbove(view: View, column: number, below: AgeRow, stop: number): AgeRow[] {
  const rows: AgeRow[] = [];
  const shape = (row: number) => String(view.at(row, column)).replace(/\d+/g, '');
  for (let row = below.row - 1; row > stop; row--) {
    const [label, next] = [ageLabel(view.at(row, column)), rows[0] ?? below];
    const step = next.age - (label?.age ?? NaN);
    const alike = shape(row) === shape(next.row) ? step >= 1 && step <= 20 : step === 1 && label?.age === 0;
    if (!label || !alike || isColumnNumbering(view, row, column)) break;
    rows.unshift({ ...label, row });
  }
  return rows;
}

function ageRowsIn(view: View, column: number): AgeRow[] {
  const rows: AgeRow[] = [];
  for (let row = view.area.top; row <= view.area.bottom; row++) {
    const cell = view.at(row, column);
    const label = ageLabel(cell);
    if (!label || isFact(view, row) || isColumnNumbering(view, row, column)) continue;
    // "Table 2" and a page number look like ages, but have no figures beside them.
    const follows = label.age - 1 === rows.at(-1)?.age && isNumeral(cell);
    if (!follows && !AROUND.some((offset) => isNumeral(view.at(row, column + offset)))) continue;
    const own = { age: label.age, open: label.open, row };
    rows.push(...emptyRowsAbove(view, column, own, rows.at(-1)?.row ?? view.area.top - 1), own);
  }
  return rows;
}

/** The ages stand in a line across the sheet, so what lies beneath each of them are figures. */
function liesAcross(view: View, row: number, column: number): boolean {
  const age = ageLabel(view.at(row, column))?.age ?? NaN;
  const runs = (step: number) =>
    range(1, ACROSS).every((far) => ageLabel(view.at(row, column + step * far))?.age === age + step * far);
  return !view.turned && (runs(1) || runs(-1));
}

/** A counter of days or rows runs on beyond any age. */
const countsOn = (view: View, column: number, { age, row }: AgeRow): boolean =>
  age === IMPORT_LIMITS.age && Number(view.at(row + 1, column)) === age + 1;

function runsIn(view: View, column: number): AgeRun[] {
  const isHeaded = (top: number) => {
    for (let row = Math.max(0, top - HEADER_REACH); row < top; row++) {
      const cell = view.at(row, column);
      if (!isNumeral(cell) && isAgeHeader(String(cell)) && !isFact(view, row)) return true;
    }
    return false;
  };
  const all = ageRowsIn(view, column);
  const first = all[0]?.row;
  if (first === undefined || liesAcross(view, first, column) || liesAcross(view, first - 1, column)) return [];
  const headed = isHeaded(first);
  let namedAbove = false;
  return tablesAmong(view, column, all, headed).flatMap((rows) => {
    const top = rows.reduce((least, { row }) => Math.min(least, row), Infinity);
    const bottom = rows.reduce((most, { row }) => Math.max(most, row), 0);
    if (countsOn(view, column, lastOf(rows))) return [];
    const named = isHeaded(top);
    const banded =
      rows.length > 1 && rows.slice(1).every(({ row, open }) => open || bandEnd(view.at(row, column)));
    if (!readsAsAges(rows, named) && !(banded && stepsOf(rows).every((step) => step >= 0))) return [];
    namedAbove ||= named && rows.length > 1;
    return [{ column, rows, top, bottom, named: named || namedAbove }];
  });
}

const BAND = 64;

/** Finds the runs in other columns that share rows with a run. Indexed, since a file may hold thousands. */
export function runsBeside(runs: readonly AgeRun[]): (run: AgeRun) => AgeRun[] {
  const bandsOf = ({ top, bottom }: AgeRun) => range(Math.floor(top / BAND), Math.floor(bottom / BAND));
  const columns = new Map<number, Map<number, AgeRun[]>>();
  for (const run of runs) {
    const bands = remembered(columns, run.column, () => new Map<number, AgeRun[]>());
    for (const band of bandsOf(run)) remembered(bands, band, () => []).push(run);
  }
  return (run) =>
    [...columns]
      .flatMap(([column, bands]) =>
        column === run.column ? [] : [...new Set(bandsOf(run).flatMap((band) => bands.get(band) ?? []))],
      )
      .filter(({ top, bottom }) => top <= run.bottom && run.top <= bottom);
}

const firstAge = ({ rows }: AgeRun): number => itemAt(rows, 0).age;

/** Neighbouring columns such as "age from" and "age to" describe the same rows; the start of the interval counts. */
function isBetterTwin(rival: AgeRun, run: AgeRun): boolean {
  if (Math.abs(rival.column - run.column) !== 1 || rival.top !== run.top) return false;
  const later = firstAge(run) - firstAge(rival);
  if (Math.abs(later) > 1 && !isAbridged(run.rows)) return false;
  return rival.named === run.named ? (later || run.column - rival.column) > 0 : rival.named;
}

function outranks(rival: AgeRun, run: AgeRun): boolean {
  if (rival.rows.length === 1) return false;
  if (isBetterTwin(rival, run)) return true;
  return !run.named && (rival.named ? run.rows.length < 20 : rival.rows.length > 3 * run.rows.length);
}

/** A row counter or a chance run of small counts is no age column where a better one stands beside it. */
export function ageRuns(view: View): AgeRun[] {
  const runs = range(view.area.left, view.area.right).flatMap((column) => runsIn(view, column));
  const beside = runsBeside(runs);
  // A single age counts only as the remainder of a folded table.
  const ends = new Set(runs.flatMap(({ rows }) => (rows.length > 1 ? [lastOf(rows).age] : [])));
  return runs.filter(
    (run) =>
      (run.rows.length > 1 || ends.has(firstAge(run) - 1)) &&
      !beside(run).some((rival) => outranks(rival, run)),
  );
}
