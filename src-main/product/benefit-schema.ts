import * as z from 'zod';
import { amount } from './fields';

const benefit = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, fields: Shape) =>
  z.strictObject({ kind: z.literal(kind), amount: amount.optional(), ...fields });

export const benefitSchema = z.discriminatedUnion('kind', [benefit('death', {})]);

export type Benefit = z.infer<typeof benefitSchema>;
export type BenefitOf<Kind extends Benefit['kind']> = Extract<Benefit, { kind: Kind }>;
