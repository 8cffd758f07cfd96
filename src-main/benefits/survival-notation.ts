import {
  add,
  at,
  constant,
  divide,
  floor,
  isConstant,
  multiply,
  subtract,
  symbol,
  type Expr,
  type Mark,
  type Operand,
  type Sym,
} from '../formula/expression';
import { k, ofAge, ofDuration, p, x } from '../formula/symbols';
import type { Span } from './policy-years';

/**
 * How formulas speak of survival. With one life and uniform deaths they count people, l and d, as filings
 * traditionally do; otherwise they use probabilities. Benefits write one formula over either.
 */
export interface SurvivalNotation {
  counts: boolean;
  /** It follows a table of exits that is built from the risks, not the mortality table itself. */
  ofExits?: true;
  /** The lower right index of a rate. */
  ages: Mark[];
  /** The index for a policy year's number. */
  year: Sym;
  /** What `alive` and `dying` are divided by: l at entry, or 1. */
  radix: Expr;
  /** At a whole number of years; with probabilities, at any time. */
  alive(time: Operand): Expr;
  /** At `steps` / `perYear` of the way through the year that starts at `year`. */
  aliveWithin(year: Operand, steps: Operand, perYear: Operand): Expr;
  dying(year: Operand): Expr;
}

/** A column of the mortality table, such as l, for the insured `years` after entry. */
export function columnAfter(base: string, select: boolean, years: Operand): Sym {
  if (!select) return at(ofAge(base), add(x, years));
  const atEntry = isConstant(add(years), 0);
  return atEntry ? symbol({ base, lowerRight: ['[', x, ']'] }) : at(ofDuration(base), years);
}

export const countNotation = (select: boolean): SurvivalNotation =>
  byCounts(
    (time) => columnAfter('l', select, time),
    (year) => (select ? at(ofDuration('d'), year) : columnAfter('d', false, year)),
  );

/** Those alive at a term's end, which may fall within a year. */
export const aliveAtEnd = (
  { broken }: Span,
  { counts, alive, aliveWithin }: SurvivalNotation,
  term: Expr,
): Expr => (broken && counts ? aliveWithin(floor(term), subtract(term, floor(term)), 1) : alive(term));

export function byCounts(alive: SurvivalNotation['alive'], dying: SurvivalNotation['dying']): SurvivalNotation {
  return {
    counts: true,
    ages: [x],
    year: p,
    radix: alive(0),
    alive,
    aliveWithin: (year, steps, perYear) => subtract(alive(year), multiply(steps, divide(dying(year), perYear))),
    dying,
  };
}

/** All that follows from the probability of being alive at any time. */
export const byProbability = (
  alive: SurvivalNotation['alive'],
): Omit<SurvivalNotation, 'counts' | 'ages' | 'year'> => ({
  radix: constant(1),
  alive,
  aliveWithin: (year, steps, perYear) => alive(add(year, divide(steps, perYear))),
  dying: (year) => subtract(alive(year), alive(add(year, 1))),
});

/** `survivalTo` is the probability of surviving t years, for a life or a status. */
export const probabilityNotation = (survivalTo: Sym): SurvivalNotation => ({
  counts: false,
  ages: survivalTo.notation.lowerRight ?? [],
  year: k,
  ...byProbability((time) => (isConstant(add(time), 0) ? constant(1) : at(survivalTo, time))),
});
