import {
  add,
  at,
  constant,
  divide,
  isConstant,
  multiply,
  power,
  symbol,
  type Expr,
  type Operand,
  type Sym,
} from '../formula/expression';
import { n, p, t, x } from '../formula/symbols';
import { itemAt } from '../numeric/lists';
import type { Basis } from '../product/basis';
import { allRates, isByTerm, isByYear, ratesByYear, type Interest } from '../product/interest';
import { yearsAfterTerm } from '../product/own-terms';
import type { Programme } from '../product/schema';
import { words } from '../text/language';

/** How formulas speak of interest: by powers of one v, or through a rate for each policy year. */
export interface InterestNotation {
  byYear: boolean;
  /** The symbols that the basis defines. By year, they are functions of p, and v of t. */
  symbols: Record<'i' | 'v' | 'delta' | 'early' | 'month', Sym>;
  /** The value at the start of 1 that is due at this time. */
  discount(time: Operand): Expr;
  /** The rest are for the policy year of this number. */
  force(year: Operand): Expr;
  /** i/δ, which is 1 in the limit of zero interest. */
  early(year: Operand): Expr;
  /** At a month's start, the value of 1 paid on a death in it, where deaths are spread evenly. */
  month(year: Operand): Expr;
}

/** The years to a policy's last possible payment, by which a band of interest is chosen. */
export const paymentYears = symbol({ base: 'n', lowerRight: ['max'] });

/** `mark` tells an annuity's own interest from the main one. In a `live` formula any rate may become zero. */
export function interestNotation(interest: Interest, live: boolean, mark?: string): InterestNotation {
  const marks = mark ? [mark] : [];
  const level = (base: string) => symbol({ base, ...(mark && { lowerRight: marks }) });
  if (isByYear(interest)) {
    const yearly = (base: string) => symbol({ base, lowerRight: [...marks.map((it) => `${it},`), p] }, p);
    const v = symbol({ ...level('v').notation, brackets: [t] }, t);
    const symbols = { i: yearly('i'), v, delta: yearly('δ'), early: yearly('φ'), month: yearly('ψ') };
    return {
      byYear: true,
      symbols,
      discount: (time) => (isConstant(add(time), 0) ? constant(1) : at(v, time)),
      force: (year) => at(symbols.delta, year),
      early: (year) => at(symbols.early, year),
      month: (year) => at(symbols.month, year),
    };
  }
  const symbols = { i: level('i'), v: level('v'), delta: level('δ'), early: symbol('i/δ'), month: level('ψ') };
  const guarded = live || (isByTerm(interest) && allRates(interest).includes(0));
  return {
    byYear: false,
    symbols,
    discount: (time) => power(symbols.v, time),
    force: () => symbols.delta,
    early: () => (guarded ? symbols.early : interest === 0 ? constant(1) : divide(symbols.i, symbols.delta)),
    month: () => symbols.month,
  };
}

/** The value of 1 that grows at `growth` until this time. */
export const discountGrown = (
  { byYear, symbols, discount }: InterestNotation,
  growth: number,
  time: Operand,
): Expr =>
  byYear
    ? multiply(discount(time), growth === 0 ? 1 : power(add(1, growth), time))
    : power(multiply(symbols.v, add(1, growth)), time);

export const discountSquared = ({ byYear, discount }: InterestNotation, time: Operand): Expr =>
  byYear ? power(discount(time), 2) : discount(multiply(2, time));

/** The probability that an annuitant survives t years from the annuity's start, on its own mortality. */
export const annuitantSurvival = symbol(
  { base: 'p', lowerLeft: [t], lowerRight: [add(x, n)], upperRight: ['*'] },
  t,
);

/** An annuity's own interest, as it applies to its programme. */
export function interestInPayment({ inPayment }: Basis, programme: Programme): Interest | undefined {
  const own = inPayment?.interest;
  return isByTerm(own) ? itemAt(ratesByYear(own, yearsAfterTerm(programme)), 0) : own;
}

export const IN_PAYMENT = words('ann', 'рент');
