import { decodePieces } from '../../text/decode';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { cleaned } from '../sources/text';
import type { LargeFile, Row, RowSource } from './records';

const MARKS = ['\t', ';', '|', ','];
const LONGEST_LINE = 1_000_000;
/** A cell may hold line breaks. A quotation mark that is not closed within so many lines is a stray one. */
const MOST_LINES_IN_A_ROW = 12;

function* linesOf(file: LargeFile): Generator<{ lines: string[]; from: number; to: number }> {
  let [rest, read, from] = ['', 0, 0];
  function* counted() {
    for (const piece of file.pieces()) {
      read += piece.length;
      yield piece;
    }
  }
  for (const text of decodePieces(counted())) {
    // A last CR may be half of a line ending.
    const lines = (rest + text).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_LINE)
      throw refusal(words('The file has no rows: its lines do not end.', 'В файле нет разбиения на строки.'));
    yield { lines, from: from / file.size, to: read / file.size };
    from = read;
  }
  yield { lines: [rest.replace('\x1a', '')], from: 1, to: 1 };
}

/** The mark that parts most lines into one and the same number of cells. */
function markOf(sample: readonly string[]): string | undefined {
  const [, hinted] = /^"?sep=(.)/i.exec(sample[0] ?? '') ?? [];
  const lines = sample.slice(0, 200).map((line) => line.replace(/"[^"]*"/g, ''));
  const agreeing = MARKS.map((mark) => {
    const widths = lines.map((line) => line.split(mark).length).filter((width) => width > 2);
    return Math.max(0, ...widths.map((width) => widths.filter((it) => it === width).length));
  });
  const best = Math.max(...agreeing);
  return hinted ?? (best > 0 ? MARKS.find((_, place) => (agreeing[place] ?? 0) >= 0.9 * best) : undefined);
}

function splitterBy(mark: string | undefined) {
  const sign = `\\x${(mark ?? ' ').charCodeAt(0).toString(16).padStart(2, '0')}`;
  const field = new RegExp(`(?: *"((?:[^"]|"")*)" *|([^${sign}]*))(${sign}|$)`, 'y');
  return {
    opens: new RegExp(`(?:^|${sign})"(?:[^"]|"")*$`),
    closes: new RegExp(`^(?:[^"]|"")*"(?:${sign}|$)`),
    split(line: string): string[] {
      if (mark === undefined) return line.trim().split(/\s{2,}/.test(line.trim()) ? /\s{2,}/ : ' ');
      if (!line.includes('"') && !line.includes("'")) return line.split(mark).map((cell) => cell.trim());
      const cells: string[] = [];
      field.lastIndex = 0;
      for (let more = true; more;) {
        const [, quoted, plain = '', end] = field.exec(line) ?? [];
        cells.push(cleaned(quoted?.replaceAll('""', '"') ?? plain));
        more = Boolean(end);
      }
      return cells;
    },
  };
}

const hasOddQuotes = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;

/**
 * Read line by line rather than by a CSV parser, which would let one stray quotation mark swallow the rows that follow
 * it.
 */
function* rowsOf(file: LargeFile): Generator<Row> {
  let splitter: ReturnType<typeof splitterBy> | undefined;
  let [waiting, before]: [string[], number] = [[], 0];
  for (const { lines: fresh, from, to } of linesOf(file)) {
    const lines = waiting.concat(fresh);
    if (lines.length === 0) continue;
    const { opens, closes, split } = (splitter ??= splitterBy(markOf(lines)));
    const end = from === 1 ? lines.length : lines.length - MOST_LINES_IN_A_ROW;
    let at = 0;
    for (; at < end; at++) {
      let line = lines[at] as string;
      const [number, done] = [before + at + 1, from + ((to - from) * (at + 1)) / lines.length];
      if (hasOddQuotes(line) && opens.test(line)) {
        const later = lines.slice(at + 1, at + MOST_LINES_IN_A_ROW);
        const last = later.findIndex((it) => it.replaceAll('""', '').includes('"'));
        if (last >= 0 && closes.test(later[last] as string)) {
          line = [line, ...later.slice(0, last + 1)].join(' ');
          at += last + 1;
        }
      }
      const cells = split(line);
      if (cells.some(Boolean) && !(number === 1 && /^"?sep=/i.test(line))) yield { number, cells, done };
    }
    [waiting, before] = [lines.slice(at), before + at];
  }
}

export const delimitedSource = (file: LargeFile): RowSource => ({ name: '', rows: () => rowsOf(file) });
