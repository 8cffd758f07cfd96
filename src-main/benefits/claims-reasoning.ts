// The prose that leads to the value of one year's claims.

import { rich } from '../document/rich';
import { divide, multiply, subtract, type Operand } from '../formula/expression';
import { r, t, u } from '../formula/symbols';
import { DEATHS } from '../mortality/risks';
import type { DeathPayment } from '../product/schema';
import { words, type Words } from '../text/language';
import type { Derivation } from './benefit';
import { hasPeriods, paymentTime, yearsClaims, type Claims, type Periodic } from './death-claims';

function reasonByPeriods({ writer, survival, interest }: Derivation, payment: Periodic): void {
  const when = payment.at === 'period-start' ? words('start', 'начале') : words('end', 'конце');
  const { year } = survival;
  const start = subtract(year, 1);
  const claims = (yearStart: Operand) => divide(survival.dying(yearStart), u);
  const value = (yearStart: Operand, period: Operand) =>
    multiply(claims(yearStart), interest.discount(paymentTime(payment, yearStart, period)));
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
  const { writer, survival, basis, interest } = derivation;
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
    rich`The claim is paid at the moment of death ${t}. Averaging ${interest.discount(t)} over the year and integrating by
    parts gives the present value of the year’s claims`,
    rich`Выплата производится в момент смерти ${t}. Усредняя ${interest.discount(t)} по году и интегрируя по частям, получим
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
    multiply(survival.counts && payment.at === 'death' ? interest.early(year) : 1, yearsClaims(derivation)),
  );
}

/** When a claim is paid: on a death, or on any insured event. */
export function claimTiming(payment: DeathPayment, death = true): Words {
  const event = death
    ? words('death', 'наступила смерть')
    : words('the insured event', 'наступил страховой случай');
  if (payment.at === 'death')
    return words(`at the moment of ${event.en}`, death ? 'в момент смерти' : 'в момент страхового случая');
  const end = payment.at === 'period-start' ? words('start', 'начале') : words('end', 'конце');
  return hasPeriods(payment)
    ? words(
        `at the ${end.en} of the period in which ${event.en} occurs`,
        `в ${end.ru} периода, в котором ${event.ru}`,
      )
    : words(
        `at the ${end.en} of the policy year of ${event.en}`,
        `в ${end.ru} года страхования, в котором ${event.ru}`,
      );
}

/** For claims by the month, or on one kind of exit among several. */
function reasonBriefly(derivation: Derivation, { on = DEATHS, stepped }: Claims): void {
  const { writer, survival, basis, broken } = derivation;
  const { year, radix, counts } = survival;
  const [dying, share] = [survival.dying(subtract(year, 1)), derivation.weight(on, subtract(year, 1))];
  const leave = survival.ofExits ? words('leave the table', 'выбывает') : words('die', 'умирает');
  const exits = counts
    ? words(
        rich`Of ${radix} people insured at the same age, ${dying} ${leave} in policy year ${year}, on average`,
        rich`Из ${radix} застрахованных одного возраста в ${year}-м году страхования ${leave} в среднем ${dying} человек`,
      )
    : words(
        rich`The probability that the insured will ${leave} in policy year ${year} is ${dying}`,
        rich`Застрахованный ${leave} в ${year}-м году страхования с вероятностью ${dying}`,
      );
  const paid =
    share === 1
      ? ''
      : words(
          rich`; the benefit is paid on the share ${share} of these cases`,
          rich`; выплата причитается в доле ${share} этих случаев`,
        );
  const monthly = !(stepped || broken)
    ? ''
    : counts
      ? words(
          ' A twelfth of them falls in each month.',
          ' На каждый месяц приходится двенадцатая часть случаев.',
        )
      : words(' The year is taken month by month.', ' Год рассматривается по месяцам.');
  const when = claimTiming(basis.deathPayment, false);
  writer.say(
    rich`${exits}${paid}.${monthly} Each claim is paid ${when}, and is discounted from then.`,
    rich`${exits}${paid}.${monthly} Каждая выплата дисконтируется от своей даты: она производится ${when}.`,
  );
}

/** Derives the value of one year's claims, once in a document. Returns where that was done, if not here. */
export function reasonAboutClaims(derivation: Derivation, claims: Claims): string | undefined {
  const { writer, survival, basis } = derivation;
  const kind = [claims.stepped || derivation.broken, survival.ofExits || claims.on !== undefined].map(Boolean);
  const earlier = writer.saidIn(`claims ${survival.counts} ${kind.join()}`);
  if (earlier) return earlier;
  if (kind.includes(true)) return void reasonBriefly(derivation, claims);
  if (survival.counts && hasPeriods(basis.deathPayment)) reasonByPeriods(derivation, basis.deathPayment);
  else reasonByYears(derivation);
  return undefined;
}
