import type { NamedBasis } from '../product/named-basis';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import type { Store } from './workspace';

export interface StoredBasis {
  id: number;
  isDefault: boolean;
  named: NamedBasis;
  /** The form as it was left, if that is not a valid basis. */
  draft: NamedBasis | undefined;
}

export const listBases = (store: Store): StoredBasis[] =>
  store
    .prepare<[], { id: number; is_default: number; body: string; draft: string | null }>(
      'SELECT * FROM bases ORDER BY id',
    )
    .all()
    .map(({ id, is_default, body, draft }) => ({
      id,
      isDefault: is_default === 1,
      named: JSON.parse(body) as NamedBasis,
      draft: draft === null ? undefined : (JSON.parse(draft) as NamedBasis),
    }));

export function readBasis(store: Store, id: number): NamedBasis {
  const named = listBases(store).find((it) => it.id === id)?.named;
  if (named) return named;
  throw refusal(
    words('This basis is no longer in the workspace.', 'Этого базиса больше нет в рабочей области.'),
  );
}

export const addBasis = (store: Store, named: NamedBasis): number =>
  Number(store.prepare('INSERT INTO bases (body) VALUES (?)').run(JSON.stringify(named)).lastInsertRowid);

export const saveBasis = (store: Store, id: number, form: object, sound: boolean): void =>
  void store
    .prepare(`UPDATE bases SET ${sound ? 'body = ?, draft = NULL' : 'draft = ?'} WHERE id = ?`)
    .run(JSON.stringify(form), id);

export const makeDefault = (store: Store, id: number | null): void =>
  void store.prepare('UPDATE bases SET is_default = id IS ?').run(id);

/** Its products keep their figures. */
export const deleteBasis = (store: Store, id: number): void =>
  void store.prepare('DELETE FROM bases WHERE id = ?').run(id);

export function follow(store: Store, product: number, basis: number | null, taken?: NamedBasis): void {
  if (basis === null) store.prepare('DELETE FROM followers WHERE product_id = ?').run(product);
  else
    store
      .prepare('INSERT OR REPLACE INTO followers SELECT ?, id, coalesce(?, body) FROM bases WHERE id = ?')
      .run(product, taken ? JSON.stringify(taken) : null, basis);
}

export interface Follower {
  product: number;
  basis: number;
  taken: NamedBasis;
}

export const followers = (store: Store, by: 'product' | 'basis', id: number): Follower[] =>
  store
    .prepare<[number], { product: number; basis: number; taken: string }>(
      `SELECT product_id AS product, basis_id AS basis, taken FROM followers JOIN products ON id = product_id
       WHERE ${by}_id = ? AND binned_at IS NULL ORDER BY name`,
    )
    .all(id)
    .map((row) => ({ ...row, taken: JSON.parse(row.taken) as NamedBasis }));
