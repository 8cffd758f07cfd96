import { checkSeries } from '../mortality/checks';
import { seriesOf } from '../mortality/series';
import type { MortalityTable } from '../mortality/table';
import type { Words } from '../text/language';

/** What the importer's checks doubt in a table. */
export const tableWarnings = (table: MortalityTable): Words[] =>
  checkSeries(seriesOf(table)).flatMap(({ severity, message }) => (severity === 'note' ? [] : message));
