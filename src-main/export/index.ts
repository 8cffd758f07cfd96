import { version } from '../../package.json';
import { checkFiling, type Filing } from '../filing/check';
import { composeQuotation } from '../filing/quotation';
import type { OfferedPolicy } from '../pricing/offer';
import type { Pricing } from '../pricing/tariff';
import { fingerprintOf } from '../product/fingerprint';
import type { Product } from '../product/schema';
import { words, type Words } from '../text/language';
import type { FilingForm, QuotationForm } from './forms';
import type { FontFiles } from './pdf/faces';
import { checksumOf, PRODUCT_FILE, RESULTS_FILE, resultsOf } from './record/record';

const footerOf = (fingerprint: string): Words =>
  words(
    `Tarifnik ${version}. Fingerprint of the inputs: ${fingerprint}`,
    `Тарифник ${version}. Отпечаток исходных данных: ${fingerprint}`,
  );

/** It goes to a client, so the file carries nothing but its page, and the fingerprint of the `filed` product. */
export async function exportQuotation(
  filed: Product,
  product: Product,
  offer: OfferedPolicy,
  form: QuotationForm,
  fonts: () => FontFiles,
): Promise<Uint8Array> {
  const page = composeQuotation(product, offer);
  const document = { ...page, footer: footerOf(fingerprintOf(filed))[page.language] };
  return form === 'docx'
    ? (await import('./docx')).renderDocx(document)
    : (await import('./pdf')).renderPdf(document, fonts());
}

/**
 * The only way from a filing to a file, so that none is written unchecked.
 * The product must hold its own tables, since the PDF carries it.
 */
export async function exportFiling(
  pricing: Pricing,
  filing: Filing,
  form: FilingForm,
  fonts: () => FontFiles,
): Promise<Uint8Array> {
  checkFiling(filing);
  const results = resultsOf(pricing.product, filing, version);
  const footer = footerOf(results.fingerprint)[filing.document.language];
  if (form === 'xlsx') return (await import('./xlsx')).renderWorkbook(pricing, filing, footer);
  const document = { ...filing.document, footer };
  if (form === 'docx') return (await import('./docx')).renderDocx(document);

  return (await import('./pdf')).renderPdf(document, fonts(), (pages) => [
    {
      name: PRODUCT_FILE,
      relationship: 'Source',
      description: words('The product and its mortality tables', 'Продукт и его таблицы смертности'),
      text: JSON.stringify(pricing.product, null, 1),
    },
    {
      name: RESULTS_FILE,
      relationship: 'Data',
      description: words(
        'Unrounded rates and the program’s version',
        'Ставки без округления и версия программы',
      ),
      text: JSON.stringify({ ...results, checksum: checksumOf(results, pages) }),
    },
  ]);
}
