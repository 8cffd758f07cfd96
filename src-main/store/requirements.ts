// Tables of least amounts that are kept for reuse. A product takes a copy, so a later change here moves nothing.

import type { Requirement } from '../product/requirement-schema';
import type { Store } from './workspace';

export const listRequirements = (store: Store): { id: number; requirement: Requirement }[] =>
  store
    .prepare<[], { id: number; body: string }>('SELECT id, body FROM requirements ORDER BY date DESC, name')
    .all()
    .map(({ id, body }) => ({ id, requirement: JSON.parse(body) as Requirement }));

/** It replaces one of the same name and date. Exempt programmes belong to one product, and are not kept. */
export function keepRequirement(store: Store, { exempt, ...requirement }: Requirement): true {
  const premiumFrom = exempt?.premiumFrom;
  store
    .prepare('INSERT OR REPLACE INTO requirements (name, date, body) VALUES (?, ?, ?)')
    .run(
      requirement.name,
      requirement.date,
      JSON.stringify({ ...requirement, ...(premiumFrom !== undefined && { exempt: { premiumFrom } }) }),
    );
  return true;
}

export const forgetRequirement = (store: Store, id: number): void =>
  void store.prepare('DELETE FROM requirements WHERE id = ?').run(id);
