import { range } from '@main/numeric/lists';
import { fixed, parseTypedNumber } from '@main/text/numbers';

/** What a spreadsheet-like grid shows. Cells are asked for only as they scroll into view. */
export interface GridData {
  /** Over the row headers. */
  corner: string;
  rows: string[];
  columns: { group?: string; label: string; symbol?: boolean }[];
  /** NaN shows a dash. */
  value(row: number, column: number): number;
  decimals(column: number): number;
}

export interface Place {
  row: number;
  column: number;
}

export interface Selection {
  anchor: Place;
  focus: Place;
}

export const spanOf = ({ anchor, focus }: Selection, axis: keyof Place): [number, number] => [
  Math.min(anchor[axis], focus[axis]),
  Math.max(anchor[axis], focus[axis]),
];

/** Where a key leads from a cell, as in a spreadsheet; undefined for any other key. */
export function moved(
  from: Place,
  { key, ctrlKey, metaKey }: KeyboardEvent,
  last: Place,
  pageRows: number,
): Place | undefined {
  const far = ctrlKey || metaKey ? Infinity : 1;
  const steps: Record<string, [number, number] | undefined> = {
    ArrowUp: [-far, 0],
    ArrowDown: [far, 0],
    ArrowLeft: [0, -far],
    ArrowRight: [0, far],
    PageUp: [-pageRows, 0],
    PageDown: [pageRows, 0],
    Home: [far === 1 ? 0 : -Infinity, -Infinity],
    End: [far === 1 ? 0 : Infinity, Infinity],
  };
  const step = steps[key];
  const within = (value: number, most: number) => Math.max(0, Math.min(most, value));
  return (
    step && { row: within(from.row + step[0], last.row), column: within(from.column + step[1], last.column) }
  );
}

/** Figures as shown, for a spreadsheet: a selection alone, or the whole table with its headers. */
export function cellsOf(data: GridData, selection?: Selection): (string | number | null)[][] {
  const indices = (axis: keyof Place, count: number) =>
    selection ? range(...spanOf(selection, axis)) : range(0, count - 1);
  const figures = (row: number) =>
    indices('column', data.columns.length).map((column) => {
      const value = data.value(row, column);
      return Number.isNaN(value)
        ? null
        : (parseTypedNumber(fixed(value, data.decimals(column), 'ru')) ?? value);
    });
  const rows = indices('row', data.rows.length);
  if (selection) return rows.map(figures);
  const groups = data.columns.some(({ group }) => group)
    ? [['', ...data.columns.map(({ group }) => group ?? '')]]
    : [];
  return [
    ...groups,
    [data.corner, ...data.columns.map(({ label }) => label)],
    ...rows.map((row) => [data.rows[row] ?? '', ...figures(row)]),
  ];
}
