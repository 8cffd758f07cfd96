import * as z from 'zod';
import { EXPANSIONS } from '../../mortality/abridged';
import { SEXES } from '../../mortality/table';
import type { Words } from '../../text/language';
import { QUANTITIES, SELECT_AGES, UNITS, type Unit } from '../finding/vocabulary';
import { IMPORT_LIMITS } from '../limits';

const age = z.int().min(0).max(IMPORT_LIMITS.age);

/** What a user may tell the importer: the same words in the window, on the command line and in a product file. */
export const answerFields = {
  column: z.enum(QUANTITIES).optional(),
  unit: z.enum(Object.keys(UNITS) as Unit[]).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  expand: z.enum(EXPANSIONS).optional(),
  ages: z.enum(SELECT_AGES).optional(),
  between: z.enum(['bands', 'linear']).optional(),
};

export const searchFields = { range: z.string().max(300).optional(), firstAge: age.optional() };

export const answersSchema = z.object({ ...answerFields, sex: z.enum(SEXES).optional() });
export type Answers = z.infer<typeof answersSchema>;

export const repairsSchema = z
  .array(
    z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.enum(['delete', 'interpolate', 'drop-repeat']), age }),
      z.strictObject({ kind: z.literal('edit'), age, value: z.number().min(0).max(1e15) }),
      z.strictObject({ kind: z.literal('renumber') }),
      z.strictObject({ kind: z.literal('keep-column'), column: z.enum(['lx', 'qx']) }),
    ]),
  )
  .max(150);

/** Something that the file does not settle. It is asked, never guessed. */
export class Question extends Error {
  constructor(
    readonly answer: keyof typeof answerFields,
    readonly text: Words,
    readonly likely?: string,
  ) {
    super(text.en);
  }
}
