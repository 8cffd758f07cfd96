import { itemAt, range, sumOf } from '../../numeric/lists';
import { isShorterUnit } from '../age-labels';
import { isBlank, isNumeral } from '../numerals';
import type { Cell } from '../sheet';
import { ageRuns, runsBeside, type AgeRun } from './age-runs';
import type { Block, BlockColumn } from './block';
import { unfolded } from './folds';
import { readHeader } from './headers';
import type { View } from './view';
import { hintsAtIncidence, isIncidence, quantityIn, symbolIn } from './vocabulary';

const KEY_HEADER =
  /^(year|год|jahr|sex|пол|gender|reg(ion)?|регион|period|период|code|код|age ?(to|end|(grp|group) ?(start|span)))$/i;
const VALUE_HEADER = /^((obs_)?value|valeur|wert|значение)$/i;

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
    // A cell merged down the side of a table has its text in the first row only.
    const merged = column < run.column && !isNumeral(first);
    const fits = (cell: Cell) => cell === first || (merged && cell === '');
    const same =
      run.rows.length > 1 &&
      !isBlank(first) &&
      isKey &&
      run.rows.every(({ row }) => fits(view.at(row, column)));
    return same ? [[column, String(first)] as const] : [];
  });
  return new Map(keys);
}

/** Where a database export has a column of values, its other numbers are codes. */
function withoutCodes(columns: readonly BlockColumn[]): BlockColumn[] {
  const values = columns.filter(({ heads }) => VALUE_HEADER.test(heads[0] ?? ''));
  const isOnlyValues = values.length > 0 && !columns.some(({ heads }) => symbolIn(heads[0] ?? ''));
  return isOnlyValues ? values : columns.filter(({ heads }) => !KEY_HEADER.test(heads[0] ?? ''));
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
  const isNamed = (column: number) => {
    const head = String(view.at(earlier?.headerRow ?? run.top - 1, column));
    const inWords = ['lx', 'qx'].includes(quantityIn(head) ?? '');
    return (
      inWords || ![undefined, 'other'].includes(symbolIn(head)) || isIncidence(head) || hintsAtIncidence(head)
    );
  };
  const indices = around.filter(
    (column) =>
      (column > run.column || isNamed(column)) && !keys.has(column) && holdsFigures(view, run, column),
  );
  const { columns, titles, facts } = readHeader({ view, run, left, right, stop }, indices);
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
    rows: run.rows.map(({ age, open, row }) => ({ age, open, row, shift: 0 })),
    columns: view.turned ? headed : withoutCodes(headed),
    keys: [...keys.values()],
    titles: titles.length > 0 || own ? titles : (earlier?.titles ?? []),
    inherited: earlier ? (earlier.inherited.length > 0 ? earlier.inherited : earlier.titles) : [],
    facts: new Map([...(earlier?.facts ?? []), ...facts]),
  };
}

const MOST_INFANT_ROWS = 15;

/** Some life tables open with the first year by weeks and months, and then start again at age 0. */
const isInfancy = ({ view, rows, ageColumn }: Block): boolean =>
  rows.length <= MOST_INFANT_ROWS &&
  itemAt(rows, 0).age === 0 &&
  isShorterUnit(view.at(itemAt(rows, 0).row, ageColumn + 1));

export function blocksOf(view: View, runs: readonly AgeRun[] = ageRuns(view)): Block[] {
  const lastIn = new Map<number, { block: Block; run: AgeRun }>();
  const beside = runsBeside(runs);
  const blocks = runs
    .toSorted((one, other) => one.top - other.top || one.column - other.column)
    .map((run) => {
      const earlier = lastIn.get(run.column);
      // Dealt tables interleave, so the header ends at the row just above rather than at the other table's last.
      const block = blockOf(
        view,
        run,
        beside(run),
        earlier?.block,
        Math.min(earlier?.run.bottom ?? -1, run.top - 1),
      );
      lastIn.set(run.column, { block, run });
      return block;
    });
  return unfolded(blocks.filter((block) => block.columns.length > 0 && !isInfancy(block)));
}

/** How convincing a reading of a sheet is, to choose between ages down and ages across. */
export const strengthOf = (runs: readonly AgeRun[]): number =>
  sumOf(runs, ({ rows, named }) => rows.length * (named ? 1000 : 1));
