import * as z from 'zod';
import { preparePricing } from '../../pricing/tariff';
import { leavingToCompany } from '../../product/company';
import { LIMITS } from '../../product/limits';
import { followingBasis } from '../../product/named-basis';
import { templateProduct, TEMPLATES, templateText } from '../../product/templates';
import { validateProduct } from '../../product/validate';
import { follow, followers, listBases } from '../../store/bases';
import { readCompany } from '../../store/company';
import { stateOf } from '../../store/issues';
import {
  addProduct,
  binProduct,
  emptyBin,
  listProducts,
  readProduct,
  recentProducts,
  saveDraft,
  saveProduct,
} from '../../store/products';
import { keepVersion, listVersions } from '../../store/versions';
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

/** One commit, with the product's new state. */
const save = (context: Context, id: number, form: object) =>
  context.store.transaction(() => {
    const product = soundProduct(context, form);
    if (product) saveProduct(context.store, id, product);
    else saveDraft(context.store, id, form);
    return stateOf(context.store, id);
  })();

const ONE_SITTING = 3_600_000;

export const productsApi = {
  listProducts: method(nothing, ({ store }) => listProducts(store)),

  listTemplates: method(nothing, ({ settings }) =>
    TEMPLATES.map(({ id, summary, data }) => ({
      id,
      summary,
      name: templateText(data.name, languageOf(settings)),
    })),
  ),

  createProduct: method(z.enum(TEMPLATES.map(({ id }) => id)), (context, template) => {
    const { store, settings } = context;
    const start = leavingToCompany(templateProduct(template, languageOf(settings)), readCompany(store));
    const taken = new Set(recentProducts(store, -1).map(({ name }) => name));
    const product = { ...start };
    for (let number = 2; taken.has(product.name); number++) product.name = `${start.name} ${number}`;
    const usual = listBases(store).find(({ isDefault }) => isDefault);
    return store.transaction(() => {
      const id = addProduct(store, product);
      if (!usual) return id;
      save(context, id, followingBasis(product, usual.named).product);
      follow(store, id, usual.id);
      return id;
    })();
  }),

  /** The state before a sitting's edits can always be had back: from its issue, or from a version kept now. */
  openProduct: method(rowId, (context, id) => {
    const { store } = context;
    const [state, [latest]] = [stateOf(store, id), listVersions(store, id)];
    if (state !== 'issued' && !(Date.now() - Date.parse(latest?.createdAt ?? '') < ONE_SITTING))
      keepVersion(store, id);
    showMenu(context);
    return { ...readProduct(store, id), state };
  }),

  duplicateProduct: method(rowId, ({ store, settings }, id) => {
    const { product } = readProduct(store, id);
    const name = `${product.name.slice(0, LIMITS.shortText - 10)} (${words('copy', 'копия')[languageOf(settings)]})`;
    const [copy, [tie]] = [addProduct(store, { ...product, name }), followers(store, 'product', id)];
    if (tie) follow(store, copy, tie.basis, tie.taken);
    return copy;
  }),

  saveProduct: method(z.object({ id: rowId, form: draft }), (context, { id, form }) => save(context, id, form)),

  binProduct: method(z.object({ id: rowId, binned: z.boolean() }), (context, { id, binned }) => {
    binProduct(context.store, id, binned);
    showMenu(context);
  }),

  emptyBin: method(nothing, ({ store }) => emptyBin(store)),
};
