import * as z from 'zod';
import { FORMS } from '../../export/forms';
import { shortText } from '../../product/fields';
import { withTablesInside } from '../../product/mortality-sources';
import { requirementSchema } from '../../product/requirement-schema';
import { checkShape } from '../../product/shape-problems';
import { readCompany } from '../../store/company';
import { addFiling, listFilings, readFiling } from '../../store/filings';
import { addIssue, listIssues } from '../../store/issues';
import { addProduct } from '../../store/products';
import { forgetRequirement, keepRequirement, listRequirements } from '../../store/requirements';
import { listTables, withKnownTables } from '../../store/tables';
import { exportAs } from '../dialogs';
import { draft, method, nothing, priceable, rowId } from './method';

export const filingsApi = {
  findings: method(draft, (context, form) => {
    const sexes = new Map(
      listTables(context.store).flatMap(({ id, sex }) => (sex ? [[id, sex] as const] : [])),
    );
    return context.lanes.review.run('findings', { ...priceable(context, form), sexes });
  }),

  /** The workspace keeps the whole product, and the PDF only its printed part. */
  issueFiling: method(
    z.object({ id: rowId, form: draft, name: shortText }),
    async (context, { id, form, name }) => {
      const [{ store }, input, company] = [context, priceable(context, form), readCompany(context.store)];
      const { pdf, fingerprint } = await context.lanes.long.run('issue', input);
      return store.transaction(() => {
        const filing = addFiling(store, withTablesInside(input.product, input.library), fingerprint, pdf);
        addIssue(store, filing, id, name.trim() || null, company);
        return filing;
      })();
    },
  ),

  listRequirements: method(nothing, ({ store }) => listRequirements(store)),

  keepRequirement: method(draft, ({ store }, form) =>
    keepRequirement(store, checkShape(requirementSchema, form)),
  ),

  forgetRequirement: method(rowId, ({ store }, id) => forgetRequirement(store, id)),

  listFilings: method(nothing, ({ store }) => {
    const issues = listIssues(store);
    return listFilings(store).map((filing) => {
      const issue = issues.find(({ id }) => id === filing.id);
      return {
        ...filing,
        issue,
        earlier: issues.find(({ product, id }) => product === issue?.product && id < filing.id),
      };
    });
  }),

  readFiling: method(rowId, ({ store }, id) => readFiling(store, id).pdf),

  verifyFiling: method(rowId, ({ store, lanes }, id) => lanes.long.run('verify', readFiling(store, id).pdf)),

  reopenFiling: method(rowId, ({ store }, id) =>
    addProduct(store, withKnownTables(store, readFiling(store, id).product)),
  ),

  /** The PDF is the very file that was issued; the other forms are written afresh from its frozen product. */
  exportIssued: method(z.object({ id: rowId, as: z.enum(FORMS) }), async (context, { id, as }) => {
    const { product, pdf } = readFiling(context.store, id);
    const job = { product, library: new Map(), as, purpose: 'issued' as const };
    return exportAs(context, as, [product.name], async () =>
      as === 'pdf' ? pdf : context.lanes.long.run('filing', job),
    );
  }),
};
