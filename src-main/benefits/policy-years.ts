import {
  add,
  at,
  cases,
  ceil,
  floor,
  max,
  min,
  multiply,
  subtract,
  sum,
  symbol,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../formula/expression';
import { n, p } from '../formula/symbols';

// A formula that places its payments with these two functions also gives any one policy year's part of itself.
// A workbook builds reserves and the profit test from those parts.

export interface OneYear {
  /** The whole years since issue. */
  start: Expr;
  /** The insured did not die within the term, so a guarantee that begins after it holds. */
  vested: boolean;
  /** Only the payments in arrears that close the year before, and so fall due at `start` itself. */
  closing: boolean;
}

export interface Span {
  year?: OneYear;
  /** Some term is not a whole number of years. */
  broken: boolean;
}

/** The policy years that begin within a term. */
export const yearsBegun = ({ broken }: Span, term: Operand): Operand => (broken ? ceil(term) : term);

const monthsCovered = symbol({ base: 'h', lowerRight: [p] }, p);

/** Counted in months, where a twelfth is exact. */
export const MONTHS_COVERED = [
  monthsCovered,
  min(12, subtract(multiply(12, n), multiply(12, subtract(p, 1)))),
] as const;

/** The months of cover in the policy year of this number. */
export const monthsOfYear = ({ broken }: Span, year: Operand): Operand =>
  broken ? at(monthsCovered, year) : 12;

interface YearsPayments {
  /** The first policy year's number: 1 for years of death, 0 for the whole years before a payment. */
  first?: 0 | 1;
  /** The part of a year's value that is due at its very end. */
  closing?: Operand;
}

/** The sum of `body` over the policy years from `from` to `to`. */
export function overYears(
  { year }: Span,
  index: Sym,
  from: Operand,
  to: Operand,
  body: Operand,
  { first = 0, closing = 0 }: YearsPayments = {},
): Expr {
  if (!year) return sum(index, from, to, body);
  const only = add(year.start, first, year.closing ? -1 : 0);
  return sum(index, max(from, only), min(to, only), year.closing ? closing : body);
}

/** The value of a payment at the term's end. */
export const dueAt = ({ year, broken }: Span, time: Operand, value: Expr): Expr =>
  year ? cases([when(broken ? floor(time) : time, '=', year.start, year.closing ? 0 : value)], 0) : value;
