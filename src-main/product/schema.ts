import * as z from 'zod';
import { FRACTIONAL_AGE_RULES } from '../mortality/life';
import { RISK_RATE_RULES } from '../mortality/risks';
import { SEXES } from '../mortality/table';
import { AGE_RULES } from './age-rules';
import { benefitSchema } from './benefit-schema';
import { documentSchema } from './document-schema';
import { age, amount, listOf, name, shortText, wholeYears } from './fields';
import { FREQUENCIES } from './frequencies';
import { interestSchema } from './interest';
import {
  portfolioSchema,
  profitTestSchema,
  reserveBasisSchema,
  safetySchema,
  sensitivitySchema,
  surrenderSchema,
} from './justification-schema';
import { LIMITS } from './limits';
import { loadingSchema } from './loading-schema';
import { mortalitySchema } from './mortality-schema';
import { requirementSchema } from './requirement-schema';
import { adjustmentCapSchema, adjustmentFactorSchema, riderSchema } from './rider-schema';
import { riskSchema } from './risk-schema';

const deathPayment = z.discriminatedUnion('at', [
  z.strictObject({
    at: z.enum(['period-start', 'period-end']),
    perYear: z.int().min(1).max(LIMITS.periodsPerYear),
  }),
  z.strictObject({ at: z.literal('death') }),
]);

const basis = z.strictObject({
  interest: interestSchema,
  mortality: mortalitySchema,
  deathPayment,
  fractionalAges: z.enum(FRACTIONAL_AGE_RULES).optional(),
  instalmentMethod: z.enum(['exact', 'woolhouse']).optional(),
  risks: z.array(riskSchema).max(LIMITS.risks).optional(),
  riskRates: z.enum(RISK_RATE_RULES).optional(),
  ageRule: z.enum(AGE_RULES).optional(),
});

const toAge = z.strictObject({ toAge: age });
const months = z.strictObject({
  months: z
    .int()
    .min(1)
    .max(12 * LIMITS.years),
});
export const termSchema = z.union([wholeYears, z.literal('life'), toAge, months]);
export const payingTermSchema = z.union([wholeYears, z.literal('term'), toAge, months]);
export const frequencySchema = z.literal(FREQUENCIES);

const ages = z.strictObject({ from: age, to: age, step: wholeYears.optional() });

const weightedPolicy = z.strictObject({
  lives: z
    .array(z.strictObject({ sex: z.enum(SEXES), age }))
    .min(1)
    .max(LIMITS.lives),
  term: termSchema,
  paying: payingTermSchema.optional(),
  frequency: frequencySchema,
  sum: amount.min(0.01).optional(),
  variant: shortText.optional(),
  weight: amount.positive(),
});

const programme = z.strictObject({
  id: name,
  name: shortText.optional(),
  benefits: z.array(benefitSchema).min(1).max(LIMITS.benefits),
  status: z.enum(['first-death', 'last-death', 'payer']).optional(),
  /** The risk on which instalments stop. */
  waiver: name.optional(),
  premiumsUntil: z.literal('first-death').optional(),
  /** The sexes of the lives in the rate tables. */
  lives: z.array(z.enum(SEXES)).min(2).max(LIMITS.lives).optional(),
  ages: ages.optional(),
  secondAges: ages.optional(),
  /** How much older the other lives are than the first; each difference gets its own tables. */
  ageDifferences: listOf(z.int().min(-100).max(100)).optional(),
  terms: listOf(termSchema).optional(),
  payingTerms: listOf(payingTermSchema).optional(),
  frequencies: listOf(frequencySchema).optional(),
  /** A policy that would end after this age is not sold, and shows a dash. */
  maxEndAge: age.optional(),
  naturalPremium: z.boolean().optional(),
  safety: safetySchema.optional(),
  surrender: surrenderSchema.optional(),
  /** Each field replaces the product's. */
  basis: basis.partial().optional(),
  loading: loadingSchema.optional(),
  /** Each policy year's instalments exceed the last year's by this share. */
  premiumGrowth: z.number().min(-0.5).max(1).optional(),
  /** The policies that are expected to be sold. */
  mix: z.array(weightedPolicy).min(1).max(LIMITS.members).optional(),
});

export const productSchema = z.strictObject({
  $schema: shortText.optional(),
  format: z.literal(1),
  name,
  basis,
  loading: loadingSchema.optional(),
  programmes: z.array(programme).min(1).max(LIMITS.programmes),
  riders: z.array(riderSchema).max(LIMITS.programmes).optional(),
  adjustmentFactors: z.array(adjustmentFactorSchema).max(LIMITS.listItems).optional(),
  /** The bounds on the product of all the factors applied to one contract. */
  adjustmentCap: adjustmentCapSchema.optional(),
  reserveBasis: reserveBasisSchema.optional(),
  profitTest: profitTestSchema.optional(),
  sensitivity: sensitivitySchema.optional(),
  portfolio: portfolioSchema.optional(),
  requirements: z.array(requirementSchema).max(20).optional(),
  document: documentSchema.optional(),
});

export type Product = z.infer<typeof productSchema>;
export type Programme = z.infer<typeof programme>;
export type WeightedPolicy = z.infer<typeof weightedPolicy>;
export type DeathPayment = z.infer<typeof deathPayment>;
export type Term = z.infer<typeof termSchema>;
export type PayingTerm = z.infer<typeof payingTermSchema>;
export type Frequency = z.infer<typeof frequencySchema>;
