import { rich } from '../document/rich';
import type { Meaning } from '../document/writer';
import {
  add,
  constant,
  divide,
  integral,
  isConstant,
  multiply,
  negate,
  power,
  subtract,
  sum,
  symbol,
  type Expr,
  type Operand,
  type Sym,
} from '../formula/expression';
import { i, j, p, r, t, u, v } from '../formula/symbols';
import { DEATHS } from '../mortality/risks';
import type { DeathPayment } from '../product/schema';
import type { Derivation, Quotient } from './benefit';
import type { InterestNotation } from './interest-notation';
import { monthsOfYear, overYears, yearsBegun } from './policy-years';

export type Periodic = Extract<DeathPayment, { perYear: number }>;
type Setting = Pick<Derivation, 'writer' | 'basis' | 'survival' | 'year' | 'broken' | 'weight' | 'interest'>;

export const hasPeriods = (payment: DeathPayment): payment is Periodic =>
  payment.at !== 'death' && payment.perYear > 1;

/** When a death in period `period` of the year that starts at `start` is paid. */
export function paymentTime({ at, perYear }: Periodic, start: Operand, period: Operand): Expr {
  const elapsed = at === 'period-end' ? add(period) : subtract(period, 1);
  if (perYear === 1) return add(start, at === 'period-end' ? 1 : 0);
  return elapsed.kind === 'number' && elapsed.value === 0 ? add(start) : add(start, divide(elapsed, u));
}

/** By parts, the value of 1 paid at once on each death between two times. */
function paidAtOnce({ survival: { alive, year }, interest }: Setting, from: Operand, to: Operand): Expr {
  const deadBy = (time: Operand) => subtract(alive(from), alive(time));
  return add(
    multiply(deadBy(to), interest.discount(to)),
    multiply(interest.force(year), integral(t, from, to, multiply(deadBy(t), interest.discount(t)))),
  );
}

function paidInPeriod(
  { survival: { aliveWithin, year }, interest }: Setting,
  payment: Periodic,
  period: Sym,
): Expr {
  const start = subtract(year, 1);
  const dying = subtract(aliveWithin(start, subtract(period, 1), u), aliveWithin(start, period, u));
  return multiply(dying, interest.discount(paymentTime(payment, start, period)));
}

/** The present value of 1 paid on each death of policy year `survival.year`, apart from the factor before the sum. */
export function yearsClaims(setting: Setting): Expr {
  const [{ survival, interest }, { deathPayment }] = [setting, setting.basis];
  const { year } = survival;
  const start = subtract(year, 1);
  const dying = survival.dying(start);
  if (deathPayment.at === 'death')
    return survival.counts ? multiply(dying, interest.discount(year)) : paidAtOnce(setting, start, year);
  const discount = interest.discount(paymentTime(deathPayment, start, r));
  if (deathPayment.perYear === 1) return multiply(dying, discount);
  if (survival.counts) return multiply(dying, sum(r, 1, u, discount));
  return sum(r, 1, u, paidInPeriod(setting, deathPayment, r));
}

const isMonthly = (payment: DeathPayment): payment is Periodic =>
  payment.at !== 'death' && payment.perYear === 12;

export function monthFactorBody(
  payment: DeathPayment,
  { byYear, symbols }: InterestNotation,
): Expr | undefined {
  const discount = (part: Expr) => (byYear ? power(add(1, symbols.i), negate(part)) : power(v, part));
  if (payment.at === 'death') return multiply(12, integral(t, 0, divide(1, 12), discount(t)));
  if (payment.perYear === 12) return undefined;
  return multiply(divide(12, u), sum(r, 1, divide(u, 12), discount(paymentTime(payment, 0, r))));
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
    return multiply(survival.dying(start), overMonths(setting.interest.discount(paidAt)));
  }
  if (payment.at === 'death') return overMonths(paidAtOnce(setting, from, to));
  if (isMonthly(payment)) return overMonths(paidInPeriod(setting, payment, j));
  const periodsIn = (months: Operand) => divide(multiply(u, months), 12);
  return overMonths(sum(r, add(periodsIn(subtract(j, 1)), 1), periodsIn(j), paidInPeriod(setting, payment, r)));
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
  const [{ interest }, { year }] = [setting, survival];
  let [timing, divisor]: [Operand, Expr] = [1, constant(1)];
  if (survival.counts && inMonths)
    [timing, divisor] = [isMonthly(deathPayment) ? 1 : interest.month(year), constant(12)];
  else if (survival.counts && deathPayment.at === 'death') timing = interest.early(year);
  else if (survival.counts && hasPeriods(deathPayment)) divisor = u;
  // One rate of interest gives one factor, which stands before the sum.
  const [early, term] = interest.byYear ? [1, multiply(timing, ofYear)] : [timing, ofYear];
  const total = years
    ? overYears(setting, year, years[0], yearsBegun(setting, years[1]), term, { first: 1 })
    : term;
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

export function timingFactorBody({ basis, interest }: Pick<Setting, 'interest' | 'basis'>): Expr | undefined {
  const [payment, early] = [basis.deathPayment, interest.early(p)];
  if (payment.at === 'death') return isConstant(early, 1) ? undefined : early;
  if (payment.perYear === 1) return payment.at === 'period-end' ? undefined : add(1, i);
  return multiply(divide(add(1, i), u), sum(r, 1, u, power(v, paymentTime(payment, 0, r))));
}
