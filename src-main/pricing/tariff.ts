import type { FlowTerms } from '../benefits/benefit';
import { itemAt, range } from '../numeric/lists';
import { resolveBasis, resolveSexes, type Basis, type MortalityOfSexes } from '../product/basis';
import { EXAMPLE_SUM } from '../product/defaults';
import { LIMITS } from '../product/limits';
import type { Expense, Loading } from '../product/loading-schema';
import type { TableLibrary } from '../product/mortality-sources';
import { annuityBasisOf, annuityWithBasis, productFor, withinProgramme } from '../product/own-terms';
import { riskUseOf, type RiskUse } from '../product/risk-use';
import type { Product, Programme } from '../product/schema';
import { mapReportingAll, within } from '../text/problem';
import { EVERY_YEAR } from '../valuation/flow';
import { discountingBy } from './discounting-by-term';

/** A loading with its defaults filled in. */
export interface TariffLoading {
  /** A variant's name. The main loading has none. */
  name?: string | undefined;
  /** f, the same in every year. */
  share: number;
  /** Itemised; a share that changes by year is the first of them. */
  expenses: Expense[];
  structure: Loading['structure'];
  /** The sum insured of the rate tables. */
  referenceSum: number;
}

/** One programme with all that prices it. */
export interface Tariff extends FlowTerms {
  /** The programme's place in the product, for messages. */
  index: number;
  programme: Programme;
  use: RiskUse;
  /** The loading in force, and all that are filed: the main one, and then its variants. */
  loading: TariffLoading;
  loadings: TariffLoading[];
}

export interface Pricing {
  product: Product;
  /** The product's own. A tariff may have another. */
  basis: Basis;
  tariffs: Tariff[];
  comparison?: MortalityOfSexes | undefined;
}

export function tariffLoadings({
  share = 0,
  shareByYear,
  expenses = [],
  structure,
  referenceSum = EXAMPLE_SUM,
  variants = [],
}: Loading = {}): TariffLoading[] {
  const all: Expense[] = shareByYear ? [{ base: 'premium', byYear: shareByYear }, ...expenses] : expenses;
  return [
    { share, expenses: all, structure, referenceSum },
    ...variants.map((it) => ({ ...it, expenses: it.expenses ?? all, structure: it.structure, referenceSum })),
  ];
}

export const hasMoneyExpenses = ({ expenses }: Pick<TariffLoading, 'expenses'>): boolean =>
  expenses.some(({ base }) => base === 'policy' || base === 'claim');

/** The expenses of every filed loading. One set of formulas serves them all. */
export const allExpenses = ({ loadings }: Pick<Tariff, 'loadings'>): Expense[] =>
  loadings.flatMap(({ expenses }) => expenses);

/** 0 under the main loading. */
export const variantNumber = ({ loading, loadings }: Tariff): number =>
  loadings.findIndex(({ name }) => name === loading.name);

export const withShare = (tariff: Tariff, share: number): Tariff => ({
  ...tariff,
  loading: { ...tariff.loading, share },
});

export const withBasis = (tariff: Tariff, basis: Basis): Tariff => ({
  ...tariff,
  basis,
  discounting: discountingBy(basis, tariff.programme),
});

function basisFor(programme: Programme, index: number, own: Basis, library: TableLibrary): Basis {
  const { interest, mortality: sources } = annuityBasisOf(programme) ?? {};
  if (interest === undefined && !sources) return own;
  const mortality =
    sources &&
    within(['programmes', index, 'benefits', annuityWithBasis(programme)], () =>
      resolveSexes(sources, library, own.fractionalAges),
    );
  return { ...own, inPayment: { interest, mortality } };
}

export function preparePricing(product: Product, library: TableLibrary): Pricing {
  const shared = resolveBasis(product.basis, library);
  const tariffs = mapReportingAll(product.programmes, (programme, index): Tariff => {
    const own = productFor(product, programme);
    const resolved = programme.basis
      ? withinProgramme(programme, index, () => resolveBasis(own.basis, library))
      : shared;
    const [basis, loadings] = [basisFor(programme, index, resolved, library), tariffLoadings(own.loading)];
    const { premiumGrowth } = programme;
    return {
      index,
      programme,
      use: riskUseOf(programme, basis.risks),
      basis,
      loading: itemAt(loadings, 0),
      loadings,
      growth: premiumGrowth ? range(0, LIMITS.years).map((year) => (1 + premiumGrowth) ** year) : EVERY_YEAR,
      discounting: discountingBy(basis, programme),
    };
  });
  const others = product.document?.comparison ?? {};
  const comparison =
    Object.keys(others).length > 0
      ? resolveSexes(others, library, shared.fractionalAges, ['document', 'comparison'])
      : undefined;
  return { product, basis: shared, tariffs, comparison };
}
