import { exportFiling, exportQuotation } from '../export';
import type { FilingForm, QuotationForm } from '../export/forms';
import { composeFiling } from '../filing';
import { itemAt } from '../numeric/lists';
import { offerOf } from '../pricing/offer';
import { preparePricing } from '../pricing/tariff';
import { withTablesInside, type TableLibrary } from '../product/mortality-sources';
import type { PolicyForm } from '../product/policy-schema';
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

export function renderQuotation(
  product: Product,
  library: TableLibrary,
  programme: number,
  policy: PolicyForm,
  form: QuotationForm,
): Promise<Uint8Array> {
  const pricing = preparePricing(withTablesInside(product, library), library);
  return exportQuotation(
    pricing.product,
    offerOf(product, itemAt(pricing.tariffs, programme), policy),
    form,
    readFonts,
  );
}
