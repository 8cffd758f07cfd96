import { add, at, subtract, type Expr, type Operand, type Sym } from '../formula/expression';
import { ofAge, omega, x, yearsToOmega } from '../formula/symbols';

export const D = ofAge('D');
export const N = ofAge('N');
export const C = ofAge('C');
export const M = ofAge('M');
export const R = ofAge('R');

export const isLifelong = (years: Operand): boolean => JSON.stringify(years) === JSON.stringify(yearsToOmega);

/** A column `years` after entry; x + (ω − x) is simply ω. */
export const after = (column: Sym, years: Operand): Sym =>
  at(column, isLifelong(years) ? omega : add(x, years));

/** What a column loses from year `from` to year `to`; nothing is left of it at the limiting age. */
export const between = (column: Sym, from: Operand, to: Operand): Expr =>
  isLifelong(to) ? after(column, from) : subtract(after(column, from), after(column, to));
