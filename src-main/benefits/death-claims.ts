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
} from '../formula/expression';
import { delta, i, r, t, u, v } from '../formula/symbols';
import type { DeathPayment } from '../product/schema';
import { words } from '../text/language';
import type { Derivation, Quotient } from './benefit';
import { overYears } from './policy-years';

type Periodic = Extract<DeathPayment, { perYear: number }>;
type Setting = Pick<Derivation, 'writer' | 'basis' | 'survival' | 'year'>;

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
const earlyPayment = ({ writer, basis }: Pick<Setting, 'writer' | 'basis'>): Expr =>
  writer.live ? guardedEarlyPayment : basis.interest === 0 ? constant(1) : divide(i, delta);

/** The present value of 1 paid on each death of policy year `survival.year`, apart from `claimsFactor`. */
function yearsClaims({ basis: { deathPayment }, survival }: Setting): Expr {
  const { year } = survival;
  const start = subtract(year, 1);
  const dying = survival.dying(start);
  if (deathPayment.at === 'death') {
    if (survival.counts) return multiply(dying, power(v, year));
    const deadBy = subtract(survival.alive(start), survival.alive(t));
    return add(
      multiply(dying, power(v, year)),
      multiply(delta, integral(t, start, year, multiply(deadBy, power(v, t)))),
    );
  }
  const discount = power(v, paymentTime(deathPayment, start, r));
  if (deathPayment.perYear === 1) return multiply(dying, discount);
  if (survival.counts) return multiply(dying, sum(r, 1, u, discount));
  const inPeriod = subtract(survival.aliveWithin(start, subtract(r, 1), u), survival.aliveWithin(start, r, u));
  return sum(r, 1, u, multiply(inPeriod, discount));
}

/**
 * The value of `scale` × `amount` paid on death in policy years `first` to `last`, whole and as a quotient.
 * Without `years`, it is for the one year `survival.year`.
 */
export function claimsValue(
  setting: Setting,
  scale: Operand,
  years?: { first: Operand; last: Operand; amount?: Operand },
): { whole: Expr; quotient: Quotient } {
  const { basis, survival } = setting;
  const ofYear = multiply(years?.amount ?? 1, yearsClaims(setting));
  const total = years
    ? overYears(setting, survival.year, years.first, years.last, ofYear, { first: 1 })
    : ofYear;
  const early = survival.counts && basis.deathPayment.at === 'death' ? earlyPayment(setting) : 1;
  const divisor = survival.counts && hasPeriods(basis.deathPayment) ? u : constant(1);
  return {
    whole: multiply(divide(scale, multiply(divisor, survival.radix)), early, total),
    quotient: { numerator: multiply(scale, early, total), divisor },
  };
}

export const yearMeaning = ({ survival }: Setting): Meaning => [
  survival.year,
  'the number of the policy year in which death occurs',
  'номер года страхования, в котором наступила смерть',
];

export function claimsMeanings(setting: Setting): Meaning[] {
  const period: Meaning = [
    r,
    rich`the number of the period within that year, from 1 to ${u}`,
    rich`номер периода внутри этого года, от 1 до ${u}`,
  ];
  return hasPeriods(setting.basis.deathPayment) ? [yearMeaning(setting), period] : [yearMeaning(setting)];
}

/** Turns a value at the year's end, which commutation columns give, into one for the basis's own timing. */
export const timingFactor = symbol('φ');

export function timingFactorBody(setting: Pick<Setting, 'writer' | 'basis'>): Expr | undefined {
  const payment = setting.basis.deathPayment;
  if (payment.at === 'death') return isConstant(earlyPayment(setting), 1) ? undefined : earlyPayment(setting);
  if (payment.perYear === 1) return payment.at === 'period-end' ? undefined : add(1, i);
  return multiply(divide(add(1, i), u), sum(r, 1, u, power(v, paymentTime(payment, 0, r))));
}

function reasonByPeriods({ writer, survival }: Derivation, payment: Periodic): void {
  const when = payment.at === 'period-start' ? words('start', 'начале') : words('end', 'конце');
  const { year } = survival;
  const start = subtract(year, 1);
  const claims = (yearStart: Operand) => divide(survival.dying(yearStart), u);
  const value = (yearStart: Operand, period: Operand) =>
    multiply(claims(yearStart), power(v, paymentTime(payment, yearStart, period)));
  writer.say(
    rich`Take ${survival.radix} people insured at the same age, each for a sum of 1. Divide every policy year into
    ${u} equal periods: an equal share of the year’s deaths falls in each, and the money for those claims is needed
    at the ${when} of the period. Consider the periods in turn:`,
    rich`Возьмем совокупность из ${survival.radix} застрахованных одного возраста со страховой суммой, равной 1.
    Разделим каждый год страхования на ${u} равных периодов: на каждый из них приходится одинаковая доля умерших
    за год, а средства для выплат должны быть в наличии в ${when} периода. Рассмотрим периоды последовательно:`,
  );
  writer.item(
    '–',
    rich`in the first period of the first year ${claims(0)} deaths are expected, and the present value of their claims is`,
    rich`в 1-м периоде 1-го года ожидается ${claims(0)} случаев смерти; современная стоимость выплат по ним равна`,
  );
  writer.display(value(0, 1), ';');
  writer.item(
    '–',
    rich`in the second period as many deaths are expected, but the claims are paid ${divide(1, u)} of a year later, so their
    present value is`,
    rich`во 2-м периоде ожидается столько же случаев, но выплаты производятся на ${divide(1, u)} года позже, поэтому
    их современная стоимость равна`,
  );
  writer.display(value(0, 2), ';');
  writer.item(
    '–',
    rich`in general, in period ${r} of year ${year} the expected number of deaths is ${claims(start)}, and the present value of their claims is`,
    rich`в общем случае в ${r}-м периоде ${year}-го года ожидается ${claims(start)} случаев с современной стоимостью выплат`,
  );
  writer.display(value(start, r));
}

function reasonByYears(derivation: Derivation): void {
  const { writer, survival, basis } = derivation;
  const payment = basis.deathPayment;
  const { year } = survival;
  const dying = survival.dying(subtract(year, 1));
  const deaths = survival.counts
    ? words(
        rich`Take ${survival.radix} people insured at the same age, each for a sum of 1. The expected number of deaths among them in
        policy year ${year} is ${dying}.`,
        rich`Из ${survival.radix} застрахованных одного возраста со страховой суммой, равной 1, в ${year}-м году
        страхования умрет в среднем ${dying} человек.`,
      )
    : words(
        rich`The probability that the insured event falls between two moments is the difference of the probabilities
        of surviving to them; for policy year ${year} it is ${dying}.`,
        rich`Вероятность наступления страхового случая между двумя моментами времени равна разности вероятностей
        дожития до этих моментов; для ${year}-го года страхования она составляет ${dying}.`,
      );
  const byParts = words(
    rich`The claim is paid at the moment of death ${t}. Averaging ${power(v, t)} over the year and integrating by
    parts gives the present value of the year’s claims`,
    rich`Выплата производится в момент смерти ${t}. Усредняя ${power(v, t)} по году и интегрируя по частям, получим
    современную стоимость выплат этого года`,
  );
  const evenly = words(
    rich`Deaths are spread evenly over the year and each claim is paid at once, so the present value of the year’s claims is`,
    rich`Случаи смерти распределены в течение года равномерно, а выплата производится сразу, поэтому современная
    стоимость выплат этого года равна`,
  );
  const end = payment.at === 'period-start' ? words('start', 'началу') : words('end', 'концу');
  const discrete = hasPeriods(payment)
    ? words(
        rich`Divide the year into ${u} equal periods and assume that each claim is paid at the ${end} of the period of death. The present
        value of the year’s claims is then`,
        rich`Разделим год на ${u} равных периодов и отнесем каждую выплату к ${end} периода, в котором наступила смерть. Тогда современная
        стоимость выплат этого года равна`,
      )
    : words(
        rich`Claims are paid at the ${end} of that year, so their present value is`,
        rich`Выплаты относятся к ${end} этого года, поэтому их современная стоимость равна`,
      );
  writer.say(rich`${deaths} ${payment.at === 'death' ? (survival.counts ? evenly : byParts) : discrete}`);
  writer.display(
    multiply(survival.counts && payment.at === 'death' ? earlyPayment(derivation) : 1, yearsClaims(derivation)),
  );
}

/** Derives the value of one year's claims, once in a document. Returns where that was done, if not here. */
export function reasonAboutClaims(derivation: Derivation): string | undefined {
  const { writer, survival, basis } = derivation;
  const earlier = writer.saidIn(`claims ${survival.counts}`);
  if (earlier) return earlier;
  if (survival.counts && hasPeriods(basis.deathPayment)) reasonByPeriods(derivation, basis.deathPayment);
  else reasonByYears(derivation);
  return undefined;
}
