import * as z from 'zod';
import { preparePricing } from '../../pricing/tariff';
import { leavingToCompany } from '../../product/company';
import { LIMITS } from '../../product/limits';
import { templateProduct, TEMPLATES, templateText } from '../../product/templates';
import { validateProduct } from '../../product/validate';
import { readCompany } from '../../store/company';
import {
  addProduct,
  binProduct,
  emptyBin,
  listProducts,
  readProduct,
  saveDraft,
  saveProduct,
} from '../../store/products';
import { keepVersion } from '../../store/versions';
import { words } from '../../text/language';
import { InputError } from '../../text/problem';
import { languageOf, type Context } from '../context';
import { showMenu } from '../menu';
import { draft, method, nothing, priceable, rowId } from './method';

function soundProduct(context: Context, form: unknown) {
  try {
    const { product, library } = priceable(context, form);
    preparePricing(product, library);
    return validateProduct(form);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const productsApi = {
  listProducts: method(nothing, ({ store }) => listProducts(store)),

  listTemplates: method(nothing, ({ settings }) =>
    TEMPLATES.map(({ id, summary, data }) => ({
      id,
      summary,
      name: templateText(data.name, languageOf(settings)),
    })),
  ),

  createProduct: method(z.enum(TEMPLATES.map(({ id }) => id)), ({ store, settings }, template) =>
    addProduct(store, leavingToCompany(templateProduct(template, languageOf(settings)), readCompany(store))),
  ),

  /** Each opening keeps a version, so the state before a sitting's edits can always be had back. */
  openProduct: method(rowId, (context, id) => {
    keepVersion(context.store, id);
    showMenu(context);
    return readProduct(context.store, id);
  }),

  duplicateProduct: method(rowId, ({ store, settings }, id) => {
    const { product } = readProduct(store, id);
    const name = `${product.name.slice(0, LIMITS.shortText - 10)} (${words('copy', 'копия')[languageOf(settings)]})`;
    return addProduct(store, { ...product, name });
  }),

  saveProduct: method(z.object({ id: rowId, form: draft }), (context, { id, form }) => {
    const product = soundProduct(context, form);
    if (product) saveProduct(context.store, id, product);
    else saveDraft(context.store, id, form);
  }),

  binProduct: method(z.object({ id: rowId, binned: z.boolean() }), (context, { id, binned }) => {
    binProduct(context.store, id, binned);
    showMenu(context);
  }),

  emptyBin: method(nothing, ({ store }) => emptyBin(store)),
};
