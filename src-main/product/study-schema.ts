import * as z from 'zod';
import { EXTENSION_LAWS } from '../mortality/laws';
import { age, byAge, label } from './fields';

const count = z.number().min(0).max(1e15);

const totalsFields = { firstAge: age, exposure: byAge(count), events: byAge(count) };
const periodSchema = z.strictObject({ from: z.iso.date(), to: z.iso.date() });
const recordsSchema = z.strictObject({ policies: count, rejected: count });

export const studyChoices = {
  lambda: z.number().min(1e-4).max(1e12),
  confidence: z.number().min(0.5).max(0.9999),
  tolerance: z.number().min(0.001).max(1),
  margin: z.number().min(-0.9).max(10),
  extension: z.enum([...EXTENSION_LAWS, 'standard']),
};
const { lambda, confidence, tolerance, margin, extension } = studyChoices;

export const studySchema = z.strictObject({
  ...totalsFields,
  period: periodSchema.optional(),
  records: recordsSchema.optional(),
  method: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('graduation'), lambda, estimated: z.boolean() }),
    z.strictObject({ kind: z.literal('credibility'), confidence, tolerance }),
  ]),
  margin: margin.optional(),
  extension: extension.optional(),
  standard: z.strictObject({ name: label, firstAge: age, qx: byAge(z.number().min(0).max(1)) }).optional(),
});
