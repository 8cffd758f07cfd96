import type { Cell } from '../document/model';

const LONGEST_LISTING = 31;
const SHOWN_AT_EACH_END = 8;
const SHOWN_BESIDE_TURN = 2;

/** A listing by year. A very long one shows its first and last years, and those around the row where the term ends. */
export function elided(rows: readonly Cell[][], turn = 0): Cell[][] {
  if (rows.length <= LONGEST_LISTING) return [...rows];
  const near = (row: number) =>
    Math.min(row, rows.length - 1 - row) < SHOWN_AT_EACH_END || Math.abs(row - turn) <= SHOWN_BESIDE_TURN;
  // Dots in place of a single row would save nothing.
  const shown = (row: number) => near(row) || (near(row - 1) && near(row + 1));
  return rows.flatMap((cells, row) => (shown(row) ? [cells] : shown(row - 1) ? [cells.map(() => '…')] : []));
}

export const bold = (text: string): Cell => [{ text, bold: true }];
