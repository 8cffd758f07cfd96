import { itemAt, range } from '../../numeric/lists';
import { AGE_PHRASE, ageLabel } from '../age-labels';
import { isAgeHeader, sexIn, symbolIn } from '../finding/vocabulary';
import { isNumeral } from '../numerals';
import { refuseTooManyCells } from '../sheet';
import { GLUE, joinedToWidth, withThousandsJoined } from './thousands';

// Text whose columns are separated by spaces alone, as in a printout or a copy from a PDF.

const WIDE_GAP = /\t| {2}/;
const DOT_LEADER = /(?: ?[.…]){4,200}/g;

/** Gaps are cut to two spaces, which is all that tells a wide one from a narrow one. */
const tidied = (line: string): string =>
  line
    .replace(/^[\s#]+/, '')
    .replace(DOT_LEADER, ' ')
    .trimEnd()
    .replace(/(?<!\d)\u00a0|\u00a0(?!\d{3}\b)/g, ' ')
    .replace(/\s{2,}|\t/g, '  ');

const tokensOf = (line: string): string[] =>
  (/\p{L}|\d [-–—+]/u.test(line) ? line.replace(AGE_PHRASE, (phrase) => phrase.replaceAll(' ', GLUE)) : line)
    .split(/ +/)
    .filter(Boolean);

const isFigure = (token: string): boolean => isNumeral(token) || ageLabel(token) !== undefined;

function isData(tokens: readonly string[]): boolean {
  const figures = tokens.filter(isFigure).length;
  return figures > 0 && figures >= tokens.length - figures && (tokens.length > 2 || figures === tokens.length);
}

const HEADER_SEPARATORS = [WIDE_GAP, / *[,;] */, / +/];

/** Headers of several words each start with a capital, or with a symbol or the age. */
const PHRASE_SEPARATORS = [/ +(?=\p{Lu}\p{Ll})/u, / +(?=(?:\p{L}\(?[xх]|age|возраст)(?!\p{L}))/iu];

/** A header is split so as to match the data's columns; a line that cannot be is one title. */
function headerCells(line: string, width: number): string[] {
  const split = (separator: RegExp) => line.split(separator).filter(Boolean);
  const phrases = PHRASE_SEPARATORS.map(split).filter(([first = '']) => isAgeHeader(first));
  const exact = [...HEADER_SEPARATORS.map(split), ...phrases].find((cells) => cells.length === width);
  if (exact) return exact;
  const words = line.split(/ +/);
  const groups = words.every((word) => sexIn(word, false)) ? words : split(WIDE_GAP);
  const lead = [1, 0].find((columns) => (width - columns) % groups.length === 0 && width > columns);
  if (groups.length < 2 || lead === undefined || groups.some((group) => group.length > 30)) return [line];
  const span = (width - lead) / groups.length;
  return range(0, width - 1).map((column) => groups[(column - lead) / span] ?? '');
}

const MOST_STACKED_COLUMNS = 12;

/** Some viewers copy every cell to a line of its own. The ages then recur at a steady interval. */
function restacked(lines: readonly string[]): string[][] | undefined {
  const cells = lines.filter(Boolean);
  const start = cells.findIndex(isNumeral);
  if (start < 0 || !cells.slice(start, start + 8).every(isNumeral)) return undefined;
  const ageAt = (place: number) => ageLabel(cells[start + place] ?? '')?.age;
  const width = range(2, MOST_STACKED_COLUMNS).find((step) =>
    range(1, 4).every((row) => ageAt(row * step) === (ageAt(0) ?? NaN) + row),
  );
  if (!width) return undefined;
  const top = start >= width ? start - width : start;
  const table = range(0, Math.ceil((cells.length - top) / width) - 1).map((row) =>
    cells.slice(top + row * width, top + (row + 1) * width),
  );
  return [...cells.slice(0, top).map((title) => [title]), ...table];
}

function dataCells(line: string, tokens: string[], above: readonly string[]): string[] {
  return WIDE_GAP.test(line)
    ? tokensOf(line.replace(/(?<=\d) (?=\d{3}(?!\d))/g, GLUE))
    : withThousandsJoined(tokens, above);
}

/** Rewrites the data rows if spaces part the thousands, as a header of symbols or a group such as «047» shows. */
function joinThousands(lines: readonly string[], rows: string[][], data: readonly boolean[]): void {
  const top = data.indexOf(true);
  const [corner = '', ...symbols] = rows[top - 1] ?? [];
  const isPlainHeader = isAgeHeader(corner) && symbols.length > 0 && symbols.every(symbolIn);
  const fitted = isPlainHeader ? joinedToWidth(itemAt(rows, top), symbols.length + 1) : undefined;
  if (!fitted && !lines.some((line, index) => data[index] && /\d 0\d\d(?!\d)/.test(line))) return;
  let above = fitted ?? [];
  lines.forEach((line, index) => {
    const tokens = itemAt(rows, index);
    // A page number is no model for the next row.
    if (data[index] && tokens.length > 1) rows[index] = above = dataCells(line, tokens, above);
  });
}

export function spacedRows(text: string): string[][] {
  const lines = text.split('\n').map(tidied);
  const stacked = restacked(lines);
  if (stacked) return stacked;
  let count = 0;
  const rows = lines.map((line) => {
    const tokens = tokensOf(line);
    refuseTooManyCells((count += tokens.length));
    return tokens;
  });
  const data = rows.map(isData);
  joinThousands(lines, rows, data);
  let width = 0;
  for (let index = lines.length - 1; index >= 0; index--) {
    const [line, cells] = [itemAt(lines, index), itemAt(rows, index)];
    if (data[index]) width = cells.length;
    // A row with a misprinted number stays a row, so that the misprint can be named.
    else if (line !== '' && !(data[index - 1] && isFigure(cells[0] ?? '')))
      rows[index] = headerCells(line, width);
  }
  return rows;
}
