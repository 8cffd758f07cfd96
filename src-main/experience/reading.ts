// What a user may say of a file of policies, and what is told back of how it was read.

import * as z from 'zod';
import type { Study, Totals } from '../mortality/study';
import { SEXES, type Sex } from '../mortality/table';
import { words, type Language, type Words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import { DATE_ORDERS, type DateOrder } from './dates';

export const ROLE_NAMES = {
  policy: words('Policy number', 'Номер договора'),
  sex: words('Sex', 'Пол'),
  birth: words('Date of birth', 'Дата рождения'),
  start: words('Start', 'Дата начала'),
  end: words('End', 'Дата прекращения'),
  expiry: words('Planned end', 'Плановое окончание'),
  outcome: words('How it ended', 'Причина прекращения'),
  death: words('Date of the event', 'Дата события'),
};
export type Role = keyof typeof ROLE_NAMES;
export const ROLES = Object.keys(ROLE_NAMES) as Role[];

export const DATE_ORDER_NAMES: Record<DateOrder, Words> = {
  dmy: words('day, month, year', 'день, месяц, год'),
  mdy: words('month, day, year', 'месяц, день, год'),
  ymd: words('year, month, day', 'год, месяц, день'),
};

const value = z.string().max(200);

export const readingSchema = z.object({
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  /** A column's letter or head, or "none". */
  columns: z.partialRecord(z.enum(ROLES), value).optional(),
  dates: z.enum(DATE_ORDERS).optional(),
  sexes: z
    .array(z.tuple([value, z.enum(SEXES)]))
    .max(200)
    .optional(),
  /** The outcomes that count. Unsaid, those that mean death. */
  events: z.array(value).max(200).optional(),
});
export type ReadingChoices = z.infer<typeof readingSchema>;

const FAULT_NAMES = {
  repeated: words('the policy’s number is repeated', 'номер договора повторяется'),
  sex: words('the sex cannot be read', 'не удалось прочитать пол'),
  'no-date': words('the date of birth or the start is missing', 'нет даты рождения или начала'),
  'bad-date': words('a date cannot be read, or does not exist', 'дата не читается или не существует'),
  'future-birth': words('the birth is in the future', 'дата рождения в будущем'),
  'start-before-birth': words('the start is before the birth', 'начало раньше даты рождения'),
  'end-before-start': words('the end is before the start', 'окончание раньше начала'),
  'no-end': words(
    'the policy has ended, but has no date of its end',
    'договор прекращен, но дата прекращения не указана',
  ),
  'future-event': words('the event is in the future', 'дата события в будущем'),
  'too-old': words('the insured would be 120 or older', 'застрахованному было бы 120 лет или больше'),
};
export type Fault = keyof typeof FAULT_NAMES;

export interface Rejected {
  fault: Fault;
  sheet: string;
  count: number;
  /** The first of them, where there are very many. */
  rows: number[];
}

/** Something that the file does not settle, and the choice that would. */
export interface OpenQuestion {
  about: 'period' | 'columns' | 'dates' | 'sexes' | 'events';
  text: Words;
}

export interface SexTotals extends Totals {
  sex: Sex | null;
}

/** How a file was understood. It names rows by number, and holds nothing of any policy. */
export interface Reading {
  kind: 'policies' | 'totals';
  heads: string[];
  columns: Partial<Record<Role, number>>;
  dates?: DateOrder | undefined;
  sexes: { value: string; sex: Sex | undefined; rows: number }[];
  outcomes: { value: string; counts: boolean; rows: number }[];
  /** The outcomes that count are named as a risk, not as death. */
  risk: boolean;
  rows: number;
  /** What a study keeps of a file of policies. */
  facts: Pick<Study, 'period' | 'records'>;
  rejected: Rejected[];
  notes: Words[];
  question?: OpenQuestion | undefined;
  /** Empty while a question is open. */
  totals: SexTotals[];
}

export const emptyReading = (kind: Reading['kind']): Reading => ({
  kind,
  heads: [],
  columns: {},
  sexes: [],
  outcomes: [],
  risk: false,
  rows: 0,
  facts: {},
  rejected: [],
  notes: [],
  totals: [],
});

/** One fault with the first `most` of its rows. */
export function rejectedText({ fault, sheet, count, rows }: Rejected, most: number): Words {
  const numbers = rows.slice(0, most).join(', ') + (count > Math.min(most, rows.length) ? ', …' : '');
  const [{ en, ru }, total] = [FAULT_NAMES[fault], numberInBoth(count)];
  return words(
    `Left out (${total.en}): ${en}. ${sheet && `Sheet “${sheet}”. `}${count > 1 ? 'Rows' : 'Row'} ${numbers}`,
    `Исключено (${total.ru}): ${ru}. ${sheet && `Лист «${sheet}». `}${count > 1 ? 'Строки' : 'Строка'} ${numbers}`,
  );
}

/** Every listed row with its fault, for whoever will correct the records. */
export const rejectedRows = (rejected: readonly Rejected[], language: Language): (string | number)[][] => [
  words(['sheet', 'row', 'fault'], ['лист', 'строка', 'ошибка'])[language],
  ...rejected.flatMap(({ fault, sheet, rows }) =>
    rows.map((row) => [sheet, row, FAULT_NAMES[fault][language]]),
  ),
];
