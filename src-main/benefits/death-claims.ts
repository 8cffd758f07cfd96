import { rich } from '../document/rich';
import type { Meaning } from '../document/writer';
import {
  add,
  constant,
  divide,
  integral,
  isConstant,
  multiply,
  power,
  subtract,
  sum,
  symbol,
  type Expr,
  type Operand,
  type Sym,
} from '../formula/expression';
import { delta, i, j, r, t, u, v } from '../formula/symbols';
import { DEATHS } from '../mortality/risks';
import type { DeathPayment } from '../product/schema';
import type { Derivation, Quotient } from './benefit';
import { monthsOfYear, overYears, yearsBegun } from './policy-years';
import type { SurvivalNotation } from './survival-notation';

export type Periodic = Extract<DeathPayment, { perYear: number }>;
type Setting = Pick<Derivation, 'writer' | 'basis' | 'survival' | 'year' | 'broken' | 'weight'>;

export const hasPeriods = (payment: DeathPayment): payment is Periodic =>
  payment.at !== 'death' && payment.perYear > 1;

/** When a death in period `period` of the year that starts at `start` is paid. */
export function paymentTime({ at, perYear }: Periodic, start: Operand, period: Operand): Expr {
  const elapsed = at === 'period-end' ? add(period) : subtract(period, 1);
  if (perYear === 1) return add(start, at === 'period-end' ? 1 : 0);
  return elapsed.kind === 'number' && elapsed.value === 0 ? add(start) : add(start, divide(elapsed, u));
}

/** i/δ in a workbook, whose reader may bring the interest to zero. */
export const guardedEarlyPayment = symbol('i/δ');

/** i/δ, which is 1 in the limit of zero interest. */
export const earlyPayment = ({ writer, basis }: Pick<Setting, 'writer' | 'basis'>): Expr =>
  writer.live ? guardedEarlyPayment : basis.interest === 0 ? constant(1) : divide(i, delta);

/** By parts, the value of 1 paid at once on each death between two times. */
function paidAtOnce({ alive }: SurvivalNotation, from: Operand, to: Operand): Expr {
  const deadBy = (time: Operand) => subtract(alive(from), alive(time));
  return add(
    multiply(deadBy(to), power(v, to)),
    multiply(delta, integral(t, from, to, multiply(deadBy(t), power(v, t)))),
  );
}

function paidInPeriod({ aliveWithin, year }: SurvivalNotation, payment: Periodic, period: Sym): Expr {
  const start = subtract(year, 1);
  const dying = subtract(aliveWithin(start, subtract(period, 1), u), aliveWithin(start, period, u));
  return multiply(dying, power(v, paymentTime(payment, start, period)));
}

/** The present value of 1 paid on each death of policy year `survival.year`, apart from the factor before the sum. */
export function yearsClaims({ basis: { deathPayment }, survival }: Setting): Expr {
  const { year } = survival;
  const start = subtract(year, 1);
  const dying = survival.dying(start);
  if (deathPayment.at === 'death')
    return survival.counts ? multiply(dying, power(v, year)) : paidAtOnce(survival, start, year);
  const discount = power(v, paymentTime(deathPayment, start, r));
  if (deathPayment.perYear === 1) return multiply(dying, discount);
  if (survival.counts) return multiply(dying, sum(r, 1, u, discount));
  return sum(r, 1, u, paidInPeriod(survival, deathPayment, r));
}

const isMonthly = (payment: DeathPayment): payment is Periodic =>
  payment.at !== 'death' && payment.perYear === 12;

/** At a month's start, the value of 1 paid on a death in it, where deaths are spread evenly. */
export const monthFactor = symbol('ψ');

export function monthFactorBody(payment: DeathPayment): Expr | undefined {
  if (payment.at === 'death') return multiply(12, integral(t, 0, divide(1, 12), power(v, t)));
  if (payment.perYear === 12) return undefined;
  return multiply(divide(12, u), sum(r, 1, divide(u, 12), power(v, paymentTime(payment, 0, r))));
}

/** The same as `yearsClaims`, for `amount` in the month j, over the months that are covered. */
function monthsClaims(setting: Setting, amount: Operand): Expr {
  const {
    survival,
    basis: { deathPayment: payment },
  } = setting;
  const start = subtract(survival.year, 1);
  const [from, to] = [subtract(j, 1), j].map((month) => add(start, divide(month, 12))) as [Expr, Expr];
  const overMonths = (value: Expr) => sum(j, 1, monthsOfYear(setting, survival.year), multiply(amount, value));
  if (survival.counts) {
    const paidAt = isMonthly(payment) && payment.at === 'period-end' ? to : from;
    return multiply(survival.dying(start), overMonths(power(v, paidAt)));
  }
  if (payment.at === 'death') return overMonths(paidAtOnce(survival, from, to));
  if (isMonthly(payment)) return overMonths(paidInPeriod(survival, payment, j));
  const periodsIn = (months: Operand) => divide(multiply(u, months), 12);
  return overMonths(
    sum(r, add(periodsIn(subtract(j, 1)), 1), periodsIn(j), paidInPeriod(survival, payment, r)),
  );
}

export interface Claims {
  /** Without these policy years, it is for the one year `survival.year`. */
  years?: readonly [first: Operand, last: Operand];
  amount?: Operand;
  /** The amount depends on the month j. */
  stepped?: boolean;
  /** The kind of exit, if it is not death. */
  on?: number;
}

/** The value of `scale` × `amount` paid on an exit, whole and as a quotient. */
export function claimsValue(
  setting: Setting,
  scale: Operand,
  { years, amount = 1, stepped = false, on = DEATHS }: Claims,
): { whole: Expr; quotient: Quotient } {
  const {
    survival,
    basis: { deathPayment },
  } = setting;
  const [inMonths, share] = [stepped || setting.broken, setting.weight(on, subtract(survival.year, 1))];
  const ofYear = inMonths
    ? multiply(stepped ? 1 : amount, share, monthsClaims(setting, stepped ? amount : 1))
    : multiply(amount, share, yearsClaims(setting));
  const total = years
    ? overYears(setting, survival.year, years[0], yearsBegun(setting, years[1]), ofYear, { first: 1 })
    : ofYear;
  let [early, divisor]: [Operand, Expr] = [1, constant(1)];
  if (survival.counts && inMonths) [early, divisor] = [isMonthly(deathPayment) ? 1 : monthFactor, constant(12)];
  else if (survival.counts && deathPayment.at === 'death') early = earlyPayment(setting);
  else if (survival.counts && hasPeriods(deathPayment)) divisor = u;
  return {
    whole: multiply(divide(scale, multiply(divisor, survival.radix)), early, total),
    quotient: { numerator: multiply(scale, early, total), divisor },
  };
}

export const yearMeaning = ({ survival }: Setting): Meaning =>
  survival.ofExits
    ? [
        survival.year,
        'the number of the policy year of the exit',
        'номер года страхования, в котором произошло выбытие',
      ]
    : [
        survival.year,
        'the number of the policy year in which death occurs',
        'номер года страхования, в котором наступила смерть',
      ];

export function claimsMeanings(setting: Setting, stepped = false): Meaning[] {
  const { deathPayment } = setting.basis;
  const inMonths = stepped || setting.broken;
  const month: Meaning = [j, 'the number of the month within that year', 'номер месяца внутри этого года'];
  const period: Meaning = [
    r,
    rich`the number of the period within that year, from 1 to ${u}`,
    rich`номер периода внутри этого года, от 1 до ${u}`,
  ];
  const inPeriods =
    hasPeriods(deathPayment) && !(inMonths && (setting.survival.counts || isMonthly(deathPayment)));
  return [yearMeaning(setting), ...(inMonths ? [month] : []), ...(inPeriods ? [period] : [])];
}

/** Turns a value at the year's end, which commutation columns give, into one for the basis's own timing. */
export const timingFactor = symbol('φ');

export function timingFactorBody(setting: Pick<Setting, 'writer' | 'basis'>): Expr | undefined {
  const payment = setting.basis.deathPayment;
  if (payment.at === 'death') return isConstant(earlyPayment(setting), 1) ? undefined : earlyPayment(setting);
  if (payment.perYear === 1) return payment.at === 'period-end' ? undefined : add(1, i);
  return multiply(divide(add(1, i), u), sum(r, 1, u, power(v, paymentTime(payment, 0, r))));
}
