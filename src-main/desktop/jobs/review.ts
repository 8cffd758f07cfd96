import { movementsBetween } from '../../pricing/movements';
import { preparePricing } from '../../pricing/tariff';
import { changesBetween } from '../../product/changes';
import { withTablesInside } from '../../product/mortality-sources';
import { review } from '../../review';
import type { Reviewed } from '../../review/finding';
import type { Priceable } from './job';

const pricingOf = ({ product, library }: Priceable) =>
  preparePricing(withTablesInside(product, library), library);

export function compare({ before, after }: Record<'before' | 'after', Priceable>) {
  const [earlier, later] = [pricingOf(before), pricingOf(after)];
  return {
    changes: changesBetween(earlier.product, later.product),
    movements: movementsBetween(earlier, later),
  };
}

export function findings({ product, library, sexes }: Priceable & Pick<Reviewed, 'sexes'>) {
  const pricing = preparePricing(product, library);
  return review({ product, pricing, library, sexes, thisYear: new Date().getFullYear() });
}
