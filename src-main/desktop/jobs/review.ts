import { comparisonOf } from '../../pricing/movements';
import { preparePricing } from '../../pricing/tariff';
import type { Product } from '../../product/schema';
import { validateProduct } from '../../product/validate';
import { review } from '../../review';
import type { Reviewed } from '../../review/finding';
import { outcomeOf } from '../../text/outcome';
import type { Priceable } from './job';

/** Each with its tables inside. */
type Sides = Record<'before' | 'after', { product: Product }>;

export const compare = ({ before, after }: Sides) =>
  comparisonOf(preparePricing(before.product, new Map()), preparePricing(after.product, new Map()));

/** For each pair, how far its rates would move, or why the later product cannot be priced. */
export const effects = (pairs: Sides[]) =>
  Promise.all(
    pairs.map((pair) =>
      outcomeOf(() => {
        validateProduct(pair.after.product);
        const { span, changes } = compare(pair);
        return { span, changes };
      }),
    ),
  );

export function findings({ product, library, sexes }: Priceable & Pick<Reviewed, 'sexes'>) {
  const pricing = preparePricing(product, library);
  return review({ product, pricing, library, sexes, thisYear: new Date().getFullYear() });
}
