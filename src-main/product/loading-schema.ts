import * as z from 'zod';
import { amount, listOf, name, share, shortText } from './fields';

export const EXPENSE_BASES = ['premium', 'sum', 'policy', 'claim'] as const;

const expense = z.strictObject({
  name: shortText.optional(),
  base: z.enum(EXPENSE_BASES),
  byYear: listOf(amount),
});
export const expensesSchema = z.array(expense).max(50);

/** How a share is spent, in shares of the gross rate. It changes no rate. */
const structure = z.strictObject({ commission: share.optional(), profit: share.optional() }).optional();

/** Without `expenses` it has those of the main loading; without `structure`, none. */
const variant = z.strictObject({ name, share, expenses: expensesSchema.optional(), structure });

export const loadingSchema = z.strictObject({
  share: share.optional(),
  /** In place of `share`: the share of each policy year's premiums. */
  shareByYear: listOf(share).optional(),
  /** Further loadings that are filed beside this one, for sales channels. */
  variants: z.array(variant).max(20).optional(),
  expenses: expensesSchema.optional(),
  /** The sum insured at which rate tables turn an expense in money into a rate. */
  referenceSum: amount.min(0.01).optional(),
  structure,
});

export type Loading = z.infer<typeof loadingSchema>;
export type Expense = z.infer<typeof expense>;
