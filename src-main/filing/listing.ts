import type { Cell } from '../document/model';
import { itemAt } from '../numeric/lists';

const LONGEST_LISTING = 31;
const SHOWN_AT_EACH_END = 8;

/** A listing by year; a very long one shows its first and last years. */
export const elided = (rows: readonly Cell[][]): Cell[][] =>
  rows.length > LONGEST_LISTING
    ? rows.toSpliced(
        SHOWN_AT_EACH_END,
        rows.length - 2 * SHOWN_AT_EACH_END,
        itemAt(rows, 0).map(() => '…'),
      )
    : [...rows];

export const bold = (text: string): Cell => [{ text, bold: true }];
