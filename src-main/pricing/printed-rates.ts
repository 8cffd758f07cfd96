// Which rates a filing prints, and to how many decimals.

import { itemAt } from '../numeric/lists';
import { rateFormatOf } from '../product/defaults';
import type { Product } from '../product/schema';
import { withValueAt } from '../text/paths';
import { grossPart } from './by-risk';
import type { RateTable } from './rate-tables';
import { riderRates } from './riders';

export const LEAST_DIGITS = 3;
const MOST_DECIMALS = 8;

/** The rates of a table that are printed; a row of the table by risk has one for each benefit. */
export function printedRates({ document }: Product, { net, gross, parts = [] }: RateTable): Float64Array[] {
  const { show } = rateFormatOf(document);
  const grossParts = parts.map((part) =>
    part.map((it, cell) => grossPart(it, itemAt(net, cell), itemAt(gross, cell))),
  );
  return [...(show === 'net' ? [] : [gross, ...grossParts]), ...(show === 'gross' ? [] : [net, ...parts])];
}

/** Anything smaller is what rounding leaves of no cover at all. */
export const NO_RATE = 1e-13;

/** A rate, in the unit of the tables, needs so many decimals for its least digits. */
export const decimalsNeeded = (rate: number): number =>
  LEAST_DIGITS - 1 - Math.floor(Math.log10(Number(rate.toPrecision(LEAST_DIGITS))));

/** The product with its decimals stated. Unless it gives them, they are enough for its smallest rate. */
export function withDecimals(product: Product, tables: readonly RateTable[]): Product {
  if (product.document?.rates?.decimals !== undefined) return product;
  const { per, decimals } = rateFormatOf(product.document);
  let least = Math.min(1, ...(product.riders ?? []).map((rider) => riderRates(rider).base));
  for (const table of tables)
    for (const rates of printedRates(product, table))
      for (const rate of rates) if (rate > NO_RATE && rate < least) least = rate;
  return withValueAt(
    product,
    ['document', 'rates', 'decimals'],
    Math.max(decimals, Math.min(MOST_DECIMALS, decimalsNeeded(least * per))),
  );
}

/** The least and the most of the gross rate that is not net rate or safety loading. */
export function loadingRange(tables: readonly RateTable[]): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const { net, loadedNet = net, gross } of tables) {
    gross.forEach((rate, cell) => {
      const share = 1 - itemAt(loadedNet, cell) / rate;
      if (rate > 0) [least, most] = [Math.min(least, share), Math.max(most, share)];
    });
  }
  return least <= most ? [least, most] : [0, 0];
}
