import { version } from '../../package.json';
import type { Document } from '../document/model';
import { checkFiling, type Filing } from '../filing/check';
import type { Pricing } from '../pricing/tariff';
import { words, type Words } from '../text/language';
import type { FilingForm, PaperForm } from './forms';
import type { FontFiles } from './pdf/faces';
import { checksumOf, PRODUCT_FILE, RESULTS_FILE, resultsOf } from './record/record';

const footerOf = (fingerprint: string): Words =>
  words(
    `Tarifnik ${version}. Fingerprint of the inputs: ${fingerprint}`,
    `Тарифник ${version}. Отпечаток исходных данных: ${fingerprint}`,
  );

/** A quotation or a note. It carries nothing but its pages, and the fingerprint of the filing that it speaks of. */
export async function exportPaper(
  paper: Document,
  fingerprint: string,
  form: PaperForm,
  fonts: () => FontFiles,
): Promise<Uint8Array> {
  const document = { ...paper, footer: footerOf(fingerprint)[paper.language] };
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
