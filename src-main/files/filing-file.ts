import { exportFiling, exportQuotation } from '../export';
import type { FilingForm, QuotationForm } from '../export/forms';
import { composeFiling } from '../filing';
import { itemAt } from '../numeric/lists';
import { offerOf } from '../pricing/offer';
import { preparePricing } from '../pricing/tariff';
import { disclosed } from '../product/disclosure';
import { withTablesInside, type TableLibrary } from '../product/mortality-sources';
import type { PolicyForm } from '../product/policy-schema';
import type { Product } from '../product/schema';
import { ERROR_RULES, refuseStanding, review, reviewOfPolicy, RULES } from '../review';
import { stands, type Finding } from '../review/finding';
import { withValueAt } from '../text/paths';
import { readFonts } from './fonts';

/** What a filing is written from: the printed part of the product, with only those accepted findings that it has. */
export function filedProduct(whole: Product, library: TableLibrary, knownErrors?: readonly Finding[]): Product {
  const product = disclosed(withTablesInside(whole, library));
  const accepted = product.document?.accepted;
  if (!accepted) return product;
  const rules = RULES.filter(({ code }) => accepted.some((it) => it.code === code));
  const found = review({ product, pricing: preparePricing(product, library), library }, rules);
  // An accepted error is printed even if its cause is in a section that is not.
  const errors = knownErrors ?? errorsOf(whole, library);
  const standing = accepted.filter(({ code }) => [...found, ...errors].some((it) => it.code === code));
  return withValueAt(product, ['document', 'accepted'], standing);
}

const errorsOf = (product: Product, library: TableLibrary): Finding[] =>
  review({ product, pricing: preparePricing(product, library), library }, ERROR_RULES);

/** What an error that stands does: it stops an export, marks a preview as a draft, and cannot undo an issued filing. */
export type Purpose = 'export' | 'preview' | 'issued';

/** The bytes of a product's filing. The window's preview, its Export and the command line all call this. */
export function renderFiling(
  whole: Product,
  library: TableLibrary,
  form: FilingForm = 'pdf',
  purpose: Purpose = 'export',
): Promise<Uint8Array> {
  const errors = purpose === 'issued' ? undefined : errorsOf(whole, library);
  if (purpose === 'export') refuseStanding(errors ?? []);
  const product = filedProduct(
    errors?.some(stands) ? withValueAt(whole, ['document', 'draft'], true) : whole,
    library,
    errors,
  );
  const pricing = preparePricing(product, library);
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
  const offer = offerOf(product, itemAt(pricing.tariffs, programme), policy);
  refuseStanding(reviewOfPolicy({ product, pricing, library }, offer.priced));
  return exportQuotation(filedProduct(product, library), product, offer, form, readFonts);
}
