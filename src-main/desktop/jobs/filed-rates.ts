import { renderIssuedRates, renderRates } from '../../files/rates-file';
import type { CsvStyle } from '../../text/csv';
import type { Priceable } from './job';

export const filedRates = ({ source, as }: { source: Priceable | Uint8Array; as: 'xlsx' | CsvStyle }) =>
  source instanceof Uint8Array
    ? renderIssuedRates(source, as)
    : renderRates(source.product, source.library, as);
