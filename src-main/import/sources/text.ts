import Papa from 'papaparse';
import { remembered, sumOf } from '../../numeric/lists';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { isNumeral } from '../numerals';
import { refuseTooManyCells, type Sheet } from '../sheet';
import { spacedRows } from './spaced';

const SAMPLE_LINES = 400;

const unquoted = (line: string): string => line.replace(/"[^"]*"/g, '0');

/** Judged by the lines that are mostly figures, since titles and footnotes hold every kind of punctuation. */
function delimiterOf(text: string): string | undefined {
  const lines = text.slice(0, 400_000).split('\n', SAMPLE_LINES);
  const count = (line: string, pattern: RegExp) => line.match(pattern)?.length ?? 0;
  const figures = lines.filter((line) => count(line, /\d/g) * 2 > count(line, /\p{L}/gu));
  const sample = (figures.length > 1 ? figures : lines.filter((line) => /\d/.test(line))).map((line) =>
    unquoted(line.trim()),
  );
  const sure = ['\t', ';', '|'].find(
    (mark) => sample.filter((line) => line.includes(mark)).length * 2 > sample.length,
  );
  if (sure) return sure;
  const numerals = (separator: RegExp) =>
    sumOf(sample, (line) =>
      sumOf(line.split(separator).filter(Boolean), (cell) => (isNumeral(cell.trim()) ? 1 : -0.5)),
    );
  const commas = sample.filter((line) => line.includes(',')).length * 2 > sample.length;
  const quoted = lines.some((line) => /\d,\s*"\d|",\s*"?\d/.test(line));
  const afterWords = sample.filter((line) => /\p{L},\S/u.test(line)).length * 2 > sample.length;
  const spaceAfterAge = sample.filter((line) => /^\d+\+? +\d/.test(line)).length * 2 > sample.length;
  const commaAfterAge = sample.filter((line) => /^\d+\+?,/.test(line)).length * 2 > sample.length;
  return commas &&
    (quoted || afterWords || commaAfterAge || (!spaceAfterAge && numerals(/,/) >= numerals(/\s+/)))
    ? ','
    : undefined;
}

/** Excel keeps a number as text by writing ="0.5" or '0.5. */
export const cleaned = (cell: string): string =>
  /^[\d.]*$/.test(cell)
    ? cell
    : cell
        .trim()
        .replace(/^=?"(.*)"$|^'(?=[\d.])/s, '$1')
        .replace(/^#+\s*/, '')
        .trim();

const MOST_SHARED_CELLS = 500_000;

function delimitedRows(text: string, delimiter: string): string[][] {
  // The figures of a large file recur, and sharing them halves its memory.
  const shared = new Map<string, string>();
  const cellOf = (raw: string) =>
    shared.size < MOST_SHARED_CELLS
      ? remembered(shared, raw, () => cleaned(raw))
      : (shared.get(raw) ?? cleaned(raw));
  const rows: string[][] = [];
  let unclosedRow = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      rows.push(data.map(cellOf));
      if (errors.some(({ code }) => code === 'MissingQuotes')) unclosedRow = rows.length;
    },
  });
  if (unclosedRow === 0) return rows;
  // A title that merely starts with a quotation mark is no quoted field.
  if (delimiter !== ',') return text.split('\n').map((line) => line.split(delimiter).map(cleaned));
  throw refusal(
    words(
      `Row ${unclosedRow}: a quotation mark is never closed; the file may be cut off.`,
      `Строка ${unclosedRow}: не закрыта кавычка; возможно, файл оборван.`,
    ),
  );
}

/** Statistical databases pack a row's keys into its first cell with commas, and put flags after the values. */
function withKeysUnpacked(rows: string[][]): string[][] {
  const keys = (row: string[] | undefined) => row?.[0]?.split(',') ?? [];
  const [names, first] = [keys(rows[0]), keys(rows[1])];
  if (names.length < 3 || names.length !== first.length || names.some((name) => name.includes(' ')))
    return rows;
  return rows.map((row) => [...keys(row), ...row.slice(1).map((cell) => cell.replace(/ [a-z]{1,3}$/, ''))]);
}

export function textSheet(raw: string): Sheet {
  // Excel's own hint line is emptied rather than removed, so that rows keep their numbers.
  const [, hinted] = /^"?sep=(.)/i.exec(raw) ?? [];
  const text = raw
    .replace(/\r\n?/g, '\n')
    .replace(/^"?sep=.*/i, '')
    .replace(/[\u200b-\u200f\ufeff\u00ad]/g, '')
    .replaceAll('\x1a', '')
    .replace(/[０-９]/g, (digit) => digit.normalize('NFKC'));
  const delimiter = hinted ?? delimiterOf(text);
  let separators = 0;
  for (const mark of ['\n', delimiter ?? []].flat())
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) separators++;
  refuseTooManyCells(separators);
  return {
    name: '',
    rows: delimiter ? withKeysUnpacked(delimitedRows(text, delimiter)) : spacedRows(text),
    endsAbruptly: !/\n\s*$/.test(text.slice(-200)),
  };
}
