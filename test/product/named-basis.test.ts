import { expect, it } from 'vitest';
import { followingBasis, namedBasisOf, ownParts } from '@main/product/named-basis';
import { templateProduct } from '@main/product/templates';
import { withValueAt } from '@main/text/paths';

const product = templateProduct('credit-life', 'en');
const taken = namedBasisOf(product);
const injury = { id: 'injury', kind: 'repeated', rates: { unisex: { rate: 0.02 } } };

it('passes on what changed in a basis, but not over a product’s own value', () => {
  const own = withValueAt(product, ['loading', 'share'], 0.41);
  let now = withValueAt(taken, ['basis', 'interest'], 0.02);
  now = withValueAt(now, ['loading', 'share'], 0.33);
  now = withValueAt(now, ['basis', 'risks'], [injury, { ...taken.basis.risks[0], toAge: 60 }]);
  const { product: moved, kept } = followingBasis(own, now, taken);
  expect(kept).toEqual([['loading']]);
  expect(moved).toEqual({
    ...own,
    basis: { ...own.basis, interest: 0.02, risks: [{ ...own.basis.risks[0], toAge: 60 }, injury] },
  });
  expect(ownParts(moved, now)).toEqual([['loading']]);
});

it('leaves a product its risks and loading where the basis has none, and does not bring back a removed risk', () => {
  const bare = { name: 'Bare', basis: { interest: 0.03, mortality: product.basis.mortality } };
  expect(followingBasis(product, bare).product).toEqual(withValueAt(product, ['basis', 'interest'], 0.03));
  const richer = withValueAt(taken, ['basis', 'risks'], [...taken.basis.risks, injury]);
  expect(followingBasis(product, richer, richer).product).toBe(product);
});
