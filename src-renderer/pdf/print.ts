import { t } from '../shared/environment.svelte';
import { attempt, notices } from '../shared/notices.svelte';

const PIXELS_PER_POINT = 300 / 72;

/** Lays the PDF's own pages out as A4 pictures, which the print stylesheet shows alone. Stops if the job is cancelled. */
async function sheetsOf(bytes: Uint8Array): Promise<HTMLImageElement[]> {
  const { loadPdf, paintPage } = await import('./load');
  const pdf = await loadPdf(bytes);
  const sheets: HTMLImageElement[] = [];
  for (let number = 1; number <= pdf.numPages && !notices.cancelled; number++) {
    const canvas = await paintPage(pdf, number, PIXELS_PER_POINT, 'print');
    const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    if (!picture) throw new Error(`Page ${number} could not be drawn`);
    const sheet = Object.assign(new Image(), {
      src: URL.createObjectURL(picture),
      className: 'printed',
      alt: '',
    });
    await new Promise((resolve) => (sheet.onload = resolve));
    sheets.push(sheet);
    notices.progress = number / pdf.numPages;
  }
  await pdf.destroy();
  return sheets;
}

let printing = false;

export async function printPdf(bytes: Uint8Array | undefined): Promise<void> {
  if (!bytes || printing) return;
  printing = true;
  let sheets: HTMLImageElement[] = [];
  try {
    sheets = await notices.during(t('Preparing the pages…', 'Страницы готовятся к печати…'), sheetsOf(bytes));
    document.body.append(...sheets);
    if (!notices.cancelled) await attempt('print');
  } finally {
    printing = false;
    for (const sheet of sheets) {
      sheet.remove();
      URL.revokeObjectURL(sheet.src);
    }
  }
}
