import type { Rounding } from '../mortality/series';
import type { Cell } from './sheet';

export type DecimalMark = 'point' | 'comma';

const NUMERAL = /^[-+−–]?(?:\d+(?:[\s'’.,]\d{3})*(?:[.,]\d*)?|[.,]\d+)(?:e[-+−]?\d+)?\s*[%‰]?$/i;

/** The form of nearly every cell in a large file, which needs no more work. */
const PLAIN = /^\d{1,20}(?:\.\d{1,30})?$/;

export const isNumeral = (cell: Cell): boolean =>
  typeof cell === 'number' || (cell.length < 60 && NUMERAL.test(cell));

/** The marks that statistical offices put where a value is not available. */
export const isBlank = (cell: Cell): boolean =>
  typeof cell === 'string' && /^([.…:–—-]{0,3}|n\/?a|nan|null)$/i.test(cell);

/** «97,953» is 97953 or 97.953; nothing in the numeral itself tells which. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

export const isAmbiguous = (cell: Cell): cell is string => typeof cell === 'string' && AMBIGUOUS.test(cell);

/** The decimal mark that a numeral proves, if it proves one. */
export function markShownBy(cell: Cell): DecimalMark | undefined {
  if (typeof cell === 'number' || AMBIGUOUS.test(cell)) return undefined;
  const last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
  if (last < 0 || !isNumeral(cell)) return undefined;
  const repeated = cell.indexOf(cell.charAt(last)) < last;
  return (cell[last] === '.') !== repeated ? 'point' : 'comma';
}

function plainForm(cell: Cell, mark: DecimalMark): string {
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  if (mark === 'point' && PLAIN.test(cell)) return cell;
  return cell
    .replace((markShownBy(cell) ?? mark) === 'point' ? /[\s'’,%‰]/g : /[\s'’.%‰]/g, '')
    .replace(',', '.')
    .replace(/[−–]/g, '-');
}

const signScale = (cell: Cell): number =>
  typeof cell === 'number' ? 1 : cell.endsWith('%') ? 100 : cell.endsWith('‰') ? 1000 : 1;

export const hasOwnUnit = (cell: Cell): boolean => signScale(cell) > 1;

/** Undefined for a cell that is not a finite number. A per cent or per mille sign is applied. */
export function numeralValue(cell: Cell, mark: DecimalMark): number | undefined {
  if (!isNumeral(cell)) return undefined;
  const value = Number(plainForm(cell, mark)) / signScale(cell);
  return Math.abs(value) < 1e100 ? value : undefined;
}

export function roundingOf(cells: readonly Cell[], mark: DecimalMark): Rounding {
  let [step, digits, padding] = [1, 1, Infinity];
  for (const cell of cells.filter(isNumeral)) {
    // A number format pads 99709 to 99709.00, which makes it no more precise.
    const written = plainForm(cell, mark);
    const text = written.replace(/(\.\d*?)0{1,30}(?=e|$)/i, '$1');
    padding = Math.min(padding, written.length - text.length);
    const [power, point, lead] = [text.search(/e/i), text.indexOf('.'), text.search(/[1-9e]/i)];
    const [end, exponent] = power < 0 ? [text.length, 0] : [power, Number(text.slice(power + 1))];
    step = Math.min(step, 10 ** (exponent - (point < 0 ? 0 : end - point - 1)) / signScale(cell));
    if (lead >= 0) digits = Math.max(digits, end - lead - Number(point > lead));
  }
  return { step, digits, ...(padding > 0 && padding < Infinity && { padding }) };
}
