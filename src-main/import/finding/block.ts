import type { Cell } from '../sheet';
import type { AgeRow } from './age-order';
import type { View } from './view';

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
  facts?: Map<string, Cell[]>;
  /** Where the file declares it: the power of ten of its values, its last age, and what its columns are. */
  declared?: { scaling: number; lastAge: number | undefined; across: string | undefined };
}

export const cellAt = ({ view }: Block, { row, shift }: BlockRow, column: number): Cell =>
  view.at(row, column + shift);
