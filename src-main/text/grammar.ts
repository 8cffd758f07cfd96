import { words, type Language, type Words } from './language';
import { NO_BREAK_SPACE, significant } from './numbers';

/** The Russian form that follows a count: 1 год, 2 года, 5 лет; a fraction takes the second. */
function russianPlural(count: number, one: string, few: string, many: string): string {
  if (!Number.isInteger(count)) return few;
  const [lastDigit, lastTwo] = [Math.abs(count) % 10, Math.abs(count) % 100];
  if (lastTwo >= 11 && lastTwo <= 14) return many;
  if (lastDigit === 1) return one;
  return lastDigit >= 2 && lastDigit <= 4 ? few : many;
}

export const counted = (count: number, en: [string, string], ru: [string, string, string]): Words =>
  words(
    significant(count, 'en') + NO_BREAK_SPACE + en[count === 1 ? 0 : 1],
    significant(count, 'ru') + NO_BREAK_SPACE + russianPlural(count, ...ru),
  );

export const years = (count: number): Words => counted(count, ['year', 'years'], ['год', 'года', 'лет']);

export const months = (count: number): Words => counted(count, ['month', 'months'], ['мес.', 'мес.', 'мес.']);

/** A length of time, in months unless it is whole years. */
export const duration = (inYears: number): Words =>
  Number.isInteger(inYears) ? years(inYears) : months(Math.round(12 * inYears));

/** After «до», «от» and «в течение»: 1 года, 2 лет, 21 года. */
export const yearsGenitive = (count: number): Words =>
  counted(count, ['year', 'years'], ['года', 'лет', 'лет']);

const MONTHS = words(
  'January February March April May June July August September October November December'.split(' '),
  'января февраля марта апреля мая июня июля августа сентября октября ноября декабря'.split(' '),
);

/** An ISO date as a document shows it: «01» декабря 2026 г. or 1 December 2026. */
export function documentDate(isoDate: string, language: Language): string {
  const [year = '', month = '', day = ''] = isoDate.split('-');
  const monthName = MONTHS[language][Number(month) - 1] ?? '';
  return language === 'ru'
    ? `«${day}» ${monthName} ${year}${NO_BREAK_SPACE}г.`
    : `${Number(day)} ${monthName} ${year}`;
}

/** A date within a sentence or a list: 01.12.2026, or 1 December 2026. */
export const dateText = (isoDate: string, language: Language): string =>
  language === 'ru' ? isoDate.split('-').reverse().join('.') : documentDate(isoDate, language);

/** Reads 01.12.2026, 1/12/2026, 2026-12-01 and «1 декабря 2026 г.»; the day comes before the month. */
export function parseTypedDate(text: string): string | undefined {
  const parts = text
    .toLowerCase()
    .replace(/\s*(года|г\.?)\s*$/, '')
    .match(/\d+|\p{L}+/gu);
  if (parts?.length !== 3) return undefined;
  const [day = '', month = '', year = ''] = parts[0].length === 4 ? parts.toReversed() : parts;
  const named = [...MONTHS.en, ...MONTHS.ru].findIndex((name) => name.toLowerCase().startsWith(month));
  const monthNumber = month.length >= 3 && named >= 0 ? String((named % 12) + 1) : month;
  const iso = `${year}-${monthNumber.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const date = new Date(iso);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(`${iso}T`) ? iso : undefined;
}
