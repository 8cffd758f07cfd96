import * as z from 'zod';
import { SEXES } from '../mortality/table';
import { age, amount, shortText } from './fields';
import { LIMITS } from './limits';
import { frequencySchema, payingTermSchema, termSchema } from './schema';

export const policySchema = z.object({
  lives: z
    .array(z.object({ sex: z.enum(SEXES), age: age.optional(), born: z.iso.date().optional() }))
    .min(1)
    .max(LIMITS.lives),
  term: termSchema,
  paying: payingTermSchema.optional(),
  frequency: frequencySchema,
  sum: amount.min(0.01),
  variant: shortText.optional(),
  /** When cover begins; ages follow from it and the dates of birth. */
  start: z.iso.date().optional(),
  adjustments: z
    .array(z.object({ name: shortText, factor: z.number().optional() }))
    .max(LIMITS.listItems)
    .optional(),
});

export type PolicyForm = z.infer<typeof policySchema>;
