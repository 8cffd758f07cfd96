import * as z from 'zod';
import { withCompany } from '../../product/company';
import { LIMITS } from '../../product/limits';
import { withTablesInside } from '../../product/mortality-sources';
import type { Product } from '../../product/schema';
import { validateProduct } from '../../product/validate';
import { readCompany } from '../../store/company';
import { tablesNamedIn } from '../../store/tables';
import type { Context } from '../context';
import type { Priceable } from '../jobs/job';

export interface Method<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  input: Schema;
  handle(context: Context, input: z.infer<Schema>): Result;
}

/** One call of the API. Its input is checked against the schema before `handle` sees it. */
export const method = <Schema extends z.ZodType, Result>(
  input: Schema,
  handle: (context: Context, input: z.infer<Schema>) => Result,
): Method<Schema, Result> => ({ input, handle });

export const nothing = z.undefined();
export const rowId = z.int().positive();

/** A product form, which may be half filled: any JSON object of a bounded size. */
export const draft = z.custom<object>(
  (value) => typeof value === 'object' && value !== null && JSON.stringify(value).length <= LIMITS.fileBytes,
);

export function priceable({ store }: Context, form: unknown): Priceable {
  const product = withCompany(validateProduct(form), readCompany(store));
  return { product, library: tablesNamedIn(store, product) };
}

/** The same with its tables inside, so that it stands without the workspace. */
export function standalone(context: Context, form: unknown): Product {
  const { product, library } = priceable(context, form);
  return withTablesInside(product, library);
}
