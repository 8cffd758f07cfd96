import { range, sumOf } from '../../numeric/lists';
import type { Cell, Sheet } from './book';

// How a sheet falls on A4. Widths are in characters, as a spreadsheet counts them.

const USUAL_WIDTH = 15;
/** What a page holds between its margins at full size. */
const PAGE = { portrait: 92, landscape: 136 };
/** Type of 10 points then prints at 8. */
const LEAST_SCALE = 0.8;

export interface Pages {
  orientation: keyof typeof PAGE;
  /** In per cent. */
  scale: number;
  widths: number[];
  /** The first columns of the second and later pages. */
  breaks: number[];
  rows: (Cell | undefined)[][];
  merges: Sheet['merges'];
}

/** A sheet too wide for legible type is cut between columns, and its key columns and captions are on each page. */
export function pagesOf(sheet: Sheet): Pages {
  const count = sheet.rows.reduce((most, { length }) => Math.max(most, length), sheet.widths.length);
  const widths = range(0, count - 1).map((column) => sheet.widths[column] ?? USUAL_WIDTH);
  const across = (first: number, last: number) => sumOf(widths.slice(first, last + 1), (it) => it);
  // A narrow table leaves room for its title.
  while (across(0, Infinity) < PAGE.portrait - USUAL_WIDTH) widths.push(USUAL_WIDTH);
  const [total, keys] = [across(0, Infinity), sheet.frozen.columns];
  const orientation = total * LEAST_SCALE > PAGE.portrait ? 'landscape' : 'portrait';
  const scale = Math.max(LEAST_SCALE, Math.min(1, PAGE[orientation] / total));
  const room = PAGE[orientation] / scale - across(0, keys - 1) + 1e-9;
  const starts = [keys];
  for (let column = keys + 1; column < widths.length; column++)
    if (across(starts.at(-1) as number, column) > room) starts.push(column);

  const rows = sheet.rows.slice();
  const merges: Sheet['merges'] = [];
  const spread = (row: number, from: number, first: number, last: number, everyPage: boolean) => {
    const cells = (rows[row] = (rows[row] ?? []).slice());
    const cell = cells.splice(from, 1, undefined)[0];
    const cuts = [first, ...starts.slice(1).filter((start) => start > first && start <= last), last + 1];
    for (let page = 0; page < (everyPage ? cuts.length - 1 : 1); page++) {
      cells[cuts[page] as number] = cell;
      merges.push([row, cuts[page] as number, (cuts[page + 1] as number) - 1]);
    }
  };
  for (const [row, first, last] of sheet.merges) spread(row, first, first, last, true);
  for (const row of sheet.lines)
    spread(row, 0, starts.length > 1 ? keys : 0, widths.length - 1, rows[row]?.[0]?.look === 'caption');
  return { orientation, scale: Math.floor(100 * scale), widths, breaks: starts.slice(1), rows, merges };
}
