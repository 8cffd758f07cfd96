import { nativeImage } from 'electron';
import * as z from 'zod';
import { FORM_NAMES, FORMS, QUOTATION_FORMS } from '../../export/forms';
import { readBytes, writeWhole } from '../../files/disk';
import { companySchema } from '../../product/company';
import { contentsOf } from '../../product/disclosure';
import { LIMITS } from '../../product/limits';
import { withTablesInside } from '../../product/mortality-sources';
import { readCompany, saveCompany } from '../../store/company';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { chooseSource, chooseTarget } from '../dialogs';
import { draft, method, nothing, priceable } from './method';
import { forPolicy, policyRequest } from './results';

const LOGO_PIXELS = 600;

export const documentsApi = {
  preview: method(draft, (context, form) =>
    context.lanes.preview.run('filing', { ...priceable(context, form), as: 'pdf', purpose: 'preview' }),
  ),

  exportFiling: method(z.object({ form: draft, as: z.enum(FORMS) }), async (context, { form, as }) => {
    const input = priceable(context, form);
    const file = await chooseTarget(context, input.product.name, { name: FORM_NAMES[as], extensions: [as] });
    if (file) writeWhole(file, await context.lanes.long.run('filing', { ...input, as }));
    return file;
  }),

  /** A table's study is seen only with the tables inside. */
  contents: method(z.object({ form: draft, as: z.enum(FORMS) }), (context, { form, as }) => {
    const { product, library } = priceable(context, form);
    return contentsOf(withTablesInside(product, library), as);
  }),

  exportQuotation: method(
    policyRequest.extend({ as: z.enum(QUOTATION_FORMS) }),
    async (context, { as, ...request }) => {
      const input = forPolicy(context, request);
      const name = `${input.product.name} — ${words('quotation', 'предложение')[request.language]}`;
      const file = await chooseTarget(context, name, { name: FORM_NAMES[as], extensions: [as] });
      if (file) writeWhole(file, await context.lanes.long.run('quotation', { ...input, as }));
      return file;
    },
  ),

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
