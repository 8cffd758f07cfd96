import { coversLoan } from './own-terms';
import type { Product } from './schema';
import type { SectionName } from './section-names';
import { studiesOf } from './studies';

/** Whether there is anything to print. The derivations cite the basis, and the examples cite them. */
export function canPrint(product: Product, section: SectionName): boolean {
  const needs: Partial<Record<SectionName, () => unknown>> = {
    derivations: () => isPrinted(product, 'basis'),
    examples: () => isPrinted(product, 'derivations'),
    experience: () => studiesOf(product).length,
    profit: () => product.profitTest,
    portfolio: () => product.portfolio,
    riders: () => product.riders?.length,
    factors: () => product.adjustmentFactors?.length,
    requirements: () => product.requirements?.length,
    surrender: () => product.programmes.some(({ surrender }) => surrender),
  };
  return Boolean(needs[section]?.() ?? !needs[section]);
}

export const isPrinted = (product: Product, section: SectionName): boolean =>
  isWanted(product, section) && canPrint(product, section);

export function isWanted(product: Product, section: SectionName): boolean {
  const usually: Partial<Record<SectionName, boolean>> = {
    reserves:
      product.reserveBasis !== undefined ||
      canPrint(product, 'surrender') ||
      product.programmes.some(coversLoan),
    projection: false,
    sensitivity: product.sensitivity !== undefined,
  };
  return product.document?.sections?.[section] ?? usually[section] ?? true;
}
