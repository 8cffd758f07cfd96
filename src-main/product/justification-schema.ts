import * as z from 'zod';
import { age, amount, interestRate, listOf, share, shortText } from './fields';
import { expensesSchema } from './loading-schema';

const confidence = { confidence: z.number().min(0.5).lt(1), quantile: z.number().min(0).max(10).optional() };
const policies = z.int().min(1).max(1e12);
const mortalityFactor = z.number().positive().max(100).optional();
const proportion = z.number().min(0).max(1);

export const safetySchema = z.strictObject({ policies, ...confidence });

export const surrenderSchema = z.strictObject({
  zillmer: proportion.optional(),
  shareByYear: listOf(proportion),
  /** The least surrender value, as a share of the gross premiums paid. */
  floorByYear: listOf(z.number().min(0).max(10)).optional(),
  /** The entry ages of the printed tables. */
  ages: listOf(age).optional(),
});

export const reserveBasisSchema = z.strictObject({ interest: interestRate.optional(), mortalityFactor });

export const profitTestSchema = z.strictObject({
  earnedInterest: interestRate,
  reserveInterest: interestRate.optional(),
  requiredReturn: interestRate,
  expenses: expensesSchema.optional(),
  /** Expected mortality as a multiple of the pricing basis's. */
  mortalityFactor,
  /** The same for the rates of risks. */
  riskFactor: mortalityFactor,
  /** The share of policies given up at the end of each policy year. */
  lapses: listOf(proportion).optional(),
  /** For loans: the share repaid early in each policy year, at the ends of its months. */
  earlyRepayment: listOf(share).optional(),
  /** The policyholder's share of the interest earned above the pricing rate. */
  participation: proportion.optional(),
  /** A programme's mix is tested too, as one portfolio. */
  useMix: z.boolean().optional(),
  targetMargin: share.optional(),
});

const SENSITIVITY_FACTORS = ['interest', 'mortality', 'risks', 'expenses', 'lapses'] as const;

/** Interest moves by so much; the others by such a share of themselves. */
const change = z.number().gt(-1).max(10);
const scenario = z.strictObject({ factor: z.enum(SENSITIVITY_FACTORS), down: change, up: change });
export const sensitivitySchema = z.strictObject({ scenarios: z.array(scenario).min(1).max(20).optional() });

const cause = z.strictObject({
  name: shortText.optional(),
  sum: amount.min(0.01).max(1e12),
  probability: z.number().min(1e-12).max(1),
});
const group = z.strictObject({
  name: shortText.optional(),
  policies: policies.max(1e9),
  causes: z.array(cause).min(1).max(20),
});

/** One-year policies in groups, each with causes of a claim that exclude each other. */
export const portfolioSchema = z.strictObject({
  groups: z.array(group).min(1).max(100),
  ...confidence,
  fund: amount.optional(),
  /** A relative safety loading, for which the smallest sufficient portfolio is found. */
  relativeLoading: z.number().min(1e-6).max(100).optional(),
});

export type Safety = z.infer<typeof safetySchema>;
export type ProfitTest = z.infer<typeof profitTestSchema>;
export type Scenario = z.infer<typeof scenario>;
export type Portfolio = z.infer<typeof portfolioSchema>;
