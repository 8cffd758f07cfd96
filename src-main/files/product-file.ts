import { dirname, resolve } from 'node:path';
import { LIMITS } from '../product/limits';
import type { FileSource } from '../product/mortality-schema';
import { tableSourcesOf, withTableAt, type PlacedSource } from '../product/mortality-sources';
import { parseJson } from '../product/parse';
import type { Product } from '../product/schema';
import { validateProduct } from '../product/validate';
import { placedUnder } from '../text/problem';
import { readBytes } from './disk';

export const isPdfName = (file: string): boolean => /\.pdf$/i.test(file);

/** The product of a product file or of a filing's PDF. The table files that it names are not touched. */
export async function readProductFile(file: string): Promise<Product> {
  if (!isPdfName(file)) return validateProduct(parseJson(readBytes(file, LIMITS.fileBytes)));
  const { readRecord } = await import('../export/record/read');
  return (await readRecord(readBytes(file, LIMITS.pdfBytes))).product;
}

/** The files that a product in `file` names, as full paths. */
export const namedFiles = (
  product: Product,
  file: string,
): (PlacedSource & { source: FileSource; file: string })[] =>
  tableSourcesOf(product).flatMap(({ source, ...place }) =>
    'file' in source ? [{ ...place, source, file: resolve(dirname(file), source.file) }] : [],
  );

/** Reads those files and writes their tables into the product. */
export async function withFilesRead(original: Product, productFile: string): Promise<Product> {
  let product = original;
  for (const { path, source, file, incidence } of namedFiles(original, productFile)) {
    const { tableFromFile } = await import('./table-file');
    const table = await tableFromFile(source, file, incidence).catch((error: unknown) =>
      Promise.reject(placedUnder(path, error) as Error),
    );
    product = withTableAt(product, path, table);
  }
  return product;
}
