import * as z from 'zod';
import { preparePricing } from '../../pricing/tariff';
import { withTablesInside } from '../../product/mortality-sources';
import {
  followingBasis,
  namedBasisOf,
  ownParts,
  productAround,
  type NamedBasis,
} from '../../product/named-basis';
import { placeName } from '../../product/places';
import type { Product } from '../../product/schema';
import { templateProduct } from '../../product/templates';
import { validateProduct } from '../../product/validate';
import {
  addBasis,
  deleteBasis,
  follow,
  followers,
  listBases,
  makeDefault,
  readBasis,
  saveBasis,
} from '../../store/bases';
import { stateOf } from '../../store/issues';
import { readProduct, saveProduct } from '../../store/products';
import { tablesNamedIn } from '../../store/tables';
import { keepVersion } from '../../store/versions';
import type { Store } from '../../store/workspace';
import { isSameData } from '../../text/canonical';
import { words } from '../../text/language';
import { outcomeOf } from '../../text/outcome';
import { refusal, refuseIfAny } from '../../text/problem';
import { languageOf, type Context } from '../context';
import { draft, method, nothing, rowId } from './method';

function soundBasis(store: Store, form: object): NamedBasis {
  const product = validateProduct(productAround(form as NamedBasis));
  preparePricing(product, tablesNamedIn(store, product));
  return namedBasisOf(product);
}

const UNFINISHED = words(
  'It has errors of its own; mend those first.',
  'В продукте есть ошибки; сначала исправьте их.',
);

/** What the basis, as it is now, would do to each product that follows it, or to the chosen among them. */
async function effectsOf({ store, lanes }: Context, id: number, chosen?: readonly number[]) {
  const named = readBasis(store, id);
  const wanted = followers(store, 'basis', id).filter(({ product }) => chosen?.includes(product) ?? true);
  const all = wanted.map(({ product: own, taken }) => {
    const { product: before, draft: unfinished } = readProduct(store, own);
    const after = followingBasis(before, named, taken).product;
    const kept = ownParts(after, named);
    return { id: own, before, after, kept, unfinished, waits: !isSameData(before, after) };
  });
  const whole = (product: Product) => ({ product: withTablesInside(product, tablesNamedIn(store, product)) });
  const waiting = all.filter(({ waits, unfinished }) => waits && !unfinished);
  const outcomes = await lanes.preview.run(
    'effects',
    waiting.map(({ before, after }) => ({ before: whole(before), after: whole(after) })),
  );
  return all.map((it) => ({
    id: it.id,
    name: it.before.name,
    state: stateOf(store, it.id),
    kept: it.kept.map((path) => placeName(it.before, path)),
    after: it.after,
    effect: it.waits
      ? (outcomes[waiting.indexOf(it)] ?? { ok: false as const, problems: [{ path: [], message: UNFINISHED }] })
      : undefined,
  }));
}

export const basesApi = {
  listBases: method(nothing, ({ store }) => listBases(store)),

  /** From a product, which then follows it; or from nothing. */
  createBasis: method(z.object({ product: rowId.optional() }), ({ store, settings }, { product }) => {
    const [language, count] = [languageOf(settings), listBases(store).length];
    const name =
      count === 0
        ? words('The company’s basis', 'Базис страховщика')
        : words(`Basis ${count + 1}`, `Базис ${count + 1}`);
    const source = product
      ? readProduct(store, product).product
      : { ...templateProduct('blank', language), loading: undefined };
    return store.transaction(() => {
      const id = addBasis(store, namedBasisOf({ ...source, name: name[language] }));
      // One product's loading should not reach every new one unasked.
      if (count === 0 && !product) makeDefault(store, id);
      if (product) follow(store, product, id);
      return id;
    })();
  }),

  /** An invalid form is kept too, and its problems are the answer. */
  saveBasis: method(z.object({ id: rowId, form: draft }), async ({ store }, { id, form }) => {
    const checked = await outcomeOf(() => soundBasis(store, form));
    saveBasis(store, id, checked.ok ? checked.value : form, checked.ok);
    return checked.ok ? [] : checked.problems;
  }),

  makeDefaultBasis: method(rowId.nullable(), ({ store }, id) => makeDefault(store, id)),
  deleteBasis: method(rowId, ({ store }, id) => deleteBasis(store, id)),
  basisEffects: method(rowId, effectsOf),

  applyBasis: method(z.object({ id: rowId, products: z.array(rowId) }), async (context, { id, products }) => {
    const [{ store }, shown] = [context, readBasis(context.store, id)];
    const chosen = await effectsOf(context, id, products);
    refuseIfAny(chosen.flatMap(({ effect }) => (effect && !effect.ok ? effect.problems : [])));
    if (!isSameData(readBasis(store, id), shown))
      throw refusal(
        words(
          'The basis changed meanwhile. Look again, and apply it.',
          'Базис успел измениться. Проверьте результат и примените его снова.',
        ),
      );
    store.transaction(() => {
      for (const { id: product, after } of chosen) {
        keepVersion(store, product);
        saveProduct(store, product, after);
        follow(store, product, id);
      }
    })();
    return chosen.length;
  }),

  followedBasis: method(rowId, ({ store }, product) => followers(store, 'product', product)[0]),

  /** Only the tie: the form takes the figures itself, as an edit that can be undone. */
  followBasis: method(z.object({ product: rowId, basis: rowId.nullable() }), ({ store }, { product, basis }) =>
    follow(store, product, basis),
  ),
};
