import { itemAt, lastOf, range } from '../../numeric/lists';
import { isNumeral } from '../numerals';
import type { Cell } from '../sheet';
import { isColumnNumbering, type AgeRun } from './age-runs';
import type { BlockColumn } from './block';
import { textAt, type View } from './view';
import { firstOf, isAgeHeader, isIncidence, quantityIn, sexIn, unitIn } from './vocabulary';

const MOST_HEADER_ROWS = 40;
const MOST_TITLE_LINES = 8;

/** Where one table's header may be. */
interface Frame {
  view: View;
  run: AgeRun;
  left: number;
  right: number;
  /** The last row of the table above, or −1. */
  stop: number;
}

/** After how many columns the headers read so far start to repeat. */
function periodOf(columns: readonly BlockColumn[]): number {
  const heads = columns.map((column) => column.heads.join('\n'));
  const period = heads.indexOf(itemAt(heads, 0), 1);
  return period > 1 && heads.every((head, place) => head === heads[place % period]) ? period : NaN;
}

/** What one header row says of each column. */
function headsIn({ view, run }: Frame, row: number, filled: number[], columns: BlockColumn[]): string[] {
  const text = (column: number) => textAt(view, row, column);
  const corner =
    filled[0] === run.column && !view.turned && !isAgeHeader(text(run.column)) ? text(run.column) : '';
  // A copy from a web page loses the cell under a merged corner, and the row slides left.
  if (quantityIn(corner) && filled.length === columns.length && text(lastOf(columns).index) === '')
    return filled.map(text);
  // One label for each repeat of the headers beneath: it may stand anywhere over its group.
  const [labels, period] = [filled.filter((column) => column > run.column), periodOf(columns)];
  if (labels.length * period === columns.length && itemAt(columns, 0).index > run.column)
    return columns.map((_, place) => text(itemAt(labels, Math.floor(place / period))));
  // Otherwise a cell spans the columns to its right that have a header of their own beneath it.
  let spanning = filled.length < columns.length ? corner : '';
  return columns.map(({ index, heads }) => {
    spanning = text(index) || spanning;
    return text(index) || (heads.length > 0 ? spanning : '');
  });
}

/** A row's only cell is a title if it is at the left, or is a caption centred over the figures. */
function isTitle({ view, run, stop }: Frame, column: number, text: string, width: number): boolean {
  if (column <= run.column) return true;
  if (view.turned || width < 2 || quantityIn(text) || unitIn(text)) return false;
  return stop >= 0 || sexIn(text, false) !== undefined;
}

/** A title that commas or spaces have cut into cells: beneath it is one table, with nothing to tell apart. */
function isCutTitle([corner = '', ...rest]: readonly string[], columns: readonly BlockColumn[]): boolean {
  const quantities = columns.map(({ heads }) => firstOf(heads, quantityIn));
  const wanted = quantities.filter((quantity) => quantity !== 'other');
  const isOneTable = wanted.length > 1 && !wanted.includes(undefined) && new Set(wanted).size === wanted.length;
  return isOneTable && !isAgeHeader(corner) && !rest.some((text) => unitIn(text) ?? quantityIn(text));
}

/** With ages across, the titles are the lines without figures above the line of ages. */
function titlesOfTurned({ view, run }: Frame): string[] {
  const lines = range(Math.max(0, run.column - MOST_TITLE_LINES), run.column - 1).reverse();
  const end = lines.findIndex((line) => run.rows.slice(0, 3).some(({ row }) => isNumeral(view.at(row, line))));
  return lines
    .slice(0, end < 0 ? undefined : end)
    .flatMap((line) => range(0, run.top).map((place) => textAt(view, place, line)))
    .filter((text) => text !== '' && !(text.length < 40 && isAgeHeader(text)));
}

/** Reads upwards from the data, sorting rows into titles, "Name:, value" facts and column headers. */
export function readHeader(frame: Frame, indices: readonly number[]) {
  const { view, run, left, right, stop } = frame;
  const columns = indices.map((index): BlockColumn => ({ index, heads: [] }));
  const [titles, facts] = [view.turned ? titlesOfTurned(frame) : [], new Map<string, Cell[]>()];
  for (let row = run.top - 1; row > Math.max(stop, run.top - MOST_HEADER_ROWS); row--) {
    const filled = range(left, right).filter((column) => view.at(row, column) !== '');
    const [start] = filled;
    // A title in the sheet's corner covers the tables further right too.
    const corner = textAt(view, row, 0);
    if (start === undefined && /\p{L}/u.test(corner)) titles.push(corner);
    if (start === undefined || isColumnNumbering(view, row, run.column)) continue;
    const texts = filled.map((column) => textAt(view, row, column));
    const first = itemAt(texts, 0);
    if (filled.length === 1 && isTitle(frame, start, first, columns.length)) {
      if (!(start === run.column && isAgeHeader(first) && first.length < 20)) titles.push(first);
    } else if (start === run.column && first.endsWith(':')) {
      const name = first.slice(0, -1);
      const values = filled.slice(1).map((column) => view.at(row, column));
      if (!facts.has(name)) facts.set(name, values);
    } else if (start === run.column && !view.turned && isCutTitle(texts, columns)) {
      titles.push(texts.join(' '));
    } else if (columns.length > 0) {
      if (start === run.column && !view.turned && (sexIn(first, false) || isIncidence(first)))
        titles.push(first);
      headsIn(frame, row, filled, columns).forEach((head, place) => {
        if (head !== '') itemAt(columns, place).heads.push(head);
      });
    }
  }
  return { columns, titles: [...new Set(titles)], facts };
}
