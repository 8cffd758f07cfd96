import type { Product } from '../product/schema';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { settleStates, STATE, type ProductState } from './issues';
import type { Store } from './workspace';

export interface ProductSummary {
  id: number;
  name: string;
  company: string | null;
  /** The lowest and the highest rate. */
  interest: [number, number];
  programmes: number;
  updatedAt: string;
  state: ProductState;
  unfinished: 0 | 1;
  binned: 0 | 1;
}

export interface StoredProduct {
  product: Product;
  /** The form as it was left, if that is not a valid product. */
  draft: unknown;
}

const gone = () =>
  refusal(words('This product is no longer in the workspace.', 'Этого продукта больше нет в рабочей области.'));

export function listProducts(store: Store): ProductSummary[] {
  settleStates(store);
  return store
    .prepare<[], Omit<ProductSummary, 'interest'> & { interest: string }>(
      `SELECT id, name, coalesce(body ->> '$.document.company', (SELECT body ->> '$.company' FROM company)) AS company,
               (SELECT json_array(min(atom), max(atom)) FROM json_tree(body, '$.basis.interest')
                WHERE key IS NOT 'upTo') AS interest,
              json_array_length(body, '$.programmes') AS programmes, updated_at AS updatedAt,
              ${STATE} AS state, draft IS NOT NULL AS unfinished, binned_at IS NOT NULL AS binned
       FROM products ORDER BY updated_at DESC, id DESC`,
    )
    .all()
    .map((row) => ({ ...row, interest: JSON.parse(row.interest) as [number, number] }));
}

export function readProduct(store: Store, id: number): StoredProduct {
  const row = store
    .prepare<[number], { body: string; draft: string | null }>('SELECT body, draft FROM products WHERE id = ?')
    .get(id);
  if (!row) throw gone();
  return {
    product: JSON.parse(row.body) as Product,
    draft: row.draft === null ? undefined : JSON.parse(row.draft),
  };
}

export function addProduct(store: Store, product: Product): number {
  const { lastInsertRowid } = store
    .prepare('INSERT INTO products (name, updated_at, body) VALUES (?, ?, ?)')
    .run(product.name, new Date().toISOString(), JSON.stringify(product));
  return Number(lastInsertRowid);
}

export function saveProduct(store: Store, id: number, product: Product): void {
  const { changes } = store
    .prepare('UPDATE products SET name = ?, updated_at = ?, body = ?, draft = NULL WHERE id = ?')
    .run(product.name, new Date().toISOString(), JSON.stringify(product), id);
  if (changes === 0) throw gone();
}

/** Keeps an invalid form beside the last valid product, which stays whole. */
export function saveDraft(store: Store, id: number, draft: unknown): void {
  const { changes } = store
    .prepare('UPDATE products SET updated_at = ?, draft = ? WHERE id = ?')
    .run(new Date().toISOString(), JSON.stringify(draft), id);
  if (changes === 0) throw gone();
}

export const recentProducts = (store: Store, count: number): { id: number; name: string }[] =>
  store
    .prepare<[number], { id: number; name: string }>(
      'SELECT id, name FROM products WHERE binned_at IS NULL ORDER BY updated_at DESC LIMIT ?',
    )
    .all(count);

export function binProduct(store: Store, id: number, binned: boolean): void {
  store
    .prepare('UPDATE products SET binned_at = ? WHERE id = ?')
    .run(binned ? new Date().toISOString() : null, id);
}

/** Deletes what is in the bin for good, with its versions. Issued filings stay. */
export function emptyBin(store: Store): void {
  store.exec('DELETE FROM products WHERE binned_at IS NOT NULL');
}
