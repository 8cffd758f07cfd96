import * as z from 'zod';
import { FRACTIONAL_AGE_RULES } from '../mortality/life';
import { age, interestRate, listOf, wholeYears } from '../product/fields';
import { LIMITS } from '../product/limits';
import { sourceSchema } from '../product/mortality-schema';

const perYear = z.literal([1, 2, 4, 12, 'continuous']).optional();
const deferral = z.int().min(0).max(LIMITS.years).optional();
const span = z.number().min(0).max(LIMITS.years);
const sum = z.number().min(-LIMITS.amount).max(LIMITS.amount);
const fractionalAges = z.enum(FRACTIONAL_AGE_RULES).optional();

const GIVEN_RATES = ['effective', 'nominal', 'discount', 'nominalDiscount', 'force'] as const;

export const questionSchema = z.discriminatedUnion('topic', [
  z.strictObject({
    topic: z.literal('interest'),
    given: z.enum(GIVEN_RATES).optional(),
    rate: interestRate,
    perYear: z.int().min(1).max(366).optional(),
  }),
  z.strictObject({
    topic: z.literal('annuity'),
    interest: interestRate,
    /** Rates for the first years; `interest` holds after them. */
    firstRates: listOf(interestRate).optional(),
    years: wholeYears,
    perYear,
    timing: z.enum(['advance', 'arrears']).optional(),
    deferral,
    /** The first year's payments together, and what each later year adds to them. */
    payment: sum.optional(),
    step: sum.optional(),
  }),
  z.strictObject({
    topic: z.literal('payments'),
    interest: interestRate,
    payments: listOf(z.strictObject({ time: span, amount: sum })),
    at: span.optional(),
  }),
  z.strictObject({
    topic: z.literal('survival'),
    mortality: sourceSchema,
    fractionalAges,
    age: z.number().min(0).max(LIMITS.age),
    years: span,
    deferral: span.optional(),
  }),
  z.strictObject({
    topic: z.literal('life'),
    interest: interestRate,
    lives: z
      .array(z.strictObject({ mortality: sourceSchema, age }))
      .min(1)
      .max(4),
    status: z.enum(['first-death', 'last-death']).optional(),
    fractionalAges,
    term: wholeYears.optional(),
    deferral,
    perYear: z.literal([1, 2, 4, 12]).optional(),
  }),
]);

export type Question = z.infer<typeof questionSchema>;
export type Asked<Topic extends Question['topic']> = Extract<Question, { topic: Topic }>;
