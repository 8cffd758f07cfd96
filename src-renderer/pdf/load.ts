// The legacy build, because the newest one needs a later Chromium than the oldest that we support.
import {
  getDocument,
  GlobalWorkerOptions,
  PDFWorker,
  type PDFDocumentProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

GlobalWorkerOptions.workerPort = new Worker(workerUrl, { type: 'module' });
const worker = PDFWorker.create({ port: GlobalWorkerOptions.workerPort });

export type Pdf = PDFDocumentProxy;

export const loadPdf = (bytes: Uint8Array): Promise<Pdf> =>
  getDocument({ data: bytes.slice(), worker, isEvalSupported: false, useWasm: false }).promise;

/** A4, in points. */
export const PAGE = { width: 595.28, height: 841.89 };

export async function paintPage(
  pdf: Pdf,
  number: number,
  pixelsPerPoint: number,
  intent = 'display',
): Promise<HTMLCanvasElement> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: pixelsPerPoint });
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.round(viewport.width),
    height: Math.round(viewport.height),
  });
  await page.render({ canvas, viewport, intent }).promise;
  return canvas;
}
