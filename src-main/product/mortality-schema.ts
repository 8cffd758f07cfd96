import * as z from 'zod';
import { answerFields, repairsSchema, searchFields } from '../import/reading/answers';
import { LARGEST_YEARLY_FALL } from '../mortality/improvement';
import { EXTENSION_LAWS } from '../mortality/laws';
import { age, byAge, label, listOf, name } from './fields';
import { LIMITS } from './limits';
import { studySchema } from './study-schema';

const calendarYear = z.int().min(1800).max(2300);
const factor = z.number().positive().max(1000);
const yearlyFall = z.number().min(-LARGEST_YEARLY_FALL).max(LARGEST_YEARLY_FALL);

const scaleSchema = z.strictObject({
  name: label.optional(),
  firstAge: age,
  firstYear: calendarYear.optional(),
  rates: byAge(z.array(yearlyFall).min(1).max(500)),
});

const improvementYears = { baseYear: calendarYear, issueYear: calendarYear };

export const selectFactors = z.array(z.number().min(0).max(1000)).max(LIMITS.listItems).optional();

const adjustments = {
  ageShift: z.int().min(-100).max(100).optional(),
  factor: factor.optional(),
  selectFactors,
  improvement: z
    .union([
      z.strictObject({ rate: yearlyFall, ...improvementYears }),
      z.strictObject({ scale: scaleSchema, ...improvementYears }),
    ])
    .optional(),
};

const ofTables = { ...adjustments, extension: z.enum(EXTENSION_LAWS).optional() };

export const tableFacts = {
  name: label.optional(),
  origin: label.optional(),
  notes: z.array(label).max(LIMITS.listItems).optional(),
  study: studySchema.optional(),
};

export const fileFields = { file: name, series: name.optional(), ...answerFields, ...searchFields };

const inline = {
  ...tableFacts,
  firstAge: age,
  select: z.strictObject({ firstAge: age, qx: byAge(listOf(z.number())) }).optional(),
};

const tableSources = <Extra extends z.ZodRawShape>(extra: Extra) =>
  [
    z.strictObject({ table: name, ...extra }),
    z.strictObject({ ...fileFields, repairs: repairsSchema.optional(), ...extra }),
    z.strictObject({ ...inline, lx: byAge(z.number()), ...extra }),
    z.strictObject({ ...inline, qx: byAge(z.number()), ...extra }),
  ] as const;

const tableSource = z.union(tableSources({}));
export type TableSource = z.infer<typeof tableSource>;
export type FileSource = Extract<TableSource, { file: string }>;

const omega = z.number().min(1).max(LIMITS.age);
const level = z.number().min(0).max(10);
const ageing = { B: z.number().positive().max(10), alpha: z.number().positive().max(1) };
const law = <Name extends string, Shape extends z.ZodRawShape>(lawName: Name, parameters: Shape) =>
  z.strictObject({ law: z.literal(lawName), ...parameters, omega: omega.optional(), ...adjustments });

const lawSource = z.discriminatedUnion('law', [
  z.strictObject({ law: z.literal('de-moivre'), omega, ...adjustments }),
  law('gompertz', ageing),
  law('makeham', { A: level, ...ageing }),
  law('makeham-2', { A: level, H: level, ...ageing }),
  law('weibull', { k: z.number().positive().max(10), n: z.number().min(0).max(30) }),
  law('perks', { A: level, ...ageing, D: level, K: z.number().min(0).max(1e6).optional() }),
  law('erlang', { a: z.number().min(0.1).max(1000) }),
]);

const blendSource = z.strictObject({
  blend: z.strictObject({
    male: tableSource,
    female: tableSource,
    maleShare: z.number().min(0).max(1),
    atAge: age.optional(),
  }),
  ...ofTables,
});

export const sourceSchema = z.union([...tableSources(ofTables), lawSource, blendSource]);
export type MortalitySource = z.infer<typeof sourceSchema>;

export const mortalitySchema = z.strictObject({
  male: sourceSchema.optional(),
  female: sourceSchema.optional(),
  unisex: sourceSchema.optional(),
});

export type MortalityBySex = z.infer<typeof mortalitySchema>;
