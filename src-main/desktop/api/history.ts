import * as z from 'zod';
import { name } from '../../product/fields';
import { readProduct } from '../../store/products';
import { withKnownTables } from '../../store/tables';
import { keepVersion, listVersions, readVersion } from '../../store/versions';
import type { Context } from '../context';
import { draft, method, priceable, rowId } from './method';

/** One side of a comparison. */
const side = z.object({ kind: z.enum(['version', 'product']), id: rowId });

const read = (context: Context, { kind, id }: z.infer<typeof side>) =>
  priceable(
    context,
    kind === 'version' ? readVersion(context.store, id) : readProduct(context.store, id).product,
  );

export const historyApi = {
  listVersions: method(rowId, ({ store }, product) => listVersions(store, product)),

  nameVersion: method(z.object({ product: rowId, name }), ({ store }, version) =>
    keepVersion(store, version.product, version.name),
  ),

  /** Returns the version for the form to take up, having kept what it replaces. */
  restoreVersion: method(z.object({ product: rowId, version: rowId }), ({ store }, { product, version }) => {
    const restored = withKnownTables(store, readVersion(store, version));
    keepVersion(store, product);
    return restored;
  }),

  compare: method(
    z.object({ before: side, after: z.union([side, z.object({ form: draft })]) }),
    (context, { before, after }) =>
      context.lanes.preview.run('compare', {
        before: read(context, before),
        after: 'form' in after ? priceable(context, after.form) : read(context, after),
      }),
  ),
};
