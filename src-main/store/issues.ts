// A product's life: a draft, issued, or changed since its latest issue.

import { withCompany, type Company } from '../product/company';
import { withTablesInside } from '../product/mortality-sources';
import type { Product } from '../product/schema';
import { isSameData } from '../text/canonical';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { tablesNamedIn } from './tables';
import type { Store } from './workspace';

export type ProductState = 'draft' | 'issued' | 'changed';

export interface Issue {
  /** That of its filing. */
  id: number;
  product: number;
  number: number;
  name: string | null;
  issuedAt: string;
  fingerprint: string;
}

export function addIssue(
  store: Store,
  filing: number,
  product: number,
  name: string | null,
  company: Company,
): void {
  store.prepare('INSERT INTO issues VALUES (?, ?, ?, ?)').run(filing, product, name, JSON.stringify(company));
  store.prepare('UPDATE products SET changed = NULL WHERE id = ?').run(product);
}

/** Of one product or of all, the latest first. */
export const listIssues = (store: Store, product: number | null = null): Issue[] =>
  store
    .prepare<{ product: number | null }, Issue>(
      `SELECT id, product_id AS product, row_number() OVER (PARTITION BY product_id ORDER BY id) AS number,
         issues.name, issued_at AS issuedAt, fingerprint
       FROM issues JOIN filings ON id = filing_id WHERE product_id = coalesce(@product, product_id) ORDER BY id DESC`,
    )
    .all({ product });

/** The product as it was filed, and the company details that were merged into it. */
export function readIssue(store: Store, id: number): { product: Product; company: Company } {
  const row = store
    .prepare<[number], { product: string; company: string }>(
      'SELECT product, issues.company FROM issues JOIN filings ON id = filing_id WHERE id = ?',
    )
    .get(id);
  if (!row)
    throw refusal(
      words('This issue is no longer in the workspace.', 'Этого выпуска больше нет в рабочей области.'),
    );
  return { product: JSON.parse(row.product) as Product, company: JSON.parse(row.company) as Company };
}

const LATEST = '(SELECT max(filing_id) FROM issues WHERE product_id = products.id)';

/** An expression for a query of `products`, true once the states are settled. */
export const STATE = `iif(${LATEST} IS NULL, 'draft', iif(changed OR draft IS NOT NULL, 'changed', 'issued'))`;

/** Compares each product that was edited since, or whose table was, with its latest issue. */
export function settleStates(store: Store): void {
  const unsettled = store
    .prepare<[], { id: number; body: string; issue: number }>(
      `SELECT id, body, ${LATEST} AS issue FROM products WHERE changed IS NULL AND issue IS NOT NULL`,
    )
    .all();
  if (unsettled.length === 0) return;
  store.transaction(() => {
    for (const { id, body, issue } of unsettled) {
      const [product, filed] = [JSON.parse(body) as Product, readIssue(store, issue)];
      const whole = withTablesInside(withCompany(product, filed.company), tablesNamedIn(store, product));
      store
        .prepare('UPDATE products SET changed = ? WHERE id = ?')
        .run(Number(!isSameData(whole, filed.product)), id);
    }
  })();
}

export function stateOf(store: Store, id: number): ProductState {
  settleStates(store);
  return (
    store.prepare<[number], ProductState>(`SELECT ${STATE} FROM products WHERE id = ?`).pluck().get(id) ??
    'draft'
  );
}
