import { itemAt, lastOf, range, sumOf } from '../../numeric/lists';
import { isBlank, isNumeral } from '../numerals';
import type { Cell } from '../sheet';
import { ageRuns, overlap, type AgeRow, type AgeRun } from './age-runs';
import type { View } from './view';
import { isAgeHeader, symbolIn } from './vocabulary';

export interface BlockRow extends AgeRow {
  /** Added to a column's index: a table folded into blocks continues further right. */
  shift: number;
}

export interface BlockColumn {
  index: number;
  /** Header cells, the nearest to the data first. */
  heads: string[];
}

/** Ages with the columns of figures beside them and the words around them. */
export interface Block {
  view: View;
  ageColumn: number;
  headerRow: number;
  rows: BlockRow[];
  columns: BlockColumn[];
  /** Cells that are the same in every row, such as a year or a sex. */
  keys: string[];
  /** Lines above the table, the nearest first, and those above an earlier table that it continues. */
  titles: string[];
  inherited: string[];
  /** "Name:, value" lines above it. */
  facts: Map<string, Cell[]>;
}

export const cellAt = ({ view }: Block, { row, shift }: BlockRow, column: number): Cell =>
  view.at(row, column + shift);

const MOST_HEADER_ROWS = 40;
const KEY_HEADER = /^(year|год|jahr|sex|пол|gender|reg(ion)?|регион|period|период|code|код)$/i;

function holdsFigures(view: View, { rows }: AgeRun, column: number): boolean {
  const filled = rows.map(({ row }) => view.at(row, column)).filter((cell) => !isBlank(cell));
  return filled.length > 0 && filled.filter(isNumeral).length >= 0.6 * filled.length;
}

function keysOf(view: View, run: AgeRun, columns: readonly number[]): Map<number, string> {
  const keys = columns.flatMap((column) => {
    const first = view.at(run.top, column);
    const isKey = !isNumeral(first)
      ? String(first).length > 1 || /[A-ZА-Ямжmf]/.test(String(first))
      : column < run.column || /^(19|20)\d\d$/.test(String(first));
    const same =
      run.rows.length > 1 &&
      !isBlank(first) &&
      isKey &&
      run.rows.every(({ row }) => view.at(row, column) === first);
    return same ? [[column, String(first)] as const] : [];
  });
  return new Map(keys);
}

/** Reads upwards from the data: a row with one cell at the left is a title, any other heads the columns. */
function readHeader(
  view: View,
  run: AgeRun,
  stop: number,
  [left, right]: [number, number],
  indices: readonly number[],
) {
  const columns = indices.map((index): BlockColumn => ({ index, heads: [] }));
  const [titles, facts] = [[] as string[], new Map<string, Cell[]>()];
  const text = (row: number, column: number) => String(view.at(row, column)).replace(/\s+/g, ' ');
  for (let row = run.top - 1; row > Math.max(stop, run.top - MOST_HEADER_ROWS); row--) {
    const filled = range(left, right).filter((column) => text(row, column) !== '');
    const first = text(row, filled[0] ?? 0);
    if (filled.length === 0 || (filled.length === 1 && itemAt(filled, 0) <= run.column)) {
      if (first !== '' && !(filled[0] === run.column && isAgeHeader(first) && first.length < 20))
        titles.push(first);
    } else if (filled[0] === run.column && /:$|^table #$/i.test(first)) {
      const name = first.replace(/.*->|:$/g, '');
      if (!facts.has(name))
        facts.set(
          name,
          filled.slice(1).map((column) => view.at(row, column)),
        );
    } else {
      // A cell spans the columns to its right that have a header of their own beneath it.
      let spanning =
        filled[0] === run.column && !isAgeHeader(first) && !view.turned && filled.length < indices.length
          ? first
          : '';
      for (const column of columns) {
        const own = text(row, column.index);
        if (own !== '') spanning = own;
        if (own !== '' || (spanning !== '' && column.heads.length > 0)) column.heads.push(spanning);
      }
    }
  }
  return { columns, titles, facts };
}

function blockOf(
  view: View,
  run: AgeRun,
  beside: readonly AgeRun[],
  earlier: Block | undefined,
  stop: number,
): Block {
  const left = Math.max(
    view.area.left,
    ...beside.filter(({ column }) => column < run.column).map(() => run.column),
  );
  const right = Math.min(
    view.area.right,
    ...beside.filter(({ column }) => column > run.column).map(({ column }) => column - 1),
  );
  const around = range(left, right).filter((column) => column !== run.column);
  const keys = keysOf(view, run, view.turned ? [] : around);
  // Figures to the left of the ages count only under a header that names them; most are counters or codes.
  const isNamed = (column: number) =>
    ![undefined, 'other'].includes(symbolIn(String(view.at(earlier?.headerRow ?? run.top - 1, column))));
  const indices = around.filter(
    (column) =>
      (column > run.column || isNamed(column)) && !keys.has(column) && holdsFigures(view, run, column),
  );
  const { columns, titles, facts } = readHeader(view, run, stop, [left, right], indices);
  const own = columns.some(({ heads }) => heads.length > 0);
  const headed = columns.map((column) =>
    own
      ? column
      : { ...column, heads: earlier?.columns.find(({ index }) => index === column.index)?.heads ?? [] },
  );
  return {
    view,
    ageColumn: run.column,
    headerRow: earlier?.headerRow ?? run.top - 1,
    rows: run.rows.map((row) => ({ ...row, shift: 0 })),
    columns: headed.filter(({ heads }) => view.turned || !KEY_HEADER.test(heads[0] ?? '')),
    keys: [...keys.values()],
    titles: titles.length > 0 || own ? titles : (earlier?.titles ?? []),
    inherited: earlier ? (earlier.inherited.length > 0 ? earlier.inherited : earlier.titles) : [],
    facts: new Map([...(earlier?.facts ?? []), ...facts]),
  };
}

const FOLD_SLIP = 3;

/** The same columns going on from about the age where `block` ends; a slip there is then reported as one. */
function continues(block: Block, next: Block): boolean {
  const [first, last, start] = [itemAt(block.rows, 0).age, lastOf(block.rows).age, itemAt(next.rows, 0).age];
  const step = last - (block.rows.at(-2)?.age ?? last - 1);
  const alike = ({ heads, index }: BlockColumn, place: number) => {
    const model = itemAt(block.columns, place);
    return (
      index - next.ageColumn === model.index - block.ageColumn &&
      (heads.length === 0 || heads[0] === model.heads[0])
    );
  };
  return (
    start > first + FOLD_SLIP &&
    Math.abs(start - last - step) <= FOLD_SLIP &&
    next.columns.length === block.columns.length &&
    next.columns.every(alike)
  );
}

function unfolded(blocks: readonly Block[]): Block[] {
  const whole: Block[] = [];
  for (const next of blocks) {
    const block = whole.slice(-8).findLast((it) => continues(it, next));
    if (block)
      block.rows.push(...next.rows.map((row) => ({ ...row, shift: next.ageColumn - block.ageColumn })));
    else whole.push(next);
  }
  return whole;
}

export function blocksOf(view: View, runs: readonly AgeRun[] = ageRuns(view)): Block[] {
  const lastIn = new Map<number, { block: Block; run: AgeRun }>();
  const oneColumn = runs.every(({ column }) => column === runs[0]?.column);
  const blocks = runs
    .toSorted((one, other) => one.top - other.top || one.column - other.column)
    .map((run) => {
      const beside = oneColumn
        ? []
        : runs.filter((other) => other.column !== run.column && overlap(run, other));
      const earlier = lastIn.get(run.column);
      // Dealt tables interleave, so the header ends at the row just above rather than at the other table's last.
      const block = blockOf(
        view,
        run,
        beside,
        earlier?.block,
        Math.min(earlier?.run.bottom ?? -1, run.top - 1),
      );
      lastIn.set(run.column, { block, run });
      return block;
    });
  return unfolded(blocks.filter(({ columns }) => columns.length > 0));
}

/** How convincing a reading of a sheet is, to choose between ages down and ages across. */
export const strengthOf = (runs: readonly AgeRun[]): number =>
  sumOf(runs, ({ rows, named }) => rows.length * (named ? 1000 : 1));
