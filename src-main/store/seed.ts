import { BUNDLED_TABLES } from '../mortality/bundled';
import { templateProduct } from '../product/templates';
import type { Language } from '../text/language';
import { addProduct } from './products';
import { putTable } from './tables';
import type { Store } from './workspace';

/** What a new workspace holds. */
export function seedWorkspace(store: Store, language: Language): void {
  for (const [id, { table, sex }] of BUNDLED_TABLES)
    putTable(store, { table, sex, original: null, repairs: [] }, id);
  addProduct(store, templateProduct('death-cover', language));
}
