import * as z from 'zod';
import { FRACTIONAL_AGE_RULES } from '../mortality/life';
import { benefitSchema } from './benefit-schema';
import { FREQUENCIES } from './defaults';
import { documentSchema } from './document-schema';
import { age, interestRate, listOf, name, share, shortText, wholeYears } from './fields';
import { LIMITS } from './limits';
import { sourceSchema } from './mortality-schema';

const deathPayment = z.discriminatedUnion('at', [
  z.strictObject({
    at: z.enum(['period-start', 'period-end']),
    perYear: z.int().min(1).max(LIMITS.periodsPerYear),
  }),
  z.strictObject({ at: z.literal('death') }),
]);

const basis = z.strictObject({
  interest: interestRate,
  mortality: z.strictObject({
    male: sourceSchema.optional(),
    female: sourceSchema.optional(),
    unisex: sourceSchema.optional(),
  }),
  deathPayment,
  fractionalAges: z.enum(FRACTIONAL_AGE_RULES).optional(),
  instalmentMethod: z.enum(['exact', 'woolhouse']).optional(),
});

const loading = z.strictObject({
  share: share.optional(),
  /** How the loading is spent, in shares of the gross rate. It changes no rate. */
  structure: z.strictObject({ commission: share.optional(), profit: share.optional() }).optional(),
});

const toAge = z.strictObject({ toAge: age });
export const termSchema = z.union([wholeYears, z.literal('life'), toAge]);
export const payingTermSchema = z.union([wholeYears, z.literal('term'), toAge]);
export const frequencySchema = z.literal(FREQUENCIES);

const programme = z.strictObject({
  id: name,
  name: shortText.optional(),
  benefits: z.array(benefitSchema).min(1).max(LIMITS.benefits),
  ages: z.strictObject({ from: age, to: age }).optional(),
  terms: listOf(termSchema).optional(),
  payingTerms: listOf(payingTermSchema).optional(),
  frequencies: listOf(frequencySchema).optional(),
  /** A policy that would end after this age is not sold, and shows a dash. */
  maxEndAge: age.optional(),
});

export const productSchema = z.strictObject({
  $schema: shortText.optional(),
  format: z.literal(1),
  name,
  basis,
  loading: loading.optional(),
  programmes: z.array(programme).min(1).max(LIMITS.programmes),
  document: documentSchema.optional(),
});

export type Product = z.infer<typeof productSchema>;
export type Programme = z.infer<typeof programme>;
export type Loading = z.infer<typeof loading>;
export type DeathPayment = z.infer<typeof deathPayment>;
export type Term = z.infer<typeof termSchema>;
export type PayingTerm = z.infer<typeof payingTermSchema>;
export type Frequency = z.infer<typeof frequencySchema>;
