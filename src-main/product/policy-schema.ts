import * as z from 'zod';
import { SEXES } from '../mortality/table';
import { age, amount, shortText } from './fields';
import { LIMITS } from './limits';
import { frequencySchema, payingTermSchema, termSchema } from './schema';

export const policySchema = z.object({
  lives: z
    .array(z.object({ sex: z.enum(SEXES), age }))
    .min(1)
    .max(LIMITS.lives),
  term: termSchema,
  paying: payingTermSchema.optional(),
  frequency: frequencySchema,
  sum: amount.min(0.01),
  variant: shortText.optional(),
});

export type PolicyForm = z.infer<typeof policySchema>;
