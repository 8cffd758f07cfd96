import type { Study } from '../mortality/study';
import type { MortalityTable } from '../mortality/table';
import { withValueAt } from '../text/paths';
import type { Path } from '../text/problem';
import { tableSourcesOf } from './mortality-sources';
import type { Product } from './schema';

export interface StudiedTable {
  path: Path;
  table: MortalityTable & { study: Study };
  risk: boolean;
}

/** The tables inside a product that were made from experience. */
export const studiesOf = (product: Product): StudiedTable[] =>
  tableSourcesOf(product).flatMap(({ path, source, incidence }) =>
    'study' in source && source.study
      ? { path, table: { ...source, study: source.study }, risk: incidence ?? false }
      : [],
  );

export const withoutStudies = (product: Product): Product =>
  studiesOf(product).reduce((rest, { path }) => withValueAt(rest, [...path, 'study'], undefined), product);
