import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { columnIndex, type Cell, type Sheet } from '../sheet';

/** Rows and columns from 0, both ends included. */
export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** A sheet seen so that ages run downwards: as it is, or turned when they run across. */
export interface View {
  sheet: Sheet;
  turned: boolean;
  /** Where data may be; headers are looked for above it too. */
  area: Area;
  at(row: number, column: number): Cell;
  /** The sheet's own row and column. */
  origin(row: number, column: number): [number, number];
}

export function viewOf(sheet: Sheet, turned: boolean, limit?: Area): View {
  const { rows } = sheet;
  const width = rows.reduce((most, row) => Math.max(most, row?.length ?? 0), 0);
  const { top, left, ...ends } = limit ?? { top: 0, left: 0, bottom: Infinity, right: Infinity };
  const [bottom, right] = [Math.min(rows.length - 1, ends.bottom), Math.min(width - 1, ends.right)];
  return {
    sheet,
    turned,
    area: turned ? { top: left, bottom: right, left: top, right: bottom } : { top, bottom, left, right },
    at: turned ? (row, column) => rows[column]?.[row] ?? '' : (row, column) => rows[row]?.[column] ?? '',
    origin: (row, column) => (turned ? [column, row] : [row, column]),
  };
}

const LONGEST_HEADER = 500;

/** A cell as one line of words. It is cut short, so that a stray essay cannot slow the search. */
export const textAt = (view: View, row: number, column: number): string =>
  String(view.at(row, column)).slice(0, LONGEST_HEADER).replace(/\s+/g, ' ');

/** "A4:C104", "Sheet 2!A:C" or just a sheet's name. */
export function parseRange(text: string, sheets: readonly Sheet[]): { sheets: Sheet[]; area?: Area } {
  const named = (name: string) => sheets.filter((sheet) => sheet.name === name.replace(/^'(.*)'$/, '$1'));
  if (named(text).length > 0) return { sheets: named(text) };
  const [, name, left, top, right = '', bottom] =
    /^(?:(.*)!)?([a-z]{1,3})(\d*):([a-z]{1,3})(\d*)$/i.exec(text.trim()) ?? [];
  const chosen = name === undefined ? [...sheets] : named(name);
  if (!left || chosen.length === 0) {
    throw refusal(
      words(
        'Expected a sheet of this file or a range, such as A4:C104 or Sheet1!A:C.',
        'Укажите лист этого файла или диапазон, например A4:C104 или Лист1!A:C.',
      ),
      ['range'],
    );
  }
  return {
    sheets: chosen,
    area: {
      top: Number(top || 1) - 1,
      bottom: Number(bottom || Infinity) - 1,
      left: columnIndex(left),
      right: columnIndex(right),
    },
  };
}
