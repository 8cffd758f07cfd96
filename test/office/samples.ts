import { outcomeFor } from '@main/experience/study';
import { renderChangeNote } from '@main/files/filing-file';
import { comparisonOf } from '@main/pricing/movements';
import { BUNDLED_LIBRARY, withTablesInside } from '@main/product/mortality-sources';
import { templateProduct } from '@main/product/templates';
import { withValueAt } from '@main/text/paths';
import { csv, HEADS, readRecords, ROWS } from '../experience/support';
import { pricingOf } from '../support/products';

/** A template with two entry ages in its first programme. */
export const small = (id, language = 'ru') =>
  withValueAt(withTablesInside(templateProduct(id, language), BUNDLED_LIBRARY), ['programmes', 0, 'ages'], {
    from: 35,
    to: 36,
  });

export async function withStudy(product) {
  const { totals, facts } = await readRecords(csv([HEADS, ...ROWS]));
  const { table } = outcomeFor(totals[0], { extension: 'kannisto' }, facts).made;
  return withValueAt(product, ['basis', 'mortality', 'male'], table);
}

/** The note on a template whose interest has changed, and the changed product. */
export async function changed(form) {
  const before = small('credit-life');
  const after = withValueAt(before, ['basis', 'interest'], 0.03);
  const sides = [before, after].map((product) => ({ product, name: 'Выпуск' }));
  return {
    after,
    note: await renderChangeNote(...sides, comparisonOf(pricingOf(before), pricingOf(after)), form),
  };
}
