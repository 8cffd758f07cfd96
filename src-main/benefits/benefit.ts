import type { Part } from '../document/rich';
import type { Writer } from '../document/writer';
import type { Expr, Operand, Sym } from '../formula/expression';
import type { Risk } from '../mortality/risks';
import type { Basis } from '../product/basis';
import type { Benefit } from '../product/benefit-schema';
import type { Frequency } from '../product/schema';
import type { Words } from '../text/language';
import type { Discounting } from '../valuation/discounting';
import type { Flow } from '../valuation/flow';
import type { InterestNotation } from './interest-notation';
import type { Span } from './policy-years';
import type { SurvivalNotation } from './survival-notation';

/** A policy's terms in years, once "life" and "to age" are settled. Months are twelfths. A single premium is paid for one. */
export interface Cover {
  term: number;
  lifelong: boolean;
  paying: number;
  frequency: Frequency;
}

/** What a benefit's flows may depend on, besides the cover. */
export interface FlowTerms {
  basis: Basis;
  /** Each policy year's instalment as a multiple of the first; the last repeats. */
  growth: readonly number[];
  discounting: (cover: Cover) => Discounting;
}

/** What a benefit needs in order to derive its rate in a document. */
export interface Derivation extends Span {
  writer: Writer;
  basis: Basis;
  interest: InterestNotation;
  /** Of an annuity that has its own from the term's end. */
  annuityInterest: InterestNotation | undefined;
  /** An instalment of the year that starts so many years after issue, as a multiple of the first. */
  growth: (years: Operand) => Operand;
  survival: SurvivalNotation;
  /** With several lives: survival while all are alive, and of the second one. */
  several?: { joint: SurvivalNotation; second: SurvivalNotation };
  /** The table on whose exits a risk is paid, by its place in the basis: the policy's own, or that with the risk added. */
  until(risk: number): SurvivalNotation;
  /** The weight `on` in the year that starts `year` years after entry. */
  weight(on: number, year: Operand): Operand;
  /** The term as it is written: n, or ω − x for life. */
  term: Expr;
  /** Some paying term is not a whole number of years. */
  brokenPaying: boolean;
  /** The shortest fixed term in the tables; a formula guards against short terms only if there are any. */
  shortestTerm: number;
  /** The years until nobody insured can be alive. */
  horizon: Expr;
  /** The benefit's upper right index. */
  risk: string;
  /** Its multiple of the sum insured. */
  amount: Expr;
  /** Another of its figures that a workbook's reader may change, as a rate. */
  input(name: string, label: Words, value: number): Expr;
  /** The symbol that the benefit must define: its single net rate, or with `perPremium` its value. */
  rate: Sym;
  /** How premiums are paid. */
  mode: PremiumMode;
}

/** A rate as numerator / (divisor · l), which lets the survivors cancel against the instalment factor's. */
export interface Quotient {
  numerator: Expr;
  divisor: Expr;
}

export interface SumOnExit {
  on: number;
  sum: Expr;
}

/** One kind of benefit: its cash flows for the engine and its formula for the document, side by side. */
export interface BenefitKind<Kind extends Benefit> {
  /** The upper right index of its rates. An event takes its risk's. */
  risk: Words;
  /** The insured event and what is paid on it, for the general provisions. `during` says "during the term". */
  describe(benefit: Kind, risks: readonly Risk[], during: Words): Part;
  /** It is a multiple of the gross premium, so its flows and formulas are for an instalment of 1. */
  perPremium?: true;
  /** For a sum insured of 1. */
  flows(benefit: Kind, cover: Cover, terms: FlowTerms): Flow[];
  /** The first policy year, from 0, in which a death is a claim. */
  firstClaimYear?(benefit: Kind): number;
  /** The formula of `rate`. It prints nothing, and places its payments by `policy-years.ts`. */
  value(benefit: Kind, derivation: Derivation): Expr;
  /** Prints that formula, with its reasoning and the formulas that it needs. */
  derive(benefit: Kind, derivation: Derivation): Quotient | undefined;
  /** Its present value if death occurs at time t. It may print formulas that it needs. */
  realised(benefit: Kind, derivation: Derivation): Expr;
  /** For a sum that is paid on some kind of exit: that kind, and the sum if the exit occurs at time t. */
  claim?(benefit: Kind, derivation: Derivation): SumOnExit | undefined;
  /** The rate in commutation columns, where it has such a form. */
  commutation?(benefit: Kind, derivation: Derivation): Expr | undefined;
}

export type PremiumMode = 'single' | 'instalments' | 'continuous';

export const modeOf = (frequency: Frequency): PremiumMode =>
  typeof frequency === 'number' ? 'instalments' : frequency;
