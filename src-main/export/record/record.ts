import { createHash } from 'node:crypto';
import * as z from 'zod';
import type { Filing } from '../../filing/check';
import { riderRates } from '../../pricing/riders';
import { fingerprintOf } from '../../product/fingerprint';
import type { Product } from '../../product/schema';
import { canonical } from '../../text/canonical';

// What a PDF carries so that it can be recalculated: its product with the tables inside, and its results.

export const PRODUCT_FILE = 'product.json';
export const RESULTS_FILE = 'results.json';

const rates = z.array(z.number().nullable());

/** Fields that a later version adds are kept, so that the checksum still holds. */
export const resultsSchema = z.looseObject({
  format: z.number(),
  version: z.string().max(50),
  fingerprint: z.string().max(50),
  tables: z.array(z.looseObject({ net: rates, gross: rates })),
  riders: z.array(z.looseObject({ net: z.number(), gross: z.number() })),
  checksum: z.string(),
});

/** Rates for a sum of 1, row by row; null where the table has a dash. */
export function resultsOf(product: Product, { programmes }: Filing, version: string) {
  const listed = (cells: Float64Array) => Array.from(cells, (rate) => (Number.isNaN(rate) ? null : rate));
  return {
    format: 1,
    version,
    fingerprint: fingerprintOf(product),
    tables: programmes.flatMap(({ tariff, tables }) =>
      tables.map(({ sexes, variant, rows, columns, net, gross }) => ({
        programme: tariff.programme.id,
        sexes,
        variant: variant?.name,
        rows,
        columns,
        net: listed(net),
        gross: listed(gross),
      })),
    ),
    riders: (product.riders ?? []).map((rider) => ({ id: rider.id, ...riderRates(rider) })),
  };
}

const [SPACE, RETURN, LINE_FEED] = [32, 13, 10];

function withoutSpacing(page: Uint8Array): Uint8Array {
  const kept = new Uint8Array(page.length);
  let length = 0;
  for (let place = 0; place < page.length; place++) {
    const byte = page[place] as number;
    if (byte !== SPACE && byte !== RETURN && byte !== LINE_FEED) kept[length++] = byte;
  }
  return kept.subarray(0, length);
}

/** Ties the results to the pages. Spacing is left out, since programs that save a PDF again are free with it. */
export function checksumOf(results: object, pages: readonly Uint8Array[]): string {
  const hash = createHash('sha256').update(canonical(results));
  for (const page of pages) hash.update(withoutSpacing(page)).update('\f');
  return hash.digest('hex');
}
