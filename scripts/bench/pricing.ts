import { rateTables } from '../../src-main/pricing/rate-tables';
import { preparePricing } from '../../src-main/pricing/tariff';
import { BUNDLED_LIBRARY } from '../../src-main/product/mortality-sources';
import { templateProduct, TEMPLATES } from '../../src-main/product/templates';
import { timed, type Result } from './measure';

export async function templates(): Promise<Result> {
  let slowest = { id: '', time: 0 };
  for (const { id } of TEMPLATES) {
    const product = templateProduct(id, 'ru');
    const time = await timed(() => rateTables(preparePricing(product, BUNDLED_LIBRARY)), 7);
    if (time > slowest.time) slowest = { id, time };
  }
  return {
    figures: [
      {
        name: `Rate tables, the slowest of ${TEMPLATES.length} templates`,
        value: slowest.time,
        unit: 'ms',
        atMost: 200,
        baseline: slowest.id,
      },
    ],
  };
}
