import { decodeText } from '../../text/decode';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { IMPORT_LIMITS } from '../limits';
import type { Sheet } from '../sheet';
import { textSheet } from './text';

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));

const NOT_A_TABLE = words(
  'This is not a text file or a spreadsheet. Tables are read from CSV, text, xlsx, xls, ods and XTbML.',
  'Это не текстовый файл и не электронная таблица. Поддерживаются CSV, текст, xlsx, xls, ods и XTbML.',
);

// The spreadsheet library is large, so it loads only for a spreadsheet.
const spreadsheet = async (source: Uint8Array | string) =>
  (await import('./spreadsheet')).spreadsheetSheets(source);

/** Reads a file by its content, whatever its name says. */
export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  const megabytes = IMPORT_LIMITS.fileBytes / 1e6;
  if (bytes.length > IMPORT_LIMITS.fileBytes)
    throw refusal(words(`The file is over ${megabytes} MB.`, `Размер файла превышает ${megabytes} МБ.`));
  if (startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, '\xd0\xcf\x11\xe0')) return spreadsheet(bytes);
  if (startsWith(bytes, '%PDF') || startsWith(bytes, '{\\rtf')) {
    throw refusal(
      words(
        'This is a PDF or RTF document. Open it, copy the table, and paste it.',
        'Это документ PDF или RTF. Откройте его, скопируйте таблицу и вставьте ее.',
      ),
    );
  }
  const { text } = decodeText(bytes);
  const start = text.slice(0, 4000);
  if (text.trim() === '') throw refusal(words('The file is empty.', 'Файл пуст.'));
  if ([...start].filter((character) => character < '\t').length > 3) throw refusal(NOT_A_TABLE);
  if (!/^\s*<[?!a-z]/i.test(start)) return [textSheet(text)];
  if (/<(html|table|Workbook|office:document)\b/.test(start) || /<html/i.test(start)) return spreadsheet(text);
  return [(await import('./xtbml')).xtbmlSheet(text)];
}
