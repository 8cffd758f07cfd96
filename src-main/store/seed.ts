import { BUNDLED_TABLES } from '../mortality/bundled';
import { templateProduct } from '../product/templates';
import type { Language } from '../text/language';
import { addProduct } from './products';
import { addTable } from './tables';
import type { Store } from './workspace';

/** What a new workspace holds. */
export function seedWorkspace(store: Store, language: Language): void {
  for (const [id, { table, sex }] of BUNDLED_TABLES) addTable(store, id, table, sex, true);
  addProduct(store, templateProduct('death-cover', language));
}
