export type CsvCell = string | number | null;

function field(cell: CsvCell, separator: string, decimalComma: boolean): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell).replace('.', decimalComma ? ',' : '.');
  // A spreadsheet would run such text as a formula.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const toCsv = (rows: readonly (readonly CsvCell[])[], separator = ',', decimalComma = false): string =>
  rows.map((row) => row.map((cell) => field(cell, separator, decimalComma)).join(separator) + '\n').join('');
