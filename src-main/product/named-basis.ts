// A company's assumptions, kept once. A product holds its own copy, so nothing reaches it unasked.

import { SEXES } from '../mortality/table';
import { isSameData } from '../text/canonical';
import { valueAt, withValueAt } from '../text/paths';
import type { Path } from '../text/problem';
import type { Product } from './schema';

/** Laid out as in a product, so that its forms and messages serve both. */
export interface NamedBasis extends Pick<Product, 'name' | 'loading'> {
  basis: Pick<Product['basis'], 'interest' | 'mortality' | 'risks' | 'riskRates'>;
}

export function namedBasisOf({
  name,
  basis: { interest, mortality, risks, riskRates },
  loading,
}: NamedBasis): NamedBasis {
  return JSON.parse(
    JSON.stringify({ name, basis: { interest, mortality, risks, riskRates }, loading }),
  ) as NamedBasis;
}

/** The least product that holds a basis, for checking it as any product is checked. */
export const productAround = (named: NamedBasis): Product => ({
  ...named,
  format: 1,
  basis: { ...named.basis, deathPayment: { at: 'death' } },
  programmes: [{ id: 'cover', benefits: [{ kind: 'death' }] }],
});

const PARTS: Path[] = [
  ['basis', 'interest'],
  ...SEXES.map((sex) => ['basis', 'mortality', sex]),
  ['basis', 'riskRates'],
];

/**
 * The product with whatever changed in a basis since it was `taken`. A part that the product had made its own is
 * `kept`. Without `taken`, it takes everything. A risk or a loading that the basis lacks stays as it is.
 */
export function followingBasis(
  original: Product,
  now: NamedBasis,
  taken: NamedBasis = original,
): { product: Product; kept: Path[] } {
  let product = original;
  const kept: Path[] = [];
  const follow = (path: Path, was: unknown, is: unknown) => {
    const own = valueAt(product, path);
    if (isSameData(was, is) || isSameData(own, is)) return;
    if (isSameData(own, was)) product = withValueAt(product, path, is);
    else kept.push(path);
  };
  for (const path of now.loading ? [...PARTS, ['loading']] : PARTS)
    follow(path, valueAt(taken, path), valueAt(now, path));
  for (const risk of now.basis.risks ?? []) {
    const [own, was] = [product.basis.risks ?? [], taken.basis.risks?.find(({ id }) => id === risk.id)];
    const place = own.findIndex(({ id }) => id === risk.id);
    if (place >= 0) follow(['basis', 'risks', place], was, risk);
    else if (!was) product = withValueAt(product, ['basis', 'risks'], [...own, risk]);
  }
  return { product, kept };
}

/** The parts in which a product differs from a basis. */
export const ownParts = (product: Product, named: NamedBasis): Path[] =>
  followingBasis(product, named, { name: '', basis: { interest: NaN, mortality: {} } }).kept;
