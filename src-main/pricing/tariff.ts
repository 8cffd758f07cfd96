import type { Sex } from '../mortality/table';
import { resolveBasis, type Basis } from '../product/basis';
import { EXAMPLE_SUM } from '../product/defaults';
import type { Expense, Loading } from '../product/loading-schema';
import type { TableLibrary } from '../product/mortality-sources';
import { riskUseOf, type RiskUse } from '../product/risk-use';
import type { Product, Programme } from '../product/schema';
import { Discounting } from '../valuation/discounting';

/** A loading with its defaults filled in. */
export interface TariffLoading {
  /** f, the same in every year. */
  share: number;
  /** Itemised; a share that changes by year is the first of them. */
  expenses: Expense[];
  /** The sum insured of the rate tables. */
  referenceSum: number;
}

/** One programme with all that prices it. */
export interface Tariff {
  /** The programme's place in the product, for messages. */
  index: number;
  programme: Programme;
  use: RiskUse;
  basis: Basis;
  loading: TariffLoading;
  discounting: Discounting;
}

export interface Pricing {
  product: Product;
  basis: Basis;
  sexes: Sex[];
  tariffs: Tariff[];
}

export function tariffLoading({
  share = 0,
  shareByYear,
  expenses = [],
  referenceSum = EXAMPLE_SUM,
}: Loading = {}): TariffLoading {
  return {
    share,
    expenses: shareByYear ? [{ base: 'premium', byYear: shareByYear }, ...expenses] : expenses,
    referenceSum,
  };
}

export const hasMoneyExpenses = ({ expenses }: TariffLoading): boolean =>
  expenses.some(({ base }) => base === 'policy' || base === 'claim');

/** The tariff under one of the filed variants of the loading. */
export const withShare = (tariff: Tariff, share: number): Tariff => ({
  ...tariff,
  loading: { ...tariff.loading, share },
});

export function preparePricing(product: Product, library: TableLibrary): Pricing {
  const basis = resolveBasis(product.basis, library);
  const discounting = new Discounting([basis.interest], basis.deathPayment);
  const loading = tariffLoading(product.loading);
  const tariffs = product.programmes.map((programme, index) => ({
    index,
    programme,
    use: riskUseOf(programme, basis.risks),
    basis,
    loading,
    discounting,
  }));
  return { product, basis, sexes: [...basis.mortality.keys()], tariffs };
}
