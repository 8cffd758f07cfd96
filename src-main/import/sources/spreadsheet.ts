import { read, set_cptable, type CellObject, type WorkBook } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { unzipSync, zipSync } from 'fflate';
import { sumOf } from '../../numeric/lists';
import { words } from '../../text/language';
import { InputError, refusal } from '../../text/problem';
import { IMPORT_LIMITS } from '../limits';
import { refuseTooManyCells, type Cell, type Sheet } from '../sheet';

set_cptable(codePages);

const PROTECTED = words(
  'The workbook is protected by a password. Save a copy without it, and import that.',
  'Книга защищена паролем. Сохраните копию без пароля и импортируйте ее.',
);
const DAMAGED = words(
  'The file is damaged, cut off, or not a spreadsheet. From Word, copy the table and paste it.',
  'Файл поврежден, оборван или не является электронной таблицей. Таблицу из Word скопируйте и вставьте.',
);

/** An OpenDocument sheet can repeat a row or a cell a million times in a few bytes. */
function refuseRepeats(content: string): void {
  const repeats = (tag: string) => Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
  const filled = content
    .split('<table:table-row')
    .slice(1)
    .map((row) => {
      const cells = row.match(/<table:table-cell[^>]*value-type[^>]*>/g) ?? [];
      return repeats(row.slice(0, row.indexOf('>'))) * sumOf(cells, repeats);
    });
  refuseTooManyCells(sumOf(filled, (count) => count));
}

const asPerCent = (share: number): string => `${Number((share * 100).toPrecision(15))}%`;

/** The library loses a format that an OpenDocument cell has from its column, so per cents are written out. */
const withPerCentsShown = (content: string): string =>
  content.replace(/<table:table-cell [^<>]*>/g, (tag) => {
    const [, value] = (tag.includes('"percentage"') && /office:value="([^"]*)"/.exec(tag)) || [];
    if (value === undefined) return tag;
    return tag
      .replaceAll('"percentage"', '"string"')
      .replace(/office:value="[^"]*"/, `office:string-value="${asPerCent(Number(value))}"`);
  });

/** Unpacks within the sizes that the archive declares, after checking those, and packs again uncompressed. */
function boundedArchive(bytes: Uint8Array): Uint8Array {
  let [size, entries] = [0, 0];
  const measure = ({ originalSize }: { originalSize: number }) => {
    size += originalSize;
    if (++entries <= IMPORT_LIMITS.archiveEntries && size <= IMPORT_LIMITS.unpackedBytes) return false;
    const limit = IMPORT_LIMITS.unpackedBytes / 1e6;
    throw refusal(
      words(
        `The workbook unpacks to more than ${limit} MB, or to too many parts.`,
        `После распаковки книга занимает больше ${limit} МБ или содержит слишком много частей.`,
      ),
    );
  };
  unzipSync(bytes, { filter: measure });
  const parts = unzipSync(bytes, { filter: ({ name }) => !/\.(png|jpe?g|gif|emf|wmf|zip)$/i.test(name) });
  const text = (name: string) => new TextDecoder().decode(parts[name]);
  if (text('META-INF/manifest.xml').includes('encryption-data')) throw refusal(PROTECTED);
  const content = text('content.xml');
  refuseRepeats(content);
  if (content.includes('"percentage"'))
    parts['content.xml'] = new TextEncoder().encode(withPerCentsShown(content));
  return zipSync(parts, { level: 0, mtime: '2000-01-01' });
}

/** A quoted or escaped sign in a number format is mere text. */
const showsPerCent = ({ z: format }: CellObject): boolean =>
  typeof format === 'string' && format.replace(/"[^"]*"|[\\_*]./g, '').includes('%');

function cellOf(cell: CellObject | undefined): Cell {
  if (cell?.t === 'e') return '#ERROR';
  if (typeof cell?.v !== 'number') return String(cell?.v ?? '').trim();
  if (!Number.isFinite(cell.v)) return '#ERROR';
  // Kept as it is shown, so that a header's «%» is not applied to it a second time.
  return showsPerCent(cell) ? asPerCent(cell.v) : cell.v;
}

function workbookOf(source: Uint8Array | string): WorkBook {
  const options = {
    dense: true,
    raw: true,
    cellFormula: false,
    cellHTML: false,
    cellText: false,
    cellNF: true,
  };
  try {
    if (typeof source === 'string') return read(source, { ...options, type: 'string' });
    return read(source[0] === 0x50 ? boundedArchive(source) : source, { ...options, type: 'array' });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusal(/password|encrypt/i.test(String(error)) ? PROTECTED : DAMAGED);
  }
}

/** xlsx, xls and ods; as text, also the HTML and XML that web sites save under an .xls name. */
export function spreadsheetSheets(source: Uint8Array | string): Sheet[] {
  const { SheetNames, Sheets, Workbook } = workbookOf(source);
  let cells = 0;
  return SheetNames.map((name) => {
    const data = Sheets[name]?.['!data'] ?? [];
    refuseTooManyCells((cells += sumOf(data, (row: CellObject[] | undefined) => row?.length ?? 0)));
    return {
      name,
      from1904: Workbook?.WBProps?.date1904,
      rows: data.map((row: CellObject[] | undefined) => row && Array.from(row, cellOf)),
    };
  });
}
