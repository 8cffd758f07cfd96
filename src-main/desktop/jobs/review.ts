import { checklistOf } from '../../filing/checklist';
import { movementsBetween } from '../../pricing/movements';
import { preparePricing } from '../../pricing/tariff';
import { changesBetween } from '../../product/changes';
import { withTablesInside } from '../../product/mortality-sources';
import { tableWarnings } from '../../product/table-warnings';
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

export function checklist(input: Priceable) {
  const pricing = pricingOf(input);
  return checklistOf(pricing, tableWarnings(pricing.product));
}
