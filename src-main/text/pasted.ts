import Papa from 'papaparse';
import { words, type Language, type Words } from './language';
import { parseTypedNumber, withoutNoise } from './numbers';

// A short list as it is typed, pasted from a spreadsheet or saved as CSV: a line for each item.

export interface PastedLine<Item> {
  /** From 1. */
  number: number;
  text: string;
  item?: Item;
  fault?: Words;
}

/** How one kind of list is read and written. */
export interface PastedList<Item> {
  header: Words;
  read: (text: string) => PastedLine<Item>[];
  line: (item: Item, language: Language) => string;
}

/** «1,000» could be a thousand or one, so it is not read. */
export const pastedFigure = (text: string): number | undefined =>
  /^[1-9]\d{0,2},\d{3}$/.test(text) ? undefined : parseTypedNumber(text.replace(/\s*%$/, ''));

/**
 * Cells stand in the order of `columns`, unless a first line names them in another. `read` gives the item, or the
 * column that it could not read.
 */
export function readPasted<Column extends string, Item extends object>(
  text: string,
  columns: Record<Column, { head: RegExp; fault: Words }>,
  read: (cell: (column: Column) => string) => Item | Column,
): PastedLine<Item>[] {
  const usual = Object.keys(columns) as Column[];
  const lines = text
    .split(/\r\n|[\n\r]/)
    .map((line, index) => ({ number: index + 1, text: line.normalize('NFKC').replace(/\p{Cf}/gu, '') }))
    .filter((line) => /[^\s;,]/.test(line.text) && !/^sep=.$/.test(line.text));
  const delimiter = ['\t', ';'].find((mark) => lines.some((line) => line.text.includes(mark))) ?? ',';
  const cellsOf = (line: string) =>
    (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []).map((it) => it.trim());
  const heads = cellsOf(lines[0]?.text ?? '').map((it) =>
    usual.find((column) => columns[column].head.test(it.toLowerCase())),
  );
  const named = heads.filter(Boolean).length > 1 && !/\d/.test(lines[0]?.text ?? '');
  const order = named ? heads : usual;
  return lines.slice(Number(named)).map((line) => {
    const cells = cellsOf(line.text);
    const extra = cells.find((it, place) => it && !order[place]);
    if (extra)
      return {
        ...line,
        fault: words(`“${extra}” is in no known column`, `значение «${extra}» стоит в неизвестном столбце`),
      };
    const item = read((column) => cells[order.indexOf(column)] ?? '');
    return typeof item === 'string' ? { ...line, fault: columns[item].fault } : { ...line, item };
  });
}

export const pastedLine = (cells: readonly (string | number)[]): string =>
  cells
    .map((it, place) =>
      /[;"]/.test(String(it)) ? `"${String(it).replaceAll('"', '""')}"` : place > 0 ? ` ${it}` : it,
    )
    .join(';')
    .replace(/(; )+$/, '');

export const plainFigure = (value: number | undefined, language: Language): string =>
  value === undefined ? '' : String(withoutNoise(value)).replace('.', language === 'ru' ? ',' : '.');
