import type { ViewBlock, ViewLine } from '@main/export/view';
import type { CsvCell } from '@main/text/csv';
import { parseTypedNumber } from '@main/text/numbers';
import { environment } from '../shared/environment.svelte';

export const plainLine = (line: ViewLine): string =>
  line
    .map((part) => (typeof part === 'string' ? part : 'drawing' in part ? part.drawing.text : part.text))
    .join('');

/** A printed table for a spreadsheet, with its figures as numbers. */
export function cellsOfBlock({ header, rows }: Extract<ViewBlock, { kind: 'table' }>): CsvCell[][] {
  const heads = header.map((level) => {
    const line = (rows[0] ?? []).map(() => '');
    for (const { column, text } of level) line[column] = plainLine(text);
    return line;
  });
  const cell = (text: string) =>
    parseTypedNumber(environment.language === 'en' ? text.replace(/(?<=\d),(?=\d{3})/g, '') : text) ??
    text.trim();
  return [...heads, ...rows.map((cells) => cells.map((line) => cell(plainLine(line))))];
}
