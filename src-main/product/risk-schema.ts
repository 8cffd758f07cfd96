import { z } from 'zod';
import { RISK_KINDS } from '../mortality/risks';
import { age, byAge, label, name, shortText } from './fields';
import { LIMITS } from './limits';
import { fileFields, selectFactors, tableFacts } from './mortality-schema';

const rate = z.number().min(0).max(LIMITS.claimsInYear);
const source = <Shape extends z.ZodRawShape>(fields: Shape) =>
  z.strictObject({ ...fields, factor: z.number().min(0).max(1000).optional(), selectFactors });

const riskSource = z.union([
  source({ rate }),
  source({ bands: byAge(z.strictObject({ from: age, rate })) }),
  /** With `open`, the last rate holds at every later age. */
  source({
    ...tableFacts,
    firstAge: age,
    qx: byAge(rate),
    open: z.boolean().optional(),
    incidence: z.literal(true).optional(),
  }),
  source({ table: name }),
  source(fileFields),
  source({ shareOfMortality: rate }),
]);

export const riskSchema = z.strictObject({
  id: name,
  name: shortText.optional(),
  /** The risk's upper index in formulas. */
  index: z.string().max(8).optional(),
  kind: z.enum(RISK_KINDS),
  toAge: age.optional(),
  /** Where the rates come from. */
  origin: label.optional(),
  rates: z.strictObject({
    male: riskSource.optional(),
    female: riskSource.optional(),
    unisex: riskSource.optional(),
  }),
});

export type RiskEntry = z.infer<typeof riskSchema>;
export type RiskSource = z.infer<typeof riskSource>;
