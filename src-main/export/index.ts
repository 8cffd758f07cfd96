import { checkFiling, type Filing } from '../filing/check';
import { renderPdf } from './pdf';
import type { FontFiles } from './pdf/faces';

/** The only way from a filing to a file, so that none is written unchecked. */
export async function exportFiling(filing: Filing, fonts: FontFiles): Promise<Uint8Array> {
  checkFiling(filing);
  return renderPdf(filing.document, fonts);
}
