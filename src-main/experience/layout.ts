// Where a sheet's policies start, which column holds what, and in what order its dates are written.

import type { Row, RowSource } from '../import/records/records';
import { columnIndex, columnName } from '../import/sheet';
import { itemAt, range, sumOf } from '../numeric/lists';
import { listed, words } from '../text/language';
import { refusal } from '../text/problem';
import { DATE_ORDERS, looksLikeDate, ordersOf, type DateOrder } from './dates';
import { ROLE_NAMES, ROLES, type OpenQuestion, type Reading, type ReadingChoices, type Role } from './reading';
import { roleOf, spelling } from './vocabulary';

export interface Layout extends Pick<Reading, 'heads' | 'columns'> {
  source: RowSource;
  /** The number of the header's row; 0 without one. */
  headRow: number;
  /** It has a column of births or rows of dates, so it is not a table of totals. */
  hasPolicies: boolean;
}

const FIRST_ROWS = 50;
const DATE_ROLES: Role[] = ['birth', 'start', 'end', 'expiry', 'death'];

function firstRows(source: RowSource): Row[] {
  const rows: Row[] = [];
  for (const row of source.rows()) if (rows.push(row) === FIRST_ROWS) break;
  return rows;
}

/** Of several columns that fit a role, the surest has it, and then one that speaks of the insured. */
function columnsBy(heads: readonly string[]): Layout['columns'] {
  const found = heads
    .flatMap((head, column) => {
      const fit = roleOf(head);
      return fit ? { ...fit, column, own: Number(/застрах|insured/i.test(head)) } : [];
    })
    .sort((one, other) => one.rank - other.rank || other.own - one.own);
  const columns: Layout['columns'] = {};
  for (const { role, column } of found) columns[role] ??= column;
  // A file's only date of an end is the real one.
  const { expiry, ...rest } = columns;
  return columns.end === undefined && expiry !== undefined ? { ...rest, end: expiry } : columns;
}

function columnNamed(heads: readonly string[], role: Role, name: string): number | undefined {
  if (name === 'none') return undefined;
  const byHead = heads.findIndex((head) => spelling(head) === spelling(name));
  const column = /^[A-Z]{1,2}$/.test(name) && columnIndex(name) < heads.length ? columnIndex(name) : byHead;
  if (column >= 0) return column;
  const last = columnName(heads.length - 1);
  throw refusal(
    words(
      `There is no column “${name}”. Give a head, or a letter from A to ${last}.`,
      `Столбца «${name}» нет. Укажите заголовок или букву от A до ${last}.`,
    ),
    ['columns', role],
  );
}

export function layoutOf(source: RowSource, chosen: ReadingChoices['columns'] = {}): Layout {
  const rows = firstRows(source);
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const known = rows.map(({ cells }) =>
    cells.some(looksLikeDate) ? 0 : Object.keys(columnsBy(cells.map(String))).length,
  );
  const best = Math.max(0, ...known);
  const firstData = rows.findIndex(
    ({ cells }) => cells.filter((it) => looksLikeDate(it) || typeof it === 'number').length >= 2,
  );
  const head = rows[best >= 3 ? known.indexOf(best) : firstData - 1];
  const heads = range(0, width - 1).map((column) => String(head?.cells[column] ?? '').slice(0, 100));
  const columns = columnsBy(heads);
  const dated = sumOf(rows, ({ cells }) => Number(cells.filter(looksLikeDate).length >= 2));
  const hasPolicies = columns.birth !== undefined || 2 * dated > rows.length || chosen.birth !== undefined;
  for (const role of hasPolicies ? ROLES : []) {
    const name = chosen[role];
    if (name === undefined) continue;
    const column = columnNamed(heads, role, name);
    // A column that the user gives one role loses any other.
    for (const other of ROLES)
      if (columns[other] === column && chosen[other] === undefined) columns[other] = undefined;
    columns[role] = column;
  }
  return { source, heads, columns, headRow: head?.number ?? 0, hasPolicies };
}

export function columnsQuestion({ columns }: Layout): OpenQuestion | undefined {
  const needed: Role[] =
    columns.death === undefined ? ['birth', 'start', 'end', 'outcome'] : ['birth', 'start'];
  const missing = needed.filter((role) => columns[role] === undefined);
  if (missing.length === 0) return undefined;
  const names = (language: 'en' | 'ru') =>
    listed(
      missing.map((role) => ROLE_NAMES[role][language].toLowerCase()),
      language,
    );
  return {
    about: 'columns',
    text: words(
      `No head says which column holds: ${names('en')}.`,
      `По заголовкам не удалось найти столбцы: ${names('ru')}.`,
    ),
  };
}

/** A few misprints do not outvote so many dates. */
const ENOUGH_DATES = 200;

/** The order that the file's own dates prove. Dates with dots, and nothing against it, have the day first. */
export function dateOrderOf(layouts: readonly Layout[]): DateOrder | OpenQuestion | undefined {
  const failures = { dmy: 0, mdy: 0, ymd: 0 };
  let [seen, dotted] = [0, true];
  const ranked = () => DATE_ORDERS.toSorted((one, other) => failures[one] - failures[other]);
  search: for (const { source, columns, headRow } of layouts) {
    const dated = DATE_ROLES.flatMap((role) => columns[role] ?? []);
    for (const { number, cells } of source.rows()) {
      if (number <= headRow) continue;
      for (const column of dated) {
        const date = ordersOf(cells[column] ?? '');
        if (!date?.orders.length) continue;
        [seen, dotted] = [seen + 1, dotted && date.dotted];
        for (const order of DATE_ORDERS) failures[order] += Number(!date.orders.includes(order));
      }
      if (failures[itemAt(ranked(), 1)] >= ENOUGH_DATES) break search;
      // Dates in other spellings need no order; a stray one of these is then listed as unreadable.
      if (seen === 0 && number > headRow + 50 * ENOUGH_DATES) break;
    }
  }
  if (seen === 0) return undefined;
  const [best, second] = ranked() as [DateOrder, DateOrder];
  if (failures[second] > 10 * failures[best] || (dotted && failures.dmy <= Math.min(1, failures[best])))
    return best;
  const text =
    failures[best] > 0
      ? words(
          'The dates are written in more than one order. Which is right? Rows that do not fit it will be listed.',
          'Порядок дня и месяца в датах различается. Какой из них верен? Строки с другим порядком будут перечислены.',
        )
      : words(
          'Every date can be read in two ways, as 03/04/2020 can. In what order are they written?',
          'Каждую дату можно прочитать двояко, как 03/04/2020. В каком порядке они записаны?',
        );
  return { about: 'dates', text };
}
