import { decodeText } from '../../text/decode';
import { IMPORT_LIMITS } from '../limits';
import { sheetsOf, startsWith } from '../sources';
import { delimitedSource } from './delimited';
import type { LargeFile, RowSource } from './records';
import { workbookSources } from './workbook';

/** Text and xlsx are read in pieces. The other forms are small by nature, and go through the reader of tables. */
export async function rowSourcesOf(file: LargeFile): Promise<RowSource[]> {
  const [start = new Uint8Array()] = file.pieces();
  const sheets = startsWith(start, 'PK\x03\x04') && workbookSources(file.whole(IMPORT_LIMITS.workbookBytes));
  if (sheets) return sheets;
  const { text } = decodeText(start.subarray(0, 4000));
  const isPlain = /\S/.test(text) && !/^\s*(<|%PDF|\{\\rtf)/.test(text) && ![...text].some((it) => it < '\t');
  if (isPlain) return [delimitedSource(file)];
  return (await sheetsOf(file.whole(IMPORT_LIMITS.fileBytes))).map(({ name, from1904, rows }) => ({
    name,
    from1904,
    rows: () =>
      rows.flatMap((cells, row) =>
        cells?.some((cell) => cell !== '') ? { number: row + 1, cells, done: row / rows.length } : [],
      ),
  }));
}
