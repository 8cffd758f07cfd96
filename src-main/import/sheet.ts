import { words, type Words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import { refusal } from '../text/problem';
import { IMPORT_LIMITS } from './limits';

/** Text as written, trimmed; a spreadsheet's numbers stay numbers. */
export type Cell = string | number;

export interface Axis {
  name: string;
  first?: number;
  last?: number;
}

export interface DeclaredTable {
  description: string;
  /** The values are written times ten to this power. */
  scaling: number;
  /** That of the rows, and then that of the columns. */
  axes: Axis[];
  /** The sheet's row with the columns' keys, and the last row of values. */
  head: number;
  bottom: number;
}

/** What a file in the Society of Actuaries' format, XTbML, says of itself. */
export interface Declaration {
  name: string;
  description: string;
  content: string;
  provider: string;
  tables: DeclaredTable[];
}

/** Every kind of file becomes sheets of cells. Tables are searched for in them, unless the file declares its own. */
export interface Sheet {
  name: string;
  rows: (Cell[] | undefined)[];
  /** A text file whose last line has no line ending, as when it is cut short. */
  endsAbruptly?: boolean;
  /** A workbook that counts its dates from 1904. */
  from1904?: boolean | undefined;
  /** Of an XML file, whose cells are only laid out to be shown. */
  declaration?: Declaration;
}

export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

export function columnIndex(letters: string): number {
  let number = 0;
  for (const letter of letters.toUpperCase()) number = number * 26 + letter.charCodeAt(0) - 64;
  return number - 1;
}

export function placeText(sheet: string, row: number, column: number): Words {
  const [line, letter] = [row + 1, columnName(column)];
  return sheet
    ? words(
        `sheet “${sheet}”, row ${line}, column ${letter}`,
        `лист «${sheet}», строка ${line}, столбец ${letter}`,
      )
    : words(`row ${line}, column ${letter}`, `строка ${line}, столбец ${letter}`);
}

export function refuseTooManyCells(count: number): void {
  if (count <= IMPORT_LIMITS.cells) return;
  const limit = numberInBoth(IMPORT_LIMITS.cells);
  throw refusal(
    words(
      `The file has more than ${limit.en} cells. Save the table alone in a smaller file.`,
      `В файле больше ${limit.ru} ячеек. Сохраните нужную таблицу в отдельный файл.`,
    ),
  );
}
