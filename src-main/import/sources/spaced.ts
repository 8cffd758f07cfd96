import { itemAt, range } from '../../numeric/lists';
import { AGE_PHRASE, ageLabel } from '../age-labels';
import { isNumeral } from '../numerals';

// Text whose columns are separated by spaces alone, as in a printout or a copy from a PDF.

const GLUE = '\u00a0';
const MOST_DIGITS = 8;

const tokensOf = (line: string): string[] =>
  (/\p{L}|\d [-–—+]/u.test(line) ? line.replace(AGE_PHRASE, (phrase) => phrase.replaceAll(' ', GLUE)) : line)
    .split(/[ \t]+/)
    .filter(Boolean);

const isFigure = (token: string): boolean => isNumeral(token) || ageLabel(token) !== undefined;

function isData(tokens: readonly string[]): boolean {
  const figures = tokens.filter(isFigure).length;
  return figures > 0 && figures >= tokens.length - figures && (tokens.length > 2 || figures === tokens.length);
}

/** Tokens that could be one number with spaces in its thousands, joined; otherwise undefined. */
function joined(tokens: readonly string[], from: number, count: number): string | undefined {
  const text = tokens.slice(from, from + count).join(GLUE);
  if (count === 1) return text;
  const [, whole] = /^([1-9]\d{0,2}(?:\u00a0\d{3})+)(?:[.,]\d+)?$/.exec(text) ?? [];
  return whole && from > 0 && from + count <= tokens.length && whole.replaceAll(GLUE, '').length <= MOST_DIGITS
    ? text
    : undefined;
}

function joinedGreedily(tokens: readonly string[]): string[] {
  const cells: string[] = [];
  for (let from = 0; from < tokens.length;) {
    const count = [3, 2, 1].find((it) => joined(tokens, from, it)) ?? 1;
    cells.push(joined(tokens, from, count) ?? '');
    from += count;
  }
  return cells;
}

const magnitude = (cell: string): number =>
  Math.log1p(Math.abs(parseFloat(cell.replaceAll(GLUE, '').replace(',', '.')) || 0));

/** «97 953 205» may be one number, two or three: takes the reading nearest, column by column, to the row above. */
function joinedLike(tokens: readonly string[], above: readonly string[]): string[] | undefined {
  let readings = new Map([[0, { cost: 0, cells: [] as string[] }]]);
  for (const model of above) {
    const longer: typeof readings = new Map();
    for (const [from, { cost, cells }] of readings) {
      // A table folded into blocks may end with a shorter row.
      if (from === tokens.length)
        longer.set(
          from,
          [longer.get(from) ?? [], { cost: cost + 5, cells }]
            .flat()
            .sort((one, other) => one.cost - other.cost)[0] ?? { cost, cells },
        );
      for (const count of from < tokens.length ? [1, 2, 3] : []) {
        const cell = joined(tokens, from, count);
        if (cell === undefined) continue;
        const total = cost + Math.abs(magnitude(cell) - magnitude(model)) + (/^0\d/.test(cell) ? 100 : 0);
        if (total < (longer.get(from + count)?.cost ?? Infinity))
          longer.set(from + count, { cost: total, cells: [...cells, cell] });
      }
    }
    readings = longer;
  }
  return readings.get(tokens.length)?.cells;
}

/** A header is split so as to match the data's columns; a line that cannot be is one title. */
function headerCells(line: string, width: number): string[] {
  const splits = [/\t| {2,}/, /\s*[,;]\s*/, /\s+/].map((separator) => line.split(separator).filter(Boolean));
  const exact = splits.find((cells) => cells.length === width);
  if (exact) return exact;
  const groups = itemAt(splits, 0);
  const lead = [1, 0].find((columns) => (width - columns) % groups.length === 0 && width > columns);
  if (groups.length < 2 || lead === undefined || groups.some((group) => group.length > 30)) return [line];
  const span = (width - lead) / groups.length;
  return range(0, width - 1).map((column) => groups[(column - lead) / span] ?? '');
}

export function spacedRows(text: string): string[][] {
  const lines = text
    .split('\n')
    .map((line) => line.replace(/^[\s#]+|\s+$/g, '').replace(/(?<!\d)\u00a0|\u00a0(?!\d{3}\b)/g, ' '));
  const tokens = lines.map(tokensOf);
  const data = tokens.map(isData);
  // No number starts with a zero, so a group such as «000» or «047» shows that spaces part the thousands.
  const spacedThousands = lines.some((line, index) => data[index] && /\d 0\d\d(?!\d)/.test(line));
  const rows: string[][] = [];
  lines.forEach((line, index) => {
    const own = itemAt(tokens, index);
    if (!data[index] || !spacedThousands) rows.push(own);
    else if (/\S( {2,}|\t)\S/.test(line)) rows.push(tokensOf(line.replace(/(?<=\d) (?=\d{3}(?!\d))/g, GLUE)));
    else rows.push(joinedLike(own, rows[data.lastIndexOf(true, index - 1)] ?? []) ?? joinedGreedily(own));
  });
  let width = 0;
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = itemAt(lines, index);
    if (data[index]) width = itemAt(rows, index).length;
    // A row with a misprinted number stays a row, so that the misprint can be named.
    else if (line !== '' && !(data[index - 1] && isFigure(tokens[index]?.[0] ?? '')))
      rows[index] = headerCells(line, width);
  }
  return rows;
}
