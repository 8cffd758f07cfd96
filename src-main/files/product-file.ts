import { dirname, resolve } from 'node:path';
import { LIMITS } from '../product/limits';
import type { FileSource } from '../product/mortality-schema';
import { tableSourcesOf, withTableAt } from '../product/mortality-sources';
import { parseJson } from '../product/parse';
import type { Product } from '../product/schema';
import { validateProduct } from '../product/validate';
import { placedUnder, type Path } from '../text/problem';
import { readBytes } from './disk';

/** The product alone; the table files that it names are not touched. */
export const readProductFile = (file: string): Product =>
  validateProduct(parseJson(readBytes(file, LIMITS.fileBytes)));

/** The files that a product in `file` names, as full paths. */
export const namedFiles = (
  product: Product,
  file: string,
): { path: Path; source: FileSource; file: string }[] =>
  tableSourcesOf(product).flatMap(({ path, source }) =>
    'file' in source ? [{ path, source, file: resolve(dirname(file), source.file) }] : [],
  );

/** Reads those files and writes their tables into the product. */
export async function withFilesRead(original: Product, productFile: string): Promise<Product> {
  let product = original;
  for (const { path, source, file } of namedFiles(original, productFile)) {
    const { tableFromFile } = await import('./table-file');
    const table = await tableFromFile(source, file).catch((error: unknown) =>
      Promise.reject(placedUnder(path, error) as Error),
    );
    product = withTableAt(product, path, table);
  }
  return product;
}
