import { words, type Words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import { refusal } from '../text/problem';
import { IMPORT_LIMITS } from './limits';

/** Text as written, trimmed; a spreadsheet's numbers stay numbers. */
export type Cell = string | number;

/** Every kind of file becomes sheets of cells, and one search then finds the tables in them. */
export interface Sheet {
  name: string;
  rows: (Cell[] | undefined)[];
  /** A text file whose last line has no line ending, as when it is cut short. */
  endsAbruptly?: boolean;
}

export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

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
