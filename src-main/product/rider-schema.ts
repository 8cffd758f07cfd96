import * as z from 'zod';
import { amount, name, share, shortText } from './fields';
import { METHOD_ALPHAS } from './method-alphas';

const RIDER_RISKS = ['accident', 'disability', 'critical-illness'] as const;

export const riderSchema = z.strictObject({
  id: name,
  name: shortText.optional(),
  risk: z.enum(RIDER_RISKS).optional(),
  probability: z.number().min(1e-12).lt(1),
  meanSum: amount.min(0.01),
  meanClaim: amount.min(0.01),
  claimDeviation: amount.optional(),
  contracts: z.int().min(1).max(1e9),
  confidence: z.literal([...METHOD_ALPHAS.keys()]),
  share,
});

export type Rider = z.infer<typeof riderSchema>;

const factor = z.number().positive().max(100);
export const adjustmentFactorSchema = z.strictObject({ name, from: factor, to: factor });

export const adjustmentCapSchema = z.strictObject({
  from: factor.max(1).optional(),
  to: factor.min(1).optional(),
});
