import type { Cell, Column, Line, Table } from '../../document/model';
import { itemAt, range, runsOf, sumOf } from '../../numeric/lists';
import type { TextStyle } from './canvas';
import { WIDTH } from './page';

/** Measures text in points: the PDF by its fonts, Word by estimate. */
export interface Ruler {
  width(text: string, style: TextStyle): number;
  /** The longest word, and the whole on one line. */
  extent(text: Line, style: TextStyle): { least: number; most: number };
}

export interface TableLook extends TextStyle {
  padding: { across: number; down: number };
  leading: number;
}

export const lookOf = ({ dense }: Table): TableLook =>
  dense
    ? { face: 'regular', size: 9, leading: 1.1, padding: { across: 3, down: 0.5 } }
    : { face: 'regular', size: 10.5, leading: 1.15, padding: { across: 5, down: 2 } };

export interface PlacedColumn extends Column {
  index: number;
  width: number;
  /** The widest figure; a column of figures is centred by it and aligned on the right within it. */
  content: number;
}

export const lineOfCell = (cell: Cell): Line => (typeof cell === 'string' ? [cell] : cell);

interface Sized extends PlacedColumn {
  most: number;
}

function measured(ruler: Ruler, table: Table, index: number): Sized {
  const look = lookOf(table);
  const column = itemAt(table.columns, index);
  let [least, content] = [0, 0];
  for (const row of table.rows) {
    const cell = itemAt(row, index);
    const figure = table.dense && typeof cell === 'string' ? ruler.width(cell, look) : undefined;
    const extent =
      figure === undefined ? ruler.extent(lineOfCell(cell), look) : { least: figure, most: figure };
    [least, content] = [Math.max(least, extent.least), Math.max(content, extent.most)];
  }
  const head = ruler.extent(column.heads.at(-1) ?? [], { ...look, face: 'bold' });
  const margins = 2 * look.padding.across;
  const width = Math.min(Math.max(least, head.least) + margins, WIDTH / 2);
  return {
    ...column,
    index,
    content,
    width,
    most: Math.max(width, content + margins, table.dense ? 0 : head.most / 2 + margins),
  };
}

/** A header over several columns must fit too, so they share what it lacks. */
function widenUnderGroups(ruler: Ruler, table: Table, columns: Sized[]): void {
  const look = lookOf(table);
  for (const group of runsOf(columns, ({ heads, index }) =>
    heads.length > 1 ? JSON.stringify(heads[0]) : index,
  )) {
    const { least } = ruler.extent(itemAt(group, 0).heads[0] ?? [], { ...look, face: 'bold' });
    const lacking = Math.min(least + 2 * look.padding.across, WIDTH / 2) - sumOf(group, ({ width }) => width);
    for (const column of lacking > 0 ? group : []) {
      column.width += lacking / group.length;
      column.most = Math.max(column.most, column.width);
    }
  }
}

/** Spare room goes first to text that would wrap, then evenly to all. */
function stretched(columns: readonly Sized[]): PlacedColumn[] {
  const spare = WIDTH - sumOf(columns, ({ width }) => width);
  const wanted = sumOf(columns, ({ width, most }) => most - width);
  const granted = wanted > 0 ? Math.min(1, spare / wanted) : 0;
  const evenly = (spare - granted * wanted) / columns.length;
  return columns.map((column) => ({
    ...column,
    width: column.width + granted * (column.most - column.width) + evenly,
  }));
}

/** The table's columns in as few page widths as hold them, evenly filled, each part led by the key columns. */
export function columnParts(ruler: Ruler, table: Table): PlacedColumn[][] {
  const columns = range(0, table.columns.length - 1).map((index) => measured(ruler, table, index));
  widenUnderGroups(ruler, table, columns);
  const [keys, rest] = [columns.slice(0, table.keyColumns), columns.slice(table.keyColumns)];
  for (let count = 1; ; count++) {
    const size = Math.max(1, Math.ceil(rest.length / count));
    const parts = range(0, Math.ceil(rest.length / size) - 1).map((part) => [
      ...keys,
      ...rest.slice(part * size, (part + 1) * size),
    ]);
    if (size === 1 || parts.every((part) => sumOf(part, ({ width }) => width) <= WIDTH))
      return parts.map(stretched);
  }
}
