import { t } from '../shared/environment.svelte';
import { attempt, notices } from '../shared/notices.svelte';
import type { Pdf } from './load';

const PIXELS_PER_POINT = 300 / 72;

/** Lays the PDF's own pages out as A4 pictures, which the print stylesheet shows alone. */
async function laySheets(pdf: Pdf, pages: readonly number[], sheets: HTMLImageElement[]): Promise<void> {
  const { paintPage } = await import('./load');
  for (const number of pages) {
    if (notices.cancelled) return;
    const canvas = await paintPage(pdf, number, PIXELS_PER_POINT, 'print');
    const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    if (!picture) throw new Error(`Page ${number} could not be drawn`);
    const sheet = Object.assign(new Image(), {
      src: URL.createObjectURL(picture),
      className: 'printed',
      alt: '',
    });
    await new Promise((resolve) => (sheet.onload = resolve));
    notices.progress = sheets.push(document.body.appendChild(sheet)) / pages.length;
  }
}

class Printing {
  /** The document whose pages the user is choosing. */
  pdf = $state.raw<Pdf>();
  busy = false;

  dismiss(): void {
    void this.pdf?.destroy();
    this.pdf = undefined;
  }

  async print(pages: readonly number[]): Promise<void> {
    const { pdf } = this;
    if (!pdf) return;
    [this.pdf, this.busy] = [undefined, true];
    const sheets: HTMLImageElement[] = [];
    try {
      await notices.during(
        t('Preparing the pages…', 'Страницы готовятся к печати…'),
        laySheets(pdf, pages, sheets),
      );
      if (!notices.cancelled) await attempt('print');
    } finally {
      this.busy = false;
      void pdf.destroy();
      for (const sheet of sheets) {
        sheet.remove();
        URL.revokeObjectURL(sheet.src);
      }
    }
  }
}

export const printing = new Printing();

export async function printPdf(bytes: Uint8Array | undefined): Promise<void> {
  if (bytes && !printing.busy) printing.pdf = await (await import('./load')).loadPdf(bytes);
}
