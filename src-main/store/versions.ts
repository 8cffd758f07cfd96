import { withTablesInside } from '../product/mortality-sources';
import type { Product } from '../product/schema';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { readProduct } from './products';
import { tablesNamedIn } from './tables';
import type { Store } from './workspace';

export interface VersionSummary {
  id: number;
  name: string | null;
  createdAt: string;
}

const AUTOMATIC_KEPT = 30;

export const listVersions = (store: Store, product: number): VersionSummary[] =>
  store
    .prepare<[number], VersionSummary>(
      'SELECT id, name, created_at AS createdAt FROM versions WHERE product_id = ? ORDER BY id DESC',
    )
    .all(product);

export const versionSummary = (store: Store, id: number): VersionSummary | undefined =>
  store
    .prepare<[number], VersionSummary>('SELECT id, name, created_at AS createdAt FROM versions WHERE id = ?')
    .get(id);

export function readVersion(store: Store, id: number): Product {
  const body = store.prepare<[number], string>('SELECT body FROM versions WHERE id = ?').pluck().get(id);
  if (body === undefined)
    throw refusal(
      words('This version is no longer in the workspace.', 'Этой версии больше нет в рабочей области.'),
    );
  return JSON.parse(body) as Product;
}

/** Keeps the product as it is stored now. Without a name, only if it differs from its latest version. */
export function keepVersion(store: Store, id: number, name: string | null = null): void {
  const { product } = readProduct(store, id);
  const body = JSON.stringify(withTablesInside(product, tablesNamedIn(store, product)));
  const latest = store
    .prepare('SELECT body FROM versions WHERE product_id = ? ORDER BY id DESC LIMIT 1')
    .pluck()
    .get(id);
  if (name === null && body === latest) return;
  store.transaction(() => {
    store
      .prepare('INSERT INTO versions (product_id, name, created_at, body) VALUES (?, ?, ?, ?)')
      .run(id, name, new Date().toISOString(), body);
    store
      .prepare(
        'DELETE FROM versions WHERE id IN (SELECT id FROM versions WHERE product_id = ? AND name IS NULL ORDER BY id DESC LIMIT -1 OFFSET ?)',
      )
      .run(id, AUTOMATIC_KEPT);
  })();
}
