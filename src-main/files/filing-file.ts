import { exportFiling } from '../export';
import type { FilingForm } from '../export/forms';
import { composeFiling } from '../filing';
import { preparePricing } from '../pricing/tariff';
import { withTablesInside, type TableLibrary } from '../product/mortality-sources';
import type { Product } from '../product/schema';
import { readFonts } from './fonts';

/** The bytes of a product's filing. The window's preview, its Export and the command line all call this. */
export function renderFiling(
  product: Product,
  library: TableLibrary,
  form: FilingForm = 'pdf',
): Promise<Uint8Array> {
  const pricing = preparePricing(withTablesInside(product, library), library);
  return exportFiling(pricing, composeFiling(pricing), form, readFonts);
}
