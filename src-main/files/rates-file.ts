import { flatRates } from '../export/flat-rates';
import { readRecord } from '../export/record/read';
import { verifyPdf } from '../export/record/verify';
import { composeFiling } from '../filing';
import { checkFiling } from '../filing/check';
import { preparePricing } from '../pricing/tariff';
import { DEFAULT_RATE_FORMAT } from '../product/defaults';
import { fingerprintOf } from '../product/fingerprint';
import type { TableLibrary } from '../product/mortality-sources';
import type { Product } from '../product/schema';
import type { CsvStyle } from '../text/csv';
import { withValueAt } from '../text/paths';
import { refuseIfAny } from '../text/problem';
import { productToFile } from './filing-file';

/** The rates that the product's filing would print, after the same review and the same check. */
export function renderRates(whole: Product, library: TableLibrary, as: 'xlsx' | CsvStyle): Uint8Array {
  const product = productToFile(whole, library, 'export');
  const filing = composeFiling(preparePricing(product, library));
  checkFiling(filing);
  return flatRates(filing, fingerprintOf(product), as);
}

/** The rates that a PDF did print. If today's calculation gives others, nothing is written. */
export async function renderIssuedRates(pdf: Uint8Array, as: 'xlsx' | CsvStyle): Promise<Uint8Array> {
  const { differences, fingerprint, version } = await verifyPdf(pdf);
  refuseIfAny(differences.map((message) => ({ path: [], message })));
  const { product } = await readRecord(pdf);
  // The first release never added decimals for a small rate.
  const decimals =
    product.document?.rates?.decimals ?? (version === '0.1.0' ? DEFAULT_RATE_FORMAT.decimals : undefined);
  const printed = withValueAt(product, ['document', 'rates', 'decimals'], decimals);
  return flatRates(composeFiling(preparePricing(printed, new Map())), fingerprint, as);
}
