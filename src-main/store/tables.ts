import { closeTable, type MortalityTable, type Sex } from '../mortality/table';
import { tableIdsOf, type TableLibrary } from '../product/mortality-sources';
import type { Product } from '../product/schema';
import type { Label } from '../text/language';
import type { Store } from './workspace';

export interface TableSummary {
  id: string;
  name: Label;
  sex: Sex | null;
  firstAge: number;
  lastAge: number;
  bundled: 0 | 1;
}

export const listTables = (store: Store): TableSummary[] =>
  store
    .prepare<[], TableSummary & { name: string }>(
      'SELECT id, name, sex, first_age AS firstAge, last_age AS lastAge, bundled FROM mortality_tables ORDER BY rowid',
    )
    .all()
    .map((row) => ({ ...row, name: JSON.parse(row.name) as Label }));

export function addTable(
  store: Store,
  id: string,
  table: MortalityTable,
  sex: Sex | null,
  bundled: boolean,
): void {
  store
    .prepare(
      'INSERT INTO mortality_tables (id, name, sex, first_age, last_age, bundled, body) VALUES (?, ?, ?, ?, ?, ?, ?)',
    )
    .run(
      id,
      JSON.stringify(table.name ?? id),
      sex,
      table.firstAge,
      closeTable(table).omega - 1,
      Number(bundled),
      JSON.stringify(table),
    );
}

export function readTable(store: Store, id: string): MortalityTable | undefined {
  const body = store
    .prepare<[string], string>('SELECT body FROM mortality_tables WHERE id = ?')
    .pluck()
    .get(id);
  return body === undefined ? undefined : (JSON.parse(body) as MortalityTable);
}

/** The workspace's tables that a product names. */
export const libraryFor = (store: Store, product: Product): TableLibrary =>
  new Map(
    tableIdsOf(product).flatMap((id) => {
      const table = readTable(store, id);
      return table ? [[id, table]] : [];
    }),
  );
