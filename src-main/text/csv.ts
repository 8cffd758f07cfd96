export type CsvCell = string | number | null;

function field(cell: CsvCell, separator: string, decimalComma: boolean): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell).replace('.', decimalComma ? ',' : '.');
  // A spreadsheet would run such text as a formula.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const toCsv = (rows: readonly (readonly CsvCell[])[], separator = ',', decimalComma = false): string =>
  rows.map((row) => row.map((cell) => field(cell, separator, decimalComma)).join(separator) + '\n').join('');

/** Excel splits a line by its own locale's separator, and knows UTF-8 only by a mark at the start. */
export const CSV_STYLES = {
  plain: { start: '', separator: ',', decimalComma: false },
  excel: { start: '\ufeff', separator: ',', decimalComma: false },
  'excel-ru': { start: '\ufeff', separator: ';', decimalComma: true },
};
export type CsvStyle = keyof typeof CSV_STYLES;

/** A whole file, or with `goesOn` its further rows. */
export function csvIn(style: CsvStyle, rows: readonly (readonly CsvCell[])[], goesOn = false): string {
  const { start, separator, decimalComma } = CSV_STYLES[style];
  return (goesOn ? '' : start) + toCsv(rows, separator, decimalComma);
}
