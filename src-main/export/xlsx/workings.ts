import { itemAt } from '../../numeric/lists';
import { words } from '../../text/language';
import { FORMATS, type Book, type Sheet } from './book';
import { headCell } from './heads';
import type { Slot, Slots, Table } from './slots';

const KEY_WIDTH = 9;
/** Helper tables up to this size stand one under another, on one sheet. */
const SMALL = { rows: 45, columns: 13, keys: 2 };

function writeTable(
  slots: Slots,
  sheet: Sheet,
  table: Table,
  rows: readonly Slot[][],
  skipped: number,
  stacked: boolean,
): void {
  const columns = [
    ...new Set(
      rows
        .flat()
        .sort((one, other) => one.id - other.id)
        .map(({ column }) => column),
    ),
  ];
  columns.sort((one, other) => (one.order ?? 0) - (other.order ?? 0));
  const keys = table.keys.slice(skipped);
  // Stacked tables have their keys in the same columns.
  const margin = Array<undefined>(stacked ? SMALL.keys - keys.length : 0).fill(undefined);
  const places = new Map(columns.map((column, place) => [column, margin.length + keys.length + place]));
  if (table.subject) sheet.say(headCell(table.subject, sheet.language, 'caption'), 'caption');
  sheet.add(
    ...margin,
    ...keys.map(({ head }) => sheet.text(head, 'head')),
    ...columns.map(({ head }) => headCell(head, sheet.language)),
  );
  if (!stacked) {
    sheet.freeze(keys.length);
    sheet.widths.push(
      ...keys.map(({ width = KEY_WIDTH }) => width),
      ...columns.map(({ head }) => (table.subject ? 12 : head.title && !head.expr ? 19 : 15)),
    );
  }
  for (const cells of rows) {
    const values = itemAt(cells, 0).row.slice(skipped);
    const row = sheet.add(
      ...margin,
      ...keys.map(({ show }, at) =>
        show ? sheet.text(show(itemAt(values, at))) : { value: itemAt(values, at), format: 'General' },
      ),
    );
    for (const slot of cells) slots.put(slot, sheet, row, places.get(slot.column) as number);
  }
}

/** Lays out every value that the results rest on. Those that are the same for everyone go on the first sheet. */
export function writeWorkings(book: Book, slots: Slots, basis: Sheet): void {
  let small: Sheet | undefined;
  const begin = (table: Table, title = table.title) => {
    const sheet = book.sheet(table.name, table.section);
    sheet.say(title, 'title');
    sheet.say(table.note, 'note');
    return sheet;
  };
  for (const [table, rows] of slots.unplaced()) {
    if (!table) {
      basis.say(words('Derived quantities', 'Производные величины'), 'caption');
      for (const slot of rows.flat()) {
        const { head, nameIn } = slot.column;
        const row = book.line(basis, nameIn?.([]) as string, headCell(head, book.language, 'label'));
        slots.put(slot, basis, row, 1, { format: FORMATS.factor });
      }
      continue;
    }
    const width = new Set(rows.flat().map(({ column }) => column)).size;
    const stacked =
      table.section === 'helper' &&
      rows.length <= SMALL.rows &&
      width <= SMALL.columns &&
      table.keys.length <= SMALL.keys;
    if (stacked && !small)
      (small = begin(table, words('Helper columns', 'Вспомогательные величины'))).widths.push(
        KEY_WIDTH,
        KEY_WIDTH,
        ...Array<number>(SMALL.columns).fill(11.5),
      );
    if (stacked) small?.add();
    // A sheet for one sex says so in its name.
    writeTable(
      slots,
      stacked ? (small as Sheet) : begin(table),
      table,
      rows,
      Number(table.section === 'commutation'),
      stacked,
    );
  }
}

/** Once results are known, each column of figures without a format gets one to suit its largest. */
export function fitFormats({ rows }: Sheet): void {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell?.value === 'number' && !cell.format ? cell : undefined)),
  );
  const largest: number[] = [];
  for (const row of cells)
    row.forEach(
      (cell, column) => (largest[column] = Math.max(largest[column] ?? 0, Math.abs(Number(cell?.value ?? 0)))),
    );
  const formats = largest.map((size) =>
    size >= 1e9 ? '0.000000E+00' : size >= 1e4 ? FORMATS.money : size >= 100 ? FORMATS.count : FORMATS.factor,
  );
  for (const row of cells) row.forEach((cell, column) => cell && (cell.format = itemAt(formats, column)));
}
