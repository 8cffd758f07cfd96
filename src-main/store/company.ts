import type { Company } from '../product/company';
import type { Store } from './workspace';

export const readCompany = (store: Store): Company =>
  JSON.parse(store.prepare<[], string>('SELECT body FROM company').pluck().get() ?? '{}') as Company;

export const saveCompany = (store: Store, company: Company): void =>
  void store.prepare('UPDATE company SET body = ?').run(JSON.stringify(company));
