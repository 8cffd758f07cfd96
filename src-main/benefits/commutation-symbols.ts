import { add, at, subtract, type Expr, type Operand, type Sym } from '../formula/expression';
import { ofAge, x } from '../formula/symbols';

export const D = ofAge('D');
export const N = ofAge('N');
export const C = ofAge('C');
export const M = ofAge('M');
export const R = ofAge('R');

/** A column `years` after entry. A term for life is written ω − x, and x + (ω − x) is simply ω. */
export function after(column: Sym, years: Operand): Sym {
  const lifelong = typeof years !== 'number' && years.kind === 'add' && years.terms.length === 2;
  const [limit, lessAge] = lifelong ? years.terms : [];
  return at(column, limit && lessAge?.kind === 'negate' && lessAge.of === x ? limit : add(x, years));
}

/** What a cumulative column holds for the years from `from` to `to`; nothing is left at the limiting age. */
export function between(column: Sym, from: Operand, to: Operand): Expr {
  const end = after(column, to);
  const [age] = end.args;
  return age?.kind === 'symbol' && age.key === 'ω' ? after(column, from) : subtract(after(column, from), end);
}
