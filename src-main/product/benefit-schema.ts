import * as z from 'zod';
import { amount, interestRate, listOf, name, wholeYears } from './fields';
import { interestSchema } from './interest';
import { LIMITS } from './limits';
import { mortalitySchema } from './mortality-schema';

const growing = [
  z.strictObject({ kind: z.literal('level') }),
  z.strictObject({ kind: z.literal('increasing') }),
  z.strictObject({ kind: z.literal('indexed'), rate: interestRate }),
  z.strictObject({ kind: z.literal('by-year'), values: listOf(amount) }),
] as const;

const steps = { perYear: z.literal([1, 2, 4, 12]).optional() };

const schedule = z.discriminatedUnion('kind', [
  ...growing,
  z.strictObject({ kind: z.literal('decreasing'), ...steps }),
  z.strictObject({ kind: z.literal('loan'), rate: interestRate, ...steps }),
]);

const someYears = z.int().min(0).max(LIMITS.years);

const payments = {
  perYear: z.literal([1, 2, 4, 12, 'continuous']).optional(),
  timing: z.enum(['advance', 'arrears']).optional(),
};

const benefit = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, fields: Shape) =>
  z.strictObject({ kind: z.literal(kind), amount: amount.optional(), ...fields });

export const benefitSchema = z.discriminatedUnion('kind', [
  benefit('death', { deferral: someYears.optional(), schedule: schedule.optional() }),
  benefit('event', { risk: name, schedule: schedule.optional(), endsPolicy: z.boolean().optional() }),
  benefit('survival', {}),
  benefit('fixed-date', {}),
  benefit('annuity', {
    start: z.enum(['issue', 'term-end']).optional(),
    years: z.union([wholeYears, z.literal('life')]).optional(),
    ...payments,
    guarantee: someYears.optional(),
    /** By year of payment. */
    schedule: z.discriminatedUnion('kind', growing).optional(),
    /** At death, the part of a period that was lived is paid for, or the part that was not is paid back. */
    settlement: z.boolean().optional(),
    /** It is paid only once this risk has occurred. */
    after: name.optional(),
    /** For one that starts at the term's end: what takes over from then. */
    basis: z
      .strictObject({ interest: interestSchema.optional(), mortality: mortalitySchema.optional() })
      .optional(),
  }),
  benefit('family-income', payments),
  benefit('reversionary-annuity', payments),
  benefit('premium-refund', { interest: interestRate.optional() }),
]);

export type Benefit = z.infer<typeof benefitSchema>;
export type BenefitOf<Kind extends Benefit['kind']> = Extract<Benefit, { kind: Kind }>;
export type Schedule = z.infer<typeof schedule>;
export type Payments = Pick<BenefitOf<'annuity'>, 'perYear' | 'timing'>;

/** How often in a year a benefit's sum steps down. */
export const stepsInYear = (schedule: Schedule | undefined): number =>
  (schedule && 'perYear' in schedule && schedule.perYear) || 1;

export const stepsOf = (benefit: Benefit): number =>
  stepsInYear('schedule' in benefit ? benefit.schedule : undefined);
