import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { review } from '@main/review';
import { pricingOf } from './products';

export function findingsOf(data) {
  const pricing = pricingOf(data);
  return review({ product: pricing.product, pricing, library: BUNDLED_LIBRARY, thisYear: 2026 });
}
