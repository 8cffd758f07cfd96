// Dates as policy systems write them. A date is the number yyyymmdd, which orders as dates do.

import type { Cell } from '../import/sheet';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const [NO_DATE, UNREADABLE] = [0, -1];

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
const DAYS_BEFORE = [0, 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

export const yearOf = (date: number): number => Math.floor(date / 10_000);

/** Days since a fixed day. In a common year 29 February is the 28th, as a birthday is. */
export function dayNumber(date: number): number {
  const [year, month] = [yearOf(date), Math.floor(date / 100) % 100];
  const [before, leap] = [year - 1, isLeap(year)];
  const day = !leap && date % 10_000 === 229 ? 28 : date % 100;
  const leapDays = (before >> 2) - Math.floor(before / 100) + Math.floor(before / 400);
  return 365 * before + leapDays + (DAYS_BEFORE[month] as number) + Number(leap && month > 2) + day;
}

export const fromIso = (iso: string): number => Number(iso.replaceAll('-', ''));
export const toIso = (date: number): string => String(date).replace(/(\d\d)(\d\d)$/, '-$1-$2');

function dateOf(year: number, month: number, day: number): number {
  const days =
    (DAYS_BEFORE[month + 1] ?? NaN) - (DAYS_BEFORE[month] ?? NaN) + Number(month === 2 && isLeap(year));
  return year > 0 && month >= 1 && day >= 1 && day <= days ? 10_000 * year + 100 * month + day : UNREADABLE;
}

/** A year of two digits is marked by this century until the policy's other dates settle its own. */
const UNKNOWN_CENTURY = 400;
export const lacksCentury = (date: number): boolean => date > 0 && yearOf(date) < UNKNOWN_CENTURY + 100;

/** The latest such date that is not after `latest`. */
export function inCentury(date: number, latest: number): number {
  if (!lacksCentury(date)) return date;
  const century = 1_000_000;
  return date + century * Math.floor((latest - date) / century);
}

const yearIn = (digits: string): number =>
  digits.length === 2
    ? UNKNOWN_CENTURY + Number(digits)
    : digits.length === 4 && Number(digits) >= 1000
      ? Number(digits)
      : NaN;

const MONTHS = [
  'jan|янв',
  'feb|фев',
  'mar|мар',
  'apr|апр',
  'may|ма[йя]',
  'jun|июн',
  'jul|июл',
  'aug|авг',
  'sep|сен',
  'oct|окт',
  'nov|ноя',
  'dec|дек',
].map((start) => new RegExp(`^(${start})`, 'i'));

const TIME = String.raw`(?: ?г(?:ода)?\.?)?(?:[ T:,]+\d{1,2}:\d\d.*)?$`;
const FIGURES = new RegExp(String.raw`^(\d{1,4})([./\- ,]) ?(\d{1,2})\2 ?(\d{1,4})${TIME}`);
const DAY_FIRST = new RegExp(
  String.raw`^«?(\d{1,2})(?:st|nd|rd|th)?»?[./\- ]*(\p{L}{3,9})[./\-, ]*(\d{4}|\d\d)${TIME}`,
  'u',
);
const MONTH_FIRST = new RegExp(
  String.raw`^(\p{L}{3,9})[./\- ]+(\d{1,2})(?:st|nd|rd|th)?[./\-, ]+(\d{4}|\d\d)${TIME}`,
  'u',
);
/** What databases write for no date. */
const NOTHING =
  /^([\s._/–—-]*|n\/?a|null|none|nat|\\N|нет|0|0+[./-]0+[./-]0+.*|01[./]01[./]0001.*|0001-01-01.*|30[./]12[./]1899.*|1899-12-30.*)$/i;

/** A spreadsheet's count of days, or eight digits with no marks between them. */
function fromNumber(value: number, from1904: boolean): number {
  if (value >= 1e6 * 3) {
    const first = dateOf(yearOf(value), Math.floor(value / 100) % 100, value % 100);
    const isYear = (year: number) => (year >= 1850 && year < 2200) || year === 9999;
    if (first > 0 && isYear(yearOf(value))) return first;
    return isYear(value % 10_000)
      ? dateOf(value % 10_000, yearOf(value) % 100, Math.floor(value / 1e6))
      : UNREADABLE;
  }
  const moment = new Date((Math.floor(value) - (from1904 ? 24_107 : 25_569)) * 86_400_000);
  return value > 0
    ? dateOf(moment.getUTCFullYear(), moment.getUTCMonth() + 1, moment.getUTCDate())
    : UNREADABLE;
}

function fromWords(text: string): number {
  const [dayFirst, monthFirst] = [DAY_FIRST.exec(text), MONTH_FIRST.exec(text)];
  const [, day, month, year = ''] = dayFirst ?? [0, monthFirst?.[2], monthFirst?.[1], monthFirst?.[3]];
  return dateOf(yearIn(year), MONTHS.findIndex((it) => it.test(month ?? '')) + 1, Number(day));
}

export function readDate(cell: Cell, order: DateOrder, from1904 = false): number {
  if (cell === '' || cell === 0) return NO_DATE;
  if (typeof cell === 'number') return fromNumber(cell, from1904);
  const parts = FIGURES.exec(cell);
  let date: number;
  if (parts) {
    const [first, second, third] = [parts[1] as string, Number(parts[3]), parts[4] as string];
    if (first.length > 2 || (order === 'ymd' && third.length <= 2))
      date = dateOf(yearIn(first), second, Number(third));
    else if (order === 'mdy') date = dateOf(yearIn(third), Number(first), second);
    else date = dateOf(yearIn(third), second, Number(first));
  } else if (/^\d{8}$/.test(cell)) {
    // A leading zero of the day would be lost in the number.
    date = cell.startsWith('0')
      ? readDate(cell.replace(/(..)(..)/, '$1.$2.'), 'dmy')
      : fromNumber(Number(cell), false);
  } else
    date =
      /^\d{4,5}([.,]\d+)?$/.test(cell) && !/^(19|20)\d\d$/.test(cell)
        ? fromNumber(parseInt(cell), from1904)
        : fromWords(cell);
  if (date > 0) return date;
  return NOTHING.test(cell) ? NO_DATE : UNREADABLE;
}

/** Written as a date, and not as a number that may be one. */
export const looksLikeDate = (cell: Cell): boolean =>
  typeof cell === 'string' && (FIGURES.test(cell) || fromWords(cell) > 0);

/** The orders under which a date of three figures can be read. Undefined for any other spelling. */
export function ordersOf(cell: Cell): { orders: DateOrder[]; dotted: boolean } | undefined {
  const [, first = '', mark, , third = ''] = (typeof cell === 'string' && FIGURES.exec(cell)) || [];
  if (mark === undefined || first.length > 2) return undefined;
  const possible = DATE_ORDERS.filter((order) => order !== 'ymd' || third.length === 2);
  return { orders: possible.filter((order) => readDate(cell, order) > 0), dotted: mark === '.' };
}
