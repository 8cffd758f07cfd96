import * as z from 'zod';
import { FORM_NAMES, FORMS } from '../../export/forms';
import { writeWhole } from '../../files/disk';
import { fingerprintOf } from '../../product/fingerprint';
import { withTablesInside } from '../../product/mortality-sources';
import { addFiling, listFilings, readFiling } from '../../store/filings';
import { addProduct } from '../../store/products';
import { withKnownTables } from '../../store/tables';
import { chooseTarget } from '../dialogs';
import { draft, method, nothing, priceable, rowId } from './method';

export const filingsApi = {
  checklist: method(draft, (context, form) => context.lanes.preview.run('checklist', priceable(context, form))),

  issueFiling: method(draft, async (context, form) => {
    const input = priceable(context, form);
    const product = withTablesInside(input.product, input.library);
    const { store } = context;
    return addFiling(
      store,
      product,
      fingerprintOf(product),
      await context.lanes.long.run('filing', { ...input, as: 'pdf' }),
    );
  }),

  listFilings: method(nothing, ({ store }) => listFilings(store)),

  readFiling: method(rowId, ({ store }, id) => readFiling(store, id).pdf),

  verifyFiling: method(rowId, ({ store, lanes }, id) => lanes.long.run('verify', readFiling(store, id).pdf)),

  reopenFiling: method(rowId, ({ store }, id) =>
    addProduct(store, withKnownTables(store, readFiling(store, id).product)),
  ),

  /** The PDF is the very file that was issued; the other forms are written afresh from its frozen product. */
  exportIssued: method(z.object({ id: rowId, as: z.enum(FORMS) }), async (context, { id, as }) => {
    const { product, pdf } = readFiling(context.store, id);
    const file = await chooseTarget(context, product.name, { name: FORM_NAMES[as], extensions: [as] });
    if (file)
      writeWhole(
        file,
        as === 'pdf' ? pdf : await context.lanes.long.run('filing', { product, library: new Map(), as }),
      );
    return file;
  }),
};
