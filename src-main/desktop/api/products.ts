import * as z from 'zod';
import { resolveBasis } from '../../product/basis';
import { leavingToCompany } from '../../product/company';
import { templateProduct, TEMPLATES, templateText } from '../../product/templates';
import { validateProduct } from '../../product/validate';
import { readCompany } from '../../store/company';
import {
  addProduct,
  deleteProduct,
  listProducts,
  readProduct,
  saveDraft,
  saveProduct,
} from '../../store/products';
import { InputError } from '../../text/problem';
import { languageOf, type Context } from '../context';
import { draft, method, nothing, priceable, rowId } from './method';

function soundProduct(context: Context, form: unknown) {
  try {
    const { product, library } = priceable(context, form);
    resolveBasis(product.basis, library);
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

  readProduct: method(rowId, ({ store }, id) => readProduct(store, id)),

  saveProduct: method(z.object({ id: rowId, form: draft }), (context, { id, form }) => {
    const product = soundProduct(context, form);
    if (product) saveProduct(context.store, id, product);
    else saveDraft(context.store, id, form);
  }),

  deleteProduct: method(rowId, ({ store }, id) => deleteProduct(store, id)),
};
