import { app } from 'electron';
import { type CsvStyle } from '../text/csv';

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
export const csvHere = (): CsvStyle => (usesDecimalComma() ? 'excel-ru' : 'excel');
