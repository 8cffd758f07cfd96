import type * as z from 'zod';
import { valueAt, withValueAt } from '../text/paths';
import { documentSchema } from './document-schema';
import type { Product } from './schema';

const signatory = documentSchema.shape.actuary.unwrap().omit({ date: true }).optional();

/** What a workspace says once for all its products. */
export const companySchema = documentSchema
  .pick({ company: true, logo: true })
  .extend({ actuary: signatory, approval: signatory });
export type Company = z.infer<typeof companySchema>;

/** The company's details fill in what the product leaves out. */
export function withCompany(product: Product, { approval, actuary, ...rest }: Company): Product {
  const own = product.document;
  const document = {
    ...rest,
    ...own,
    ...(approval && { approval: { ...approval, ...own?.approval } }),
    ...(actuary && { actuary: { ...actuary, ...own?.actuary } }),
  };
  return Object.keys(document).length > 0 ? { ...product, document } : product;
}

/** A template without its invented company and people, where the workspace has real ones. */
export function leavingToCompany(product: Product, saved: Company): Product {
  if (!saved.company) return product;
  const { company: _company, actuary: _actuary, approval: _approval, ...document } = product.document ?? {};
  return { ...product, document };
}

/** Takes out again what `withCompany` put in. */
export function withoutCompany(product: Product, company: Company): Product {
  const paths = Object.entries(company).flatMap(([key, value]) =>
    typeof value === 'object' ? Object.keys(value).map((field) => [key, field]) : [[key]],
  );
  return paths
    .filter((path) => valueAt(product.document, path) === valueAt(company, path))
    .reduce((rest, path) => withValueAt(rest, ['document', ...path], undefined), product);
}
