import { inBoth, type Language, type Words } from './language';

export const NO_BREAK_SPACE = '\u00a0';
const MINUS = '−';
const EXACT_DIGITS = 15;

/** Rounds half away from zero, as the decimal number that a person sees: 1.005 gives 1.01. */
function roundedDigits(magnitude: number, decimals: number): string {
  const scaled = magnitude * 10 ** decimals;
  if (scaled >= 10 ** (EXACT_DIGITS - 1)) {
    return magnitude < 1e21
      ? magnitude.toFixed(decimals).replace('.', '')
      : BigInt(magnitude).toString() + '0'.repeat(decimals);
  }
  const nearHalf = Math.abs((scaled % 1) - 0.5) < 0.01;
  const whole = Math.round(nearHalf ? Number(scaled.toPrecision(EXACT_DIGITS)) : scaled);
  return String(whole).padStart(decimals + 1, '0');
}

/** A number with a fixed count of decimals, the language's decimal mark and grouped thousands. */
export function fixed(value: number, decimals: number, language: Language): string {
  const digits = roundedDigits(Math.abs(value), decimals);
  let whole = digits.slice(0, digits.length - decimals);
  if (whole.length > 3) whole = whole.replace(/\B(?=(\d{3})+$)/g, language === 'ru' ? NO_BREAK_SPACE : ',');
  const fraction = decimals > 0 ? (language === 'ru' ? ',' : '.') + digits.slice(-decimals) : '';
  return (value < 0 && /[1-9]/.test(digits) ? MINUS : '') + whole + fraction;
}

/** A number to at most `digits` significant digits, without trailing zeros and never as an exponent. */
export function significant(value: number, language: Language, digits = 12): string {
  if (value === 0) return '0';
  const decimals = Math.min(30, Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value)))));
  const text = fixed(value, decimals, language);
  return decimals > 0 ? text.replace(/[.,]?0+$/, '') : text;
}

export const percentSign = (language: Language): string => (language === 'ru' ? `${NO_BREAK_SPACE}%` : '%');

export const percent = (fraction: number, language: Language, digits = 10): string =>
  significant(fraction * 100, language, digits) + percentSign(language);

export const numberInBoth = (value: number, digits?: number): Words =>
  inBoth((language) => significant(value, language, digits));

export const percentInBoth = (fraction: number, digits?: number): Words =>
  inBoth((language) => percent(fraction, language, digits));

/** Removes the binary noise that scaling leaves: 0.07 × 100 gives 7, not 7.000000000000001. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(EXACT_DIGITS));

/** Reads «5,5», «5.5» and «1 000 000» as a person types them; undefined for anything else. */
export function parseTypedNumber(text: string): number | undefined {
  const bare = text
    .trim()
    .replace(/(?<=\d)\s(?=\d{3}\b)/g, '')
    .replace(MINUS, '-')
    .replace(',', '.');
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(bare) ? Number(bare) : NaN;
  return Number.isFinite(value) ? value : undefined;
}
