import { app } from 'electron';
import { toCsv } from '../text/csv';

/** A spreadsheet reads pasted and CSV numbers by the system's locale, whatever the window's language. */
export const usesDecimalComma = (): boolean =>
  (0.5)
    .toLocaleString(
      app
        .getSystemLocale()
        .replace(/^(c|posix)$/i, 'en')
        .replace(/@.*/, ''),
    )
    .includes(',');

/** CSV that this computer's spreadsheet opens with a double click. */
export function csvHere(rows: Parameters<typeof toCsv>[0]): string {
  const comma = usesDecimalComma();
  return `\ufeff${toCsv(rows, comma ? ';' : ',', comma)}`;
}
