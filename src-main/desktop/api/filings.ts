import * as z from 'zod';
import { FORM_NAMES, FORMS } from '../../export/forms';
import { writeWhole } from '../../files/disk';
import { withTablesInside } from '../../product/mortality-sources';
import { requirementSchema } from '../../product/requirement-schema';
import { checkShape } from '../../product/shape-problems';
import { addFiling, listFilings, readFiling } from '../../store/filings';
import { addProduct } from '../../store/products';
import { forgetRequirement, keepRequirement, listRequirements } from '../../store/requirements';
import { listTables, withKnownTables } from '../../store/tables';
import { chooseTarget } from '../dialogs';
import { draft, method, nothing, priceable, rowId } from './method';

export const filingsApi = {
  findings: method(draft, (context, form) => {
    const sexes = new Map(
      listTables(context.store).flatMap(({ id, sex }) => (sex ? [[id, sex] as const] : [])),
    );
    return context.lanes.review.run('findings', { ...priceable(context, form), sexes });
  }),

  /** The workspace keeps the whole product, and the PDF only its printed part. */
  issueFiling: method(draft, async (context, form) => {
    const [input, { long }] = [priceable(context, form), context.lanes];
    const pdf = await long.run('filing', { ...input, as: 'pdf' });
    return addFiling(
      context.store,
      withTablesInside(input.product, input.library),
      await long.run('fingerprint', input),
      pdf,
    );
  }),

  listRequirements: method(nothing, ({ store }) => listRequirements(store)),

  keepRequirement: method(draft, ({ store }, form) =>
    keepRequirement(store, checkShape(requirementSchema, form)),
  ),

  forgetRequirement: method(rowId, ({ store }, id) => forgetRequirement(store, id)),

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
        as === 'pdf'
          ? pdf
          : await context.lanes.long.run('filing', { product, library: new Map(), as, purpose: 'issued' }),
      );
    return file;
  }),
};
