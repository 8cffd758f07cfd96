import type { Sex } from '../mortality/table';
import { resolveBasis, type Basis } from '../product/basis';
import type { TableLibrary } from '../product/mortality-sources';
import type { Loading, Product, Programme } from '../product/schema';
import { Discounting } from '../valuation/discounting';

/** One programme with all that prices it. */
export interface Tariff {
  /** The programme's place in the product, for messages. */
  index: number;
  programme: Programme;
  basis: Basis;
  loading: Loading;
  discounting: Discounting;
}

export interface Pricing {
  product: Product;
  basis: Basis;
  sexes: Sex[];
  tariffs: Tariff[];
}

export function preparePricing(product: Product, library: TableLibrary): Pricing {
  const basis = resolveBasis(product.basis, library);
  const discounting = new Discounting(basis.interest, basis.deathPayment);
  const loading = product.loading ?? {};
  const tariffs = product.programmes.map((programme, index) => ({
    index,
    programme,
    basis,
    loading,
    discounting,
  }));
  return { product, basis, sexes: [...basis.mortality.keys()], tariffs };
}
