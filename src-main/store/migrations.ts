import tablesAndProducts from '../../db/001-tables-and-products.sql';
import tableOriginals from '../../db/002-table-originals.sql';
import company from '../../db/003-company.sql';
import historyAndFilings from '../../db/004-history-and-filings.sql';
import requirements from '../../db/005-requirements.sql';
import issuesAndBases from '../../db/006-issues-and-bases.sql';

/** A workspace's `user_version` is the number of these that it has had. A released one is never edited. */
export const MIGRATIONS: readonly string[] = [
  tablesAndProducts,
  tableOriginals,
  company,
  historyAndFilings,
  requirements,
  issuesAndBases,
];
