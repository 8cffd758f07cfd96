import { IMPORT_LIMITS } from './limits';
import type { Cell } from './sheet';

export interface AgeLabel {
  age: number;
  /** «110+», «85 лет и старше»: this age and all above. */
  open: boolean;
}

const YEARS = String.raw`(?:\s*(?:years?(?:\s+old)?|yrs?|y|лет|года?|г|jahren?|jahr|ans?)\.?(?!\p{L}))?`;
const AND_OVER = String.raw`\s*(?:\+|(?:and|or|&)\s+(?:over|older|above|more)|и\s+(?:старше|более|выше)|und\s+(?:älter|mehr)|et\s+plus)`;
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
const UNDER_ONE = /^((<|&lt;)\s*1|under 1|less than 1|до (1|года)|моложе 1|unter 1|y_lt1)(\s+\p{L}+)?$/iu;

/** The last age of «30–39». */
export function bandEnd(cell: Cell): number | undefined {
  const [, end] = /\d\s*(?:[-–—‒]|\.\.|to|до)\s*(\d{1,3})(?![\d.,])/i.exec(String(cell)) ?? [];
  return end === undefined ? undefined : Number(end);
}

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
  const age = Number(digits);
  return age <= IMPORT_LIMITS.age ? { age, open: Boolean(atLeast ?? andOver) } : undefined;
}
