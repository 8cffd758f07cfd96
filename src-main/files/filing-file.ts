import { exportFiling, exportPaper } from '../export';
import type { FilingForm, PaperForm } from '../export/forms';
import { composeFiling } from '../filing';
import { composeChangeNote } from '../filing/change-note';
import { composeQuotation } from '../filing/quotation';
import { itemAt } from '../numeric/lists';
import type { Comparison } from '../pricing/movements';
import { offerOf } from '../pricing/offer';
import { withDecimals } from '../pricing/printed-rates';
import { preparePricing } from '../pricing/tariff';
import { disclosed } from '../product/disclosure';
import { fingerprintOf } from '../product/fingerprint';
import { BUNDLED_LIBRARY, withTablesInside, type TableLibrary } from '../product/mortality-sources';
import type { PolicyForm } from '../product/policy-schema';
import type { Product } from '../product/schema';
import { ERROR_RULES, refuseStanding, review, reviewOfPolicy, RULES } from '../review';
import { stands, type Finding } from '../review/finding';
import type { Label } from '../text/language';
import { withValueAt } from '../text/paths';
import { readFonts } from './fonts';

/** What a filing is written from: the printed part of the product, with only those accepted findings that it has. */
function filedProduct(whole: Product, library: TableLibrary, knownErrors?: readonly Finding[]): Product {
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

export function productToFile(whole: Product, library: TableLibrary, purpose: Purpose): Product {
  const errors = purpose === 'issued' ? undefined : errorsOf(whole, library);
  if (purpose === 'export') refuseStanding(errors ?? []);
  const marked = errors?.some(stands) ? withValueAt(whole, ['document', 'draft'], true) : whole;
  return filedProduct(marked, library, errors);
}

/** The bytes of a product's filing. The window's preview, its Export and the command line all call this. */
export async function renderFiling(
  whole: Product,
  library: TableLibrary,
  form: FilingForm = 'pdf',
  purpose: Purpose = 'export',
): Promise<Uint8Array> {
  return bytesOf(productToFile(whole, library, purpose), form);
}

function bytesOf(product: Product, form: FilingForm): Promise<Uint8Array> {
  const pricing = preparePricing(product, BUNDLED_LIBRARY);
  return exportFiling(pricing, composeFiling(pricing), form, readFonts);
}

export async function renderIssue(whole: Product, library: TableLibrary) {
  const product = productToFile(whole, library, 'export');
  return { pdf: await bytesOf(product, 'pdf'), fingerprint: fingerprintOf(product) };
}

/** One side of a note of changes, with its tables inside. An issued one knows its fingerprint. */
export interface NamedProduct {
  product: Product;
  name: Label;
  fingerprint?: string | undefined;
}

export function renderChangeNote(
  before: NamedProduct,
  after: NamedProduct,
  comparison: Comparison,
  form: PaperForm,
): Promise<Uint8Array> {
  const editionOf = ({ product, name, fingerprint }: NamedProduct) => ({
    name,
    fingerprint: fingerprint ?? fingerprintOf(filedProduct(product, BUNDLED_LIBRARY)),
  });
  const editions = { before: editionOf(before), after: editionOf(after) };
  const product = withDecimals(
    after.product,
    comparison.after.map(({ table }) => table),
  );
  return exportPaper(
    composeChangeNote(product, comparison, editions),
    editions.after.fingerprint,
    form,
    readFonts,
  );
}

export function renderQuotation(
  product: Product,
  library: TableLibrary,
  programme: number,
  policy: PolicyForm,
  form: PaperForm,
): Promise<Uint8Array> {
  const pricing = preparePricing(withTablesInside(product, library), library);
  const offer = offerOf(product, itemAt(pricing.tariffs, programme), policy);
  refuseStanding(reviewOfPolicy({ product, pricing, library }, offer.priced));
  return exportPaper(
    composeQuotation(product, offer),
    fingerprintOf(filedProduct(product, library)),
    form,
    readFonts,
  );
}
