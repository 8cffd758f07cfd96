import { z } from 'zod';
import { LIMITS } from './limits';

export const UNKNOWNS = ['loading', 'interest', 'sum'] as const;
export const MEASURES = ['premium', 'margin', 'irr'] as const;
const SUBJECTS = ['policy', 'table', 'mix'] as const;

/** What to solve for. The target is a gross instalment in money, or a share. */
export const goalSchema = z.object({
  unknown: z.enum(UNKNOWNS),
  measure: z.enum(MEASURES),
  target: z.number().gt(-1).max(LIMITS.amount),
  over: z.enum(SUBJECTS),
});

export type Goal = z.infer<typeof goalSchema>;
