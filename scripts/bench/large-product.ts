import { range } from '../../src-main/numeric/lists';
import type { Product } from '../../src-main/product/schema';
import { templateProduct } from '../../src-main/product/templates';

/** The example with more terms and loadings. With 8 and 30 it prints on some 300 pages. */
export function largeProduct(variants: number, terms: number): Product {
  return {
    ...templateProduct('death-cover', 'en'),
    loading: {
      share: 0.2,
      ...(variants > 0 && {
        variants: range(1, variants).map((it) => ({ name: `Variant ${it}`, share: 0.2 + it / 20 })),
      }),
    },
    programmes: [
      {
        id: 'term',
        benefits: [{ kind: 'death' }],
        ages: { from: 18, to: 70 },
        terms: range(1, terms),
        frequencies: ['single', 1, 2, 4, 12],
      },
    ],
  };
}
