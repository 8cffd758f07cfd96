import Papa from 'papaparse';
import { sumOf } from '../../numeric/lists';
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
      sumOf(line.split(separator).filter(Boolean), (cell) => (isNumeral(cell) ? 1 : -0.5)),
    );
  const commas = sample.filter((line) => line.includes(',')).length * 2 > sample.length;
  const quoted = lines.some((line) => /\d,\s*"\d|",\s*"?\d/.test(line));
  const spaceAfterAge = sample.filter((line) => /^\d+\+? +\d/.test(line)).length * 2 > sample.length;
  const commaAfterAge = sample.filter((line) => /^\d+\+?,/.test(line)).length * 2 > sample.length;
  return commas && (quoted || commaAfterAge || (!spaceAfterAge && numerals(/\s*,\s*/) >= numerals(/\s+/)))
    ? ','
    : undefined;
}

/** Excel keeps a number as text by writing ="0.5" or '0.5. */
const cleaned = (cell: string): string =>
  /^[\d.]*$/.test(cell)
    ? cell
    : cell
        .trim()
        .replace(/^=?"(.*)"$|^'(?=[\d.])/s, '$1')
        .replace(/^#+\s*/, '')
        .trim();

function delimitedRows(text: string, delimiter: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (!unclosed) return data.map((row) => row.map(cleaned));
  // A title that merely starts with a quotation mark is no quoted field.
  if (delimiter !== ',') return text.split('\n').map((line) => line.split(delimiter).map(cleaned));
  const row = (unclosed.row ?? 0) + 1;
  throw refusal(
    words(
      `Row ${row}: a quotation mark is never closed; the file may be cut off.`,
      `Строка ${row}: не закрыта кавычка; возможно, файл оборван.`,
    ),
  );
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
    rows: delimiter ? delimitedRows(text, delimiter) : spacedRows(text),
    endsAbruptly: !/\n\s*$/.test(text.slice(-200)),
  };
}
