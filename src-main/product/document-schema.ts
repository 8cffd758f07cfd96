import * as z from 'zod';
import { LANGUAGES } from '../text/language';
import { longText, name, shortText } from './fields';
import { mortalitySchema } from './mortality-schema';
import { SECTIONS, WORDED_SECTIONS } from './section-names';

export const REASONS = ['mortality', 'risks', 'interest', 'expenses'] as const;
export type Reason = (typeof REASONS)[number];

const person = { post: shortText.optional(), name: shortText.optional() };

export const documentSchema = z.strictObject({
  language: z.enum(LANGUAGES).optional(),
  company: shortText.optional(),
  title: shortText.optional(),
  approval: z
    .strictObject({
      ...person,
      date: z.iso.date().optional(),
      /** With a number, even an empty one, the filing is approved by an order rather than by a person. */
      order: shortText.optional(),
    })
    .optional(),
  attachedTo: z.strictObject({ number: shortText.optional(), rules: shortText.optional() }).optional(),
  standards: z.array(longText).max(50).optional(),
  sections: z.partialRecord(z.enum(SECTIONS), z.boolean()).optional(),
  paragraphs: z
    .array(
      z.strictObject({
        section: z.enum(WORDED_SECTIONS),
        at: z.enum(['start', 'end']).optional(),
        text: longText.optional(),
      }),
    )
    .max(100)
    .optional(),
  /** Marks every page as a draft. */
  draft: z.boolean().optional(),
  logo: z.string().max(2_000_000).startsWith('data:image/png;base64,').optional(),
  actuary: z.strictObject({ ...person, date: z.iso.date().optional() }).optional(),
  /** Why each assumption was chosen, in the actuary's own words. */
  reasons: z.partialRecord(z.enum(REASONS), longText).optional(),
  /** The mortality that the pricing one is set beside. */
  comparison: mortalitySchema.optional(),
  /** Findings of the review that may stand. */
  accepted: z
    .array(z.strictObject({ code: name, reason: longText.regex(/\S/) }))
    .max(100)
    .optional(),
  rates: z
    .strictObject({
      per: z.number().min(1).max(1e9).optional(),
      decimals: z.int().min(0).max(12).optional(),
      show: z.enum(['both', 'gross', 'net']).optional(),
      /** A column for each benefit beside the total. By default, in programmes that use risks. */
      byRisk: z.boolean().optional(),
    })
    .optional(),
});

export type DocumentSettings = z.infer<typeof documentSchema>;
