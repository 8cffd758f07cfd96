import * as z from 'zod';
import { LIMITS } from './limits';

export const shortText = z.string().max(LIMITS.shortText);
export const longText = z.string().max(LIMITS.longText);
export const name = shortText.regex(/\S/);
export const label = z.union([longText, z.strictObject({ en: longText, ru: longText })]);

export const age = z.int().min(0).max(LIMITS.age);
export const wholeYears = z.int().min(1).max(LIMITS.years);
export const interestRate = z.number().min(LIMITS.lowestInterest).max(LIMITS.highestInterest);
export const share = z.number().min(0).lt(1);
export const amount = z.number().min(0).max(LIMITS.amount);

export const listOf = <Item extends z.ZodType>(item: Item) => z.array(item).min(1).max(LIMITS.listItems);

export const byAge = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .min(1)
    .max(LIMITS.age + 1);
