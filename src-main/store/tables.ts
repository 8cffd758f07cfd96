import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { splitAdditions, type Additions } from '../mortality/model';
import type { Repair } from '../mortality/repairs';
import type { Series } from '../mortality/series';
import { closeTable, type MortalityTable, type Sex } from '../mortality/table';
import { tableSourcesOf, type TableLibrary } from '../product/mortality-sources';
import type { Product } from '../product/schema';
import { words, type Label } from '../text/language';
import { withValueAt } from '../text/paths';
import { refusal } from '../text/problem';
import { listBases } from './bases';
import type { Store } from './workspace';

export interface TableSummary {
  id: string;
  name: Label;
  sex: Sex | null;
  firstAge: number;
  lastAge: number;
  bundled: 0 | 1;
  /** It holds the rates of a risk. */
  incidence: 0 | 1;
}

export interface StoredTable {
  table: MortalityTable;
  sex: Sex | null;
  /** As its source gave it. A bundled table has none and cannot be changed. */
  original: Series | null;
  repairs: Repair[];
}

export const listTables = (store: Store): TableSummary[] =>
  store
    .prepare<[], TableSummary & { name: string }>(
      `SELECT id, name, sex, first_age AS firstAge, last_age AS lastAge, bundled, body ->> 'incidence' IS 1 AS incidence
       FROM mortality_tables ORDER BY bundled, rowid`,
    )
    .all()
    .map((row) => ({ ...row, name: JSON.parse(row.name) as Label }));

/** Adds a table, or replaces the one with this id. */
export function putTable(
  store: Store,
  { table, sex, original, repairs }: StoredTable,
  id: string = randomUUID(),
): string {
  const [name, body, repairList] = [table.name ?? id, table, repairs].map((value) => JSON.stringify(value));
  store
    .prepare(
      `INSERT INTO mortality_tables (id, name, sex, first_age, last_age, bundled, body, original, repairs)
       VALUES (@id, @name, @sex, @firstAge, @lastAge, @original IS NULL, @body, @original, @repairList)
       ON CONFLICT DO UPDATE SET name = @name, sex = @sex, first_age = @firstAge, last_age = @lastAge, body = @body, repairs = @repairList`,
    )
    .run({
      id,
      name,
      sex,
      firstAge: table.firstAge,
      lastAge: (table.incidence ? table.firstAge + (table.qx?.length ?? 0) : closeTable(table).omega) - 1,
      body,
      original: original && JSON.stringify(original),
      repairList,
    });
  return id;
}

export function readTable(store: Store, id: string): StoredTable {
  const row = store
    .prepare<[string], { body: string; sex: Sex | null; original: string | null; repairs: string }>(
      'SELECT body, sex, original, repairs FROM mortality_tables WHERE id = ?',
    )
    .get(id);
  if (!row)
    throw refusal(
      words('This table is no longer in the workspace.', 'Этой таблицы больше нет в рабочей области.'),
    );
  return {
    table: JSON.parse(row.body) as MortalityTable,
    sex: row.sex,
    original: JSON.parse(row.original ?? 'null') as Series | null,
    repairs: JSON.parse(row.repairs) as Repair[],
  };
}

/** The tables that a product or a question names, wherever in it. */
export function tablesNamedIn(store: Store, data: object): TableLibrary {
  const rows = store
    .prepare<[string], { id: string; body: string }>(
      "SELECT id, body FROM mortality_tables WHERE id IN (SELECT atom FROM json_tree(?) WHERE key = 'table')",
    )
    .all(JSON.stringify(data));
  return new Map(rows.map(({ id, body }) => [id, JSON.parse(body) as MortalityTable]));
}

/** The product with each table inside it that the workspace already holds replaced by its id. */
export function withKnownTables(store: Store, product: Product): Product {
  const alike = store.prepare<[string], { id: string; body: string }>(
    'SELECT id, body FROM mortality_tables WHERE json(name) = json(?)',
  );
  return tableSourcesOf(product).reduce((linked, { path, source }) => {
    if ('table' in source || 'file' in source) return linked;
    const { additions, rest: table } = splitAdditions(source as typeof source & Additions);
    const same = alike
      .all(JSON.stringify(table.name ?? ''))
      .find(({ body }) => isDeepStrictEqual(JSON.parse(body), JSON.parse(JSON.stringify(table))));
    return same ? withValueAt(linked, path, { table: same.id, ...additions }) : linked;
  }, product);
}

/** The products that name a table. Quotes inside a user's text are escaped in JSON, so text cannot match. */
export const dependentsOf = (store: Store, id: string): { id: number; name: string }[] =>
  store
    .prepare<{ mention: string }, { id: number; name: string }>(
      'SELECT id, name FROM products WHERE instr(body, @mention) OR instr(draft, @mention) ORDER BY name',
    )
    .all({ mention: `"table":${JSON.stringify(id)}` });

export function deleteTable(store: Store, id: string): void {
  const bases = listBases(store).filter((it) => JSON.stringify(it).includes(`"table":${JSON.stringify(id)}`));
  const names = [...dependentsOf(store, id), ...bases.map(({ named }) => named)]
    .map(({ name }) => `«${name}»`)
    .join(', ');
  if (names)
    throw refusal(
      words(
        `The table is used by ${names}. Choose another table there first.`,
        `Таблица используется в продуктах или базисах: ${names}. Сначала выберите в них другую таблицу.`,
      ),
    );
  store.prepare('DELETE FROM mortality_tables WHERE id = ? AND NOT bundled').run(id);
}
