import { nativeImage } from 'electron';
import * as z from 'zod';
import { FORMS, PAPER_FORMS, RATES_FORMS } from '../../export/forms';
import { readBytes } from '../../files/disk';
import { companySchema } from '../../product/company';
import { contentsOf } from '../../product/disclosure';
import { LIMITS } from '../../product/limits';
import { issueName } from '../../product/names';
import { readCompany, saveCompany } from '../../store/company';
import { readFiling } from '../../store/filings';
import { listIssues, stateOf } from '../../store/issues';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import type { Context } from '../context';
import { chooseSource, exportAs, showWritten } from '../dialogs';
import { csvHere } from '../spreadsheets';
import { draft, method, nothing, priceable, rowId, standalone } from './method';
import { forPolicy, policyRequest } from './results';

const LOGO_PIXELS = 600;

/** An issued filing, or a product. */
const ratesOwner = z.union([rowId, z.object({ id: rowId, form: draft })]);

function issuedRates(
  { store }: Context,
  filing: number,
  issue = listIssues(store).find(({ id }) => id === filing),
) {
  const { product, pdf } = readFiling(store, filing);
  return { product, source: pdf, edition: issue ? [issueName({ ...issue, name: null })] : [], issued: true };
}

/** A product that is as it was issued gives that filing's rates. */
function ratesOf(context: Context, owner: z.infer<typeof ratesOwner>) {
  if (typeof owner === 'number') return issuedRates(context, owner);
  const [latest] = stateOf(context.store, owner.id) === 'issued' ? listIssues(context.store, owner.id) : [];
  if (latest) return issuedRates(context, latest.id, latest);
  const source = priceable(context, owner.form);
  return { product: source.product, source, edition: [words('not issued', 'не выпущены')], issued: false };
}

export const documentsApi = {
  preview: method(draft, (context, form) =>
    context.lanes.preview.run('filing', { ...priceable(context, form), as: 'pdf', purpose: 'preview' }),
  ),

  exportFiling: method(z.object({ form: draft, as: z.enum(FORMS) }), (context, { form, as }) => {
    const input = priceable(context, form);
    return exportAs(context, as, [input.product.name], () =>
      context.lanes.long.run('filing', { ...input, as }),
    );
  }),

  exportRates: method(z.object({ of: ratesOwner, as: z.enum(RATES_FORMS) }), async (context, { of, as }) => {
    const { product, source, edition, issued } = ratesOf(context, of);
    const job = { source, as: as === 'csv' ? csvHere() : as };
    const name = [product.name, words('rates', 'ставки'), ...edition];
    return { file: await exportAs(context, as, name, () => context.lanes.long.run('filedRates', job)), issued };
  }),

  showWritten: method(z.object({ file: z.string(), inFolder: z.boolean() }), (_, { file, inFolder }) =>
    showWritten(file, inFolder),
  ),

  /** A table's study is seen only with the tables inside. */
  contents: method(z.object({ form: draft, as: z.enum(FORMS) }), (context, { form, as }) =>
    contentsOf(standalone(context, form), as),
  ),

  exportQuotation: method(policyRequest.extend({ as: z.enum(PAPER_FORMS) }), (context, { as, ...request }) => {
    const input = forPolicy(context, request);
    return exportAs(context, as, [input.product.name, words('quotation', 'предложение')], () =>
      context.lanes.long.run('quotation', { ...input, as }),
    );
  }),

  verifyFile: method(nothing, async (context) => {
    const file = await chooseSource(context, [{ name: 'PDF', extensions: ['pdf'] }]);
    return file === undefined ? undefined : context.lanes.long.run('verify', readBytes(file, LIMITS.pdfBytes));
  }),

  readCompany: method(nothing, ({ store }) => readCompany(store)),

  saveCompany: method(companySchema, ({ store }, company) => saveCompany(store, company)),

  /** Any PNG or JPEG becomes a small PNG, which every form of the document can hold. */
  chooseLogo: method(nothing, async (context) => {
    const file = await chooseSource(context, [{ name: 'PNG, JPEG', extensions: ['png', 'jpg', 'jpeg'] }]);
    if (!file) return undefined;
    const image = nativeImage.createFromBuffer(Buffer.from(readBytes(file, 20_000_000)));
    if (image.isEmpty())
      throw refusal(
        words(`${file} is not a PNG or JPEG picture.`, `${file} не является изображением PNG или JPEG.`),
      );
    const { width, height } = image.getSize();
    const scale = Math.min(1, LOGO_PIXELS / Math.max(width, height));
    return image.resize({ width: Math.ceil(width * scale), height: Math.ceil(height * scale) }).toDataURL();
  }),
};
