import { LIMITS } from '../product/limits';
import { parseJson } from '../product/parse';
import type { Product } from '../product/schema';
import { validateProduct } from '../product/validate';
import { readBytes } from './disk';

export async function readProductFile(file: string): Promise<Product> {
  return validateProduct(parseJson(readBytes(file, LIMITS.fileBytes)));
}
