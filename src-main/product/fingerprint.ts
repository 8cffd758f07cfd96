import { createHash } from 'node:crypto';
import { canonical } from '../text/canonical';
import type { Product } from './schema';

/** Of a product with its tables inside: short enough to compare by eye. */
export const fingerprintOf = (product: Product): string =>
  createHash('sha256')
    .update(canonical(product))
    .digest('hex')
    .slice(0, 16)
    .toUpperCase()
    .replace(/.{4}(?!$)/g, '$&-');
