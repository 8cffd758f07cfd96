import { BUNDLED_TABLES } from '../mortality/bundled';
import { templateProduct } from '../product/templates';
import type { Language } from '../text/language';
import { addProduct } from './products';
import { listTables, putTable } from './tables';
import type { Store } from './workspace';

/** A workspace of an earlier version gains the tables that have been bundled since. */
export function addBundledTables(store: Store): void {
  const held = new Set(listTables(store).map(({ id }) => id));
  const missing = [...BUNDLED_TABLES].filter(([id]) => !held.has(id));
  if (missing.length === 0) return;
  store.transaction(() => {
    for (const [id, { table, sex }] of missing)
      putTable(store, { table, sex, original: null, repairs: [] }, id);
  })();
}

/** What a new workspace holds. */
export function seedWorkspace(store: Store, language: Language): void {
  addBundledTables(store);
  addProduct(store, templateProduct('death-cover', language));
}
