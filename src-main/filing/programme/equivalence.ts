import type { PremiumMode } from '../../benefits/benefit';
import type { Expr, Sym } from '../../formula/expression';
import type { RateKind } from '../check';

export type Rates = Record<RateKind, Sym>;

/** The terms of the equivalence equation for one way of paying. */
export interface Equivalence {
  mode: PremiumMode;
  rates: Rates;
  /** The present values of benefits, and of expenses that do not depend on the premium. */
  benefits: Expr;
  expenses: Expr | undefined;
  /** For premiums of 1: their present value, what is left of it after the loading, and the refunds' value. */
  factor: Expr;
  kept: Expr;
  refunds: Sym[];
}
