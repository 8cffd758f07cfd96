import * as z from 'zod';
import { PAPER_FORMS } from '../../export/forms';
import { localDate } from '../../files/clock';
import type { NamedProduct } from '../../files/filing-file';
import { withoutCompany } from '../../product/company';
import { name } from '../../product/fields';
import { issueName } from '../../product/names';
import { listIssues, readIssue } from '../../store/issues';
import { readProduct } from '../../store/products';
import { withKnownTables } from '../../store/tables';
import { keepVersion, listVersions, readVersion, versionSummary } from '../../store/versions';
import { dateText } from '../../text/grammar';
import { inBoth, labelIn, words, type Label } from '../../text/language';
import { refusal } from '../../text/problem';
import type { Context } from '../context';
import { exportAs } from '../dialogs';
import { draft, method, rowId, standalone } from './method';

const stored = z.object({ kind: z.enum(['issue', 'version', 'product']), id: rowId });
/** One side of a comparison. */
const side = z.union([stored, z.object({ form: draft })]);
const sides = z.object({ before: side, after: side });

const dated = (label: Label, moment = new Date().toISOString()) =>
  inBoth((language) => `${labelIn(label, language)}, ${dateText(localDate(new Date(moment)), language)}`);

function read(context: Context, chosen: z.infer<typeof side>): NamedProduct {
  const { store } = context;
  const whole = (form: object) => standalone(context, form);
  if ('form' in chosen)
    return { product: whole(chosen.form), name: dated(words('the current draft', 'текущий проект')) };
  if (chosen.kind === 'product') {
    const saved = readProduct(store, chosen.id);
    // Its last sound state may be one that typing only passed through.
    if (saved.draft)
      throw refusal(
        words(
          `“${saved.product.name}” has errors of its own; mend those first.`,
          `В продукте «${saved.product.name}» есть ошибки; сначала исправьте их.`,
        ),
      );
    const product = whole(saved.product);
    return { product, name: dated(product.name) };
  }
  if (chosen.kind === 'version') {
    const version = versionSummary(store, chosen.id);
    return {
      product: whole(readVersion(store, chosen.id)),
      name: dated(version?.name ?? words('a working version', 'рабочая версия'), version?.createdAt),
    };
  }
  const issue = listIssues(store).find(({ id }) => id === chosen.id);
  return {
    ...readIssue(store, chosen.id),
    fingerprint: issue?.fingerprint,
    name: issue ? dated(issueName(issue), issue.issuedAt) : '',
  };
}

export const historyApi = {
  listVersions: method(rowId, ({ store }, product) => ({
    issues: listIssues(store, product),
    versions: listVersions(store, product),
  })),

  nameVersion: method(z.object({ product: rowId, name }), ({ store }, version) =>
    keepVersion(store, version.product, version.name),
  ),

  /** Returns the version for the form to take up, having kept what it replaces. */
  restoreVersion: method(z.object({ product: rowId, version: stored }), ({ store }, { product, version }) => {
    const issue = version.kind === 'issue' && readIssue(store, version.id);
    const earlier = issue ? withoutCompany(issue.product, issue.company) : readVersion(store, version.id);
    keepVersion(store, product);
    return withKnownTables(store, earlier);
  }),

  compare: method(sides, (context, { before, after }) =>
    context.lanes.preview.run('compare', { before: read(context, before), after: read(context, after) }),
  ),

  exportChangeNote: method(sides.extend({ as: z.enum(PAPER_FORMS) }), (context, { as, ...chosen }) => {
    const [before, after] = [read(context, chosen.before), read(context, chosen.after)];
    const title = words('note of changes', 'справка об изменениях');
    return exportAs(context, as, [after.product.name, title], () =>
      context.lanes.long.run('changeNote', { before, after, as }),
    );
  }),
};
