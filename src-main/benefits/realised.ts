import { rich } from '../document/rich';
import {
  add,
  at,
  cases,
  ceil,
  divide,
  floor,
  integral,
  isConstant,
  min,
  multiply,
  subtract,
  sum,
  symbol,
  when,
  type Expr,
  type Operand,
} from '../formula/expression';
import { j, k, s, t, u } from '../formula/symbols';
import type { DeathPayment } from '../product/schema';
import type { Derivation, SumOnExit } from './benefit';
import type { Dates } from './periodic-payments';

// Present values for a known time of death t, from which the variance of a loss is built.

export function claimTime(payment: DeathPayment): Expr {
  if (payment.at === 'death') return t;
  const periods = payment.perYear === 1 ? 1 : u;
  return divide((payment.at === 'period-end' ? ceil : floor)(multiply(t, periods)), periods);
}

const count = symbol('h');

/** Prints the present value of the first h payments of 1, and returns it as a function of h. */
export function defineFirstPayments(
  { writer, risk, interest }: Pick<Derivation, 'writer' | 'risk' | 'interest'>,
  { perYear, timing }: Dates,
  weightOfYear: (year: Expr) => Operand = () => 1,
  start: Operand = 0,
): (payments: Operand) => Expr {
  const value = symbol(
    {
      base: 'a',
      brackets: [count],
      ...(risk ? { upperRight: [risk] } : {}),
      ...(perYear === 'continuous' ? { accent: 'bar' } : {}),
    },
    count,
  );
  const discount = (time: Operand) =>
    interest.byYear
      ? divide(interest.discount(add(start, time)), interest.discount(start))
      : interest.discount(time);
  let body: Expr;
  if (perYear === 'continuous') {
    const level = weightOfYear(k) === 1 && !interest.byYear;
    body = level
      ? integral(s, 0, count, discount(s))
      : sum(
          k,
          1,
          ceil(count),
          multiply(weightOfYear(k), integral(s, subtract(k, 1), min(k, count), discount(s))),
        );
  } else {
    const year = isConstant(perYear, 1) ? j : ceil(divide(j, perYear));
    body = sum(
      j,
      1,
      count,
      multiply(weightOfYear(year), discount(divide(subtract(j, timing === 'advance' ? 1 : 0), perYear))),
    );
  }
  if (!writer.reuse(value, body)) {
    const what = writer.pick(
      perYear === 'continuous' ? rich`${count} years of a flow of 1 a year` : rich`${count} payments of 1`,
      perYear === 'continuous' ? rich`${count} лет потока` : rich`${count} платежей`,
    );
    writer.say(
      rich`${risk ? 'At the start of the annuity' : 'At issue'}, the present value of the first ${what} is`,
      rich`Стоимость первых ${what} единичного размера на дату начала ${risk ? 'ренты' : 'уплаты взносов'} равна`,
    );
    writer.equation(value, body);
  }
  return (payments) => at(value, payments);
}

/** A sum on some kind of exit, on average over the kinds, if the exit occurs at time t. */
export function realisedClaim(
  { basis, term, weight, interest }: Derivation,
  { on, sum: paid }: SumOnExit,
): Expr {
  const share = weight(on, subtract(ceil(t), 1));
  return cases(
    [when(t, '≤', term, multiply(paid, share, interest.discount(claimTime(basis.deathPayment))))],
    0,
  );
}
