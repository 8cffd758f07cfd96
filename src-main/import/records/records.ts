import type { Cell } from '../sheet';

/** A file that may be too large to hold. Each call of `pieces` reads it from its start; a piece lasts until the next. */
export interface LargeFile {
  size: number;
  pieces(): Iterable<Uint8Array>;
  whole(mostBytes: number): Uint8Array;
}

/** A row that holds something, numbered from 1, and how far into its sheet it is, from 0 to 1. */
export interface Row {
  number: number;
  cells: Cell[];
  done: number;
}

/** A sheet whose rows pass by and are not kept. */
export interface RowSource {
  name: string;
  from1904?: boolean | undefined;
  rows(): Iterable<Row>;
}
