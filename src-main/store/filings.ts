import type { Product } from '../product/schema';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import type { Store } from './workspace';

export interface FilingSummary {
  id: number;
  name: string;
  company: string | null;
  fingerprint: string;
  issuedAt: string;
}

export const listFilings = (store: Store): FilingSummary[] =>
  store
    .prepare<[], FilingSummary>(
      'SELECT id, name, company, fingerprint, issued_at AS issuedAt FROM filings ORDER BY id DESC',
    )
    .all();

/** `product` holds its own tables. */
export function addFiling(store: Store, product: Product, fingerprint: string, pdf: Uint8Array): number {
  const { lastInsertRowid } = store
    .prepare(
      'INSERT INTO filings (name, company, fingerprint, issued_at, product, pdf) VALUES (?, ?, ?, ?, ?, ?)',
    )
    .run(
      product.name,
      product.document?.company ?? null,
      fingerprint,
      new Date().toISOString(),
      JSON.stringify(product),
      pdf,
    );
  return Number(lastInsertRowid);
}

export function readFiling(store: Store, id: number): { product: Product; pdf: Uint8Array } {
  const row = store
    .prepare<[number], { product: string; pdf: Uint8Array }>('SELECT product, pdf FROM filings WHERE id = ?')
    .get(id);
  if (!row)
    throw refusal(words('This filing is not in the workspace.', 'Этого документа нет в рабочей области.'));
  return { product: JSON.parse(row.product) as Product, pdf: row.pdf };
}
