import { rich } from '../document/rich';
import type { Meaning } from '../document/writer';
import {
  add,
  ceil,
  constant,
  divide,
  floor,
  integral,
  isConstant,
  min,
  multiply,
  power,
  subtract,
  sum,
  type Expr,
  type Operand,
} from '../formula/expression';
import { i, j, k, s, v } from '../formula/symbols';
import type { Payments } from '../product/benefit-schema';
import { whileAlive, type Pattern, type Timing } from '../valuation/flow';
import type { Derivation } from './benefit';
import { between, D, isLifelong, M, N } from './commutation-symbols';
import type { InterestNotation } from './interest-notation';
import { overYears, type Span } from './policy-years';
import type { SurvivalNotation } from './survival-notation';

// What annuities and premiums share: payments at regular dates for as long as some condition holds.

export interface Dates {
  /** A number, or the symbol m. */
  perYear: Expr | 'continuous';
  timing: Timing;
  woolhouse: boolean;
  /** Payments may stop within a year. */
  broken?: boolean;
  /** What is really due at a year's very end, where a stream stands for payments in arrears. */
  closing?: Operand;
}

export const datesOf = ({ perYear = 1, timing = 'advance' }: Payments, woolhouse = false): Dates => ({
  perYear: perYear === 'continuous' ? perYear : constant(perYear),
  timing,
  woolhouse: woolhouse && perYear !== 1 && perYear !== 'continuous',
});

export const patternOf = ({ perYear = 1, timing = 'advance' }: Payments, woolhouse = false): Pattern =>
  whileAlive(perYear, timing, woolhouse);

export const dueAtYearEndOf = ({ perYear = 1, timing }: Payments): number =>
  timing === 'arrears' && perYear !== 'continuous' ? 1 / perYear : 0;

/** How many are paid at a whole time, and part of the way through a year. */
export type Paid = Pick<SurvivalNotation, 'alive' | 'aliveWithin'>;

export const CERTAINLY: Paid = { alive: () => constant(1), aliveWithin: () => constant(1) };

/** As shares of the entrants, so that two tables can be compared. */
export const perEntrant = ({ alive, aliveWithin, radix }: SurvivalNotation): Paid => ({
  alive: (time) => divide(alive(time), radix),
  aliveWithin: (...time) => divide(aliveWithin(...time), radix),
});

export const difference = (from: Paid, less: Paid): Paid => ({
  alive: (time) => subtract(from.alive(time), less.alive(time)),
  aliveWithin: (...time) => subtract(from.aliveWithin(...time), less.aliveWithin(...time)),
});

/** Payments in a year; a continuous stream counts as one. */
export const countOf = ({ perYear }: Dates): Expr => (perYear === 'continuous' ? constant(1) : perYear);

function woolhouseShare(perYear: Expr, timing: Timing): Expr {
  const top = add(perYear, timing === 'advance' ? -1 : 1);
  return divide(top, perYear.kind === 'number' ? 2 * perYear.value : multiply(2, perYear));
}

const overYear = (count: Expr, timing: Timing, term: Expr): Expr =>
  timing === 'advance' ? sum(j, 0, subtract(count, 1), term) : sum(j, 1, count, term);

/** How many payments fall within `time` years; for a continuous stream, that time itself. */
export const paymentsWithin = ({ perYear, timing }: Dates, time: Operand): Expr =>
  perYear === 'continuous' ? add(time) : (timing === 'advance' ? ceil : floor)(multiply(time, perYear));

/** The same for a whole term. */
export const paymentsIn = (dates: Dates, term: Operand): Expr =>
  dates.broken ? paymentsWithin(dates, term) : multiply(term, countOf(dates));

/** The same for the year that starts at `start`, of payments that stop at `end`. */
export const paymentsOfYear = (dates: Dates, start: Operand, end: Operand): Expr =>
  dates.broken
    ? min(countOf(dates), subtract(paymentsWithin(dates, end), multiply(start, countOf(dates))))
    : countOf(dates);

/** The present value of 1 at each date of the year that starts at time k. */
function yearOfPayments({ discount }: InterestNotation, paid: Paid, dates: Dates, end: Operand): Expr {
  const { perYear, timing, woolhouse } = dates;
  const count = paymentsOfYear(dates, k, end);
  const dueAt = (time: Operand) => multiply(paid.alive(time), discount(time));
  if (perYear === 'continuous')
    return integral(s, 0, count, multiply(paid.aliveWithin(k, s, 1), discount(add(k, s))));
  if (isConstant(perYear, 1)) return dueAt(add(k, timing === 'advance' ? 0 : 1));
  if (woolhouse)
    return multiply(
      perYear,
      subtract(dueAt(k), multiply(woolhouseShare(perYear, timing), subtract(dueAt(k), dueAt(add(k, 1))))),
    );
  return overYear(
    count,
    timing,
    multiply(paid.aliveWithin(k, j, perYear), discount(add(k, divide(j, perYear)))),
  );
}

/** The same, times `weight`, over the years from `from` up to `to`. */
export function paymentsOver(
  span: Span & Pick<Derivation, 'interest'>,
  paid: Paid,
  dates: Dates,
  from: Operand,
  to: Operand,
  weight: Operand = 1,
): Expr {
  const { closing = dates.timing === 'arrears' && dates.perYear !== 'continuous' ? 1 : 0 } = dates;
  const yearly = dates.perYear !== 'continuous' && isConstant(dates.perYear, 1);
  const years = !dates.broken ? to : yearly ? paymentsWithin(dates, to) : ceil(to);
  return overYears(
    span,
    k,
    from,
    subtract(years, 1),
    multiply(weight, yearOfPayments(span.interest, paid, dates, to)),
    {
      closing: multiply(weight, closing, paid.alive(add(k, 1)), span.interest.discount(add(k, 1))),
    },
  );
}

/** The same with no weight, for one entrant, in commutation columns. */
export function paymentsInColumns({ perYear, timing, woolhouse }: Dates, from: Operand, to: Operand): Expr {
  if (perYear !== 'continuous' && isConstant(perYear, 1)) {
    const lag = timing === 'advance' ? 0 : 1;
    return divide(between(N, add(from, lag), isLifelong(to) ? to : add(to, lag)), D);
  }
  if (woolhouse && perYear !== 'continuous') {
    return multiply(
      perYear,
      divide(
        subtract(between(N, from, to), multiply(woolhouseShare(perYear, timing), between(D, from, to))),
        D,
      ),
    );
  }
  const part = perYear === 'continuous' ? s : divide(j, perYear);
  const within = (weight: Operand) => {
    const term = multiply(weight, power(v, part));
    return perYear === 'continuous' ? integral(s, 0, 1, term) : overYear(perYear, timing, term);
  };
  return subtract(
    multiply(divide(between(N, from, to), D), within(1)),
    multiply(add(1, i), divide(between(M, from, to), D), within(part)),
  );
}

export function paymentMeanings({ perYear, woolhouse }: Dates): Meaning[] {
  const year: Meaning = [
    k,
    'the number of whole years since the contract began',
    'число полных лет с начала страхования',
  ];
  if (perYear === 'continuous')
    return [year, [s, 'the part of the year that has passed', 'истекшая часть года']];
  if (woolhouse || isConstant(perYear, 1)) return [year];
  return [
    year,
    [j, rich`the number of whole periods since the year began`, rich`число полных периодов с начала года`],
  ];
}
