import { IMPORT_LIMITS } from './limits';
import type { Cell } from './sheet';

export interface AgeLabel {
  age: number;
  /** «110+», «85 лет и старше»: this age and all above. */
  open: boolean;
}

const YEARS = String.raw`(?:\s*(?:years?(?:\s+old)?|yrs?|y|лет|года?|г|jahren?|jahr|ans?|a[ñn]os?|ann[oi])\.?(?!\p{L}))?`;
const AND_OVER = String.raw`\s*(?:\+|(?:and|or|&)\s+(?:over|older|above|more)|и\s+(?:старше|более|выше)|und\s+(?:älter|mehr)|(?:et|ou)\s+plus|(?:ou|e)\s+mais|[yo]\s+m[áa]s|e\s+(?:oltre|più)|(?:en|of)\s+ouder|i\s+więcej|і\s+старші|이상|以上)`;
const FOOTNOTE = String.raw`(?:\s?(?:\*+|[¹²³⁴⁵]+[)⁾]?|\([a-z]\)))?`;
const RANGE_END = String.raw`(?:\s*(?:[-–—‒]|\.\.|to|до)\s*\d{1,3})?`;

/** An age in words at the start of a line of space-aligned text, which must stay one cell. */
export const AGE_PHRASE = new RegExp(
  String.raw`(?<![\d.,])\d{1,3}${RANGE_END}${YEARS}(?:${AND_OVER})?${YEARS}(?=\s|$)`,
  'giu',
);

// A prefix serves ages across the columns, as in "Age 5", "Y5" or "DrAa5".
const LABEL = new RegExp(
  String.raw`^(?:\p{L}[\p{L}_ .]{0,11}?)?\[?(≥|>=|_GE)?\s*(\d{1,3})(?:[.,]0+)?\]?${RANGE_END}${YEARS}(${AND_OVER})?${YEARS}${FOOTNOTE}$`,
  'iu',
);
/** Any other language's word for years, with no figure in it: «5세», «5 yaşında», «100歳以上». */
const WORDED = new RegExp(
  String.raw`^(\d{1,3})${RANGE_END}\s*\p{L}[\p{L}\p{M}]{0,11}\.?(?: [\p{L}\p{M}]{1,9}){0,2}\+?$`,
  'iu',
);
const IS_OPEN = new RegExp(`${AND_OVER}$`, 'iu');
const NOT_YEARS =
  /\d\s*(?:days?|d\b|w(?:ee)?ks?|mon|mo\b|hours?|дн|день|нед|мес|час|tag|woche|jour|semai?n|mois|d[ií]a|mes|giorn|setti|일|주|개월|日|週|周|[ヶか个個]?月|st\b|nd\b|rd\b|th\b|руб|чел)/iu;
const UNDER_ONE =
  /^((<|&lt;)\s*1|under 1|less than 1|до (1|года)|моложе 1|unter 1|y_lt1|men(?:os|ores) de 1|moins d['’]un|moins de 1)(\s+\p{L}+)?$/iu;

/** «(週)» or "days", in a cell of its own. */
export const isShorterUnit = (cell: Cell): boolean =>
  /^\(?\p{L}+\.?\)?$/u.test(String(cell)) && NOT_YEARS.test(`0${String(cell).replace('(', '')}`);

/** The last age of «30–39». */
export function bandEnd(cell: Cell): number | undefined {
  const [, end] = /\d\s*(?:[-–—‒]|\.\.|to|до)\s*(\d{1,3})(?![\d.,])/i.exec(String(cell)) ?? [];
  return end === undefined ? undefined : Number(end);
}

/** A lone Latin or Cyrillic letter after digits is a slip, as in «1O». */
const wordedAge = (cell: string): string | undefined =>
  NOT_YEARS.test(cell) || /\d[a-zа-я]$/i.test(cell) ? undefined : WORDED.exec(cell)?.[1];

export function ageLabel(cell: Cell): AgeLabel | undefined {
  if (typeof cell === 'number')
    return Number.isInteger(cell) && cell >= 0 && cell <= IMPORT_LIMITS.age
      ? { age: cell, open: false }
      : undefined;
  if (cell === '' || cell.length > 30) return undefined;
  // Most cells of a large file are plain numbers, which need none of the patterns below.
  if (/^\d+(\.\d+)?$/.test(cell)) return ageLabel(Number(cell));
  if (/^[\d.,]+e[+-]?\d+$/i.test(cell)) return ageLabel(Number(cell.replace(',', '.')));
  if (UNDER_ONE.test(cell)) return { age: 0, open: false };
  const [, atLeast, digits, andOver] = LABEL.exec(cell) ?? [];
  const age = Number(digits ?? wordedAge(cell));
  const open = digits === undefined ? IS_OPEN.test(cell) : Boolean(atLeast ?? andOver);
  return age <= IMPORT_LIMITS.age ? { age, open } : undefined;
}
