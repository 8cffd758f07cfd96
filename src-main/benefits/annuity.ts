import { rich, type Rich } from '../document/rich';
import {
  add,
  at,
  cases,
  constant,
  divide,
  integral,
  max,
  min,
  multiply,
  power,
  subtract,
  symbol,
  when,
  type Expr,
  type Operand,
} from '../formula/expression';
import { k, s, S, t } from '../formula/symbols';
import type { Risk } from '../mortality/risks';
import { itemAt, range } from '../numeric/lists';
import type { BenefitOf } from '../product/benefit-schema';
import { LIMITS } from '../product/limits';
import { isDeferred } from '../product/own-terms';
import { placeOfRisk } from '../product/risk-use';
import { years as yearsText } from '../text/grammar';
import { words, type Words } from '../text/language';
import { flowsUntil, type Subject } from '../valuation/flow';
import type { BenefitKind, Derivation } from './benefit';
import { annuitantSurvival } from './interest-notation';
import {
  CERTAINLY,
  countOf,
  datesOf,
  difference,
  dueAtYearEndOf,
  patternOf,
  paymentMeanings,
  paymentsIn,
  paymentsInColumns,
  paymentsOver,
  paymentsWithin,
  perEntrant,
  type Dates,
  type Paid,
} from './periodic-payments';
import { citeIfPrinted, paymentsPhrase, quotedName, sumPhrase } from './phrases';
import { defineFirstPayments } from './realised';
import { defineSchedule, LEVEL, multiplierIn, multipliers, schedulePhrase } from './schedule';
import { byProbability } from './survival-notation';

type Annuity = BenefitOf<'annuity'>;

/** With a settlement at death, an annuity is worth exactly a continuous one at a slightly different yearly rate. */
const isSettled = (it: Annuity): it is Annuity & { perYear?: number } =>
  it.settlement === true && it.perYear !== 'continuous';

function settledRate({ perYear = 1, timing }: Annuity & { perYear?: number }, force: number): number {
  const growth = ((timing === 'arrears' ? 1 : -1) * force) / perYear;
  return growth === 0 ? 1 : growth / Math.expm1(growth);
}

/** The years of payment as the formula writes them. */
function spanOf(
  { start, years = 'life', guarantee = 0 }: Annuity,
  { term, horizon, shortestTerm }: Derivation,
) {
  if (start !== 'term-end')
    return {
      from: constant(0),
      sure: guarantee > shortestTerm ? min(guarantee, term) : constant(guarantee),
      to: term,
    };
  const sure = add(term, years === 'life' ? guarantee : Math.min(guarantee, years));
  return { from: term, sure, to: years === 'life' ? horizon : add(term, years) };
}

const settlementFactor = (risk: string) => symbol({ base: 'κ', upperRight: [risk] });

function defineSettlement(
  { writer, risk, interest, annuityInterest = interest }: Derivation,
  { perYear = 1, timing }: Annuity & { perYear?: number },
): void {
  const { i, v } = annuityInterest.symbols;
  const rule =
    timing === 'arrears'
      ? words(
          'the part of the period that was lived is paid for',
          'выплачивается доля ренты за прожитую часть периода',
        )
      : words(
          'the part of the last payment that covers time not lived is returned',
          'возвращается доля последней выплаты за непрожитую часть периода',
        );
  writer.say(
    rich`At death ${rule}, with interest. Such an annuity is worth exactly as much as a continuous one whose yearly amount is multiplied by`,
    rich`В случае смерти ${rule} с учетом процентов. Такая рента равноценна непрерывной, годовой размер которой умножен на`,
  );
  writer.equation(
    settlementFactor(risk),
    divide(1, integral(s, 0, 1, power(timing === 'arrears' ? add(1, i) : v, divide(s, perYear)))),
  );
}

/** With interest of its own, an annuity is valued at its start, and that value is discounted to issue. */
function fromOwnStart(benefit: Annuity, derivation: Derivation): [Derivation, Operand] {
  const { interest, annuityInterest: own, term } = derivation;
  if (!own || benefit.start !== 'term-end') return [derivation, 1];
  const discount = (time: Operand) => own.discount(subtract(time, term));
  return [{ ...derivation, interest: { ...own, discount } }, interest.discount(term)];
}

/** Those who are paid, and what they are counted out of. */
function annuitants(benefit: Annuity, { survival, basis, term }: Derivation): [Paid, Operand] {
  if (benefit.start !== 'term-end' || !basis.inPayment?.mortality) return [survival, 1];
  return [byProbability((time) => at(annuitantSurvival, subtract(time, term))), survival.alive(term)];
}

const yearlyAmount = (benefit: Annuity, { amount, risk }: Derivation): Expr =>
  multiply(amount, S, isSettled(benefit) ? settlementFactor(risk) : 1);

function datesFor(benefit: Annuity, { basis, risk, broken }: Derivation): Dates {
  if (!isSettled(benefit)) return { ...datesOf(benefit, basis.woolhouse), broken };
  const closing = divide(dueAtYearEndOf(benefit), settlementFactor(risk));
  return { ...datesOf({ perYear: 'continuous' }), closing };
}

/** The guaranteed years' value, for those alive at the start. */
function guaranteed(benefit: Annuity, derivation: Derivation, dates: Dates, weight: Operand): Expr {
  const { survival, year } = derivation;
  const { from, sure } = spanOf(benefit, derivation);
  const vested = year ? Number(year.vested) : divide(survival.alive(from), survival.radix);
  return multiply(
    benefit.start === 'term-end' ? vested : 1,
    paymentsOver(derivation, CERTAINLY, { ...dates, woolhouse: false }, from, sure, weight),
  );
}

/** The table of those to whom the event has not happened. */
const spared = ({ after }: Annuity, { until, basis }: Derivation) => until(placeOfRisk(basis.risks, after));

const afterPhrase = ({ after }: Annuity, risks: readonly Risk[]): Words<Rich> =>
  quotedName(itemAt(risks, placeOfRisk(risks, after)).name);

function explain(benefit: Annuity, derivation: Derivation, dates: Dates): void {
  const { writer, survival, term, basis } = derivation;
  const { start, years = 'life', guarantee = 0, amount } = benefit;
  const lasting =
    years === 'life'
      ? words(rich`for life`, rich`пожизненно`)
      : words(rich`for at most ${yearsText(years)}`, rich`в течение ограниченного срока (${yearsText(years)})`);
  const when =
    start === 'term-end'
      ? words(
          rich`starts after ${term} years and is paid ${lasting}`,
          rich`начинается через ${term} лет и выплачивается ${lasting}`,
        )
      : words(
          rich`${benefit.after ? rich`follows the risk ${afterPhrase(benefit, basis.risks)} and is paid within the term` : rich`starts at once and is paid for ${term} years`}`,
          rich`${benefit.after ? rich`выплачивается после наступления риска ${afterPhrase(benefit, basis.risks)} в пределах срока страхования` : rich`начинается сразу и выплачивается в течение ${term} лет`}`,
        );
  const who = benefit.after
    ? words(
        rich`Each payment goes to those whose policies are in force, less those to whom the event has not happened; its dates count from the start of the contract.`,
        rich`Каждую выплату получают те, чьи договоры действуют, за вычетом тех, для кого этот риск не наступил; даты выплат отсчитываются от начала страхования.`,
      )
    : survival.counts
      ? words(
          rich`Each payment goes to those of the ${survival.radix} entrants who are then alive.`,
          rich`Каждую выплату получают те из ${survival.radix} застрахованных, кто дожил до ее даты.`,
        )
      : words(
          rich`The probability of each payment is that of surviving to its date.`,
          rich`Вероятность каждой выплаты равна вероятности дожития до ее даты.`,
        );
  const sure =
    guarantee > 0
      ? words(
          rich` In the guaranteed period (${yearsText(guarantee)}) payment depends only on survival to the start of the annuity; those payments form the first term of the formula.`,
          rich` Для выплат гарантированного периода (${yearsText(guarantee)}) достаточно дожить до начала ренты; им соответствует первое слагаемое.`,
        )
      : '';
  const own =
    start === 'term-end' && basis.inPayment
      ? words(
          ' From its start the annuity is valued on the basis for the period of payment.',
          ' С начала выплат рента оценивается на базисе периода выплат.',
        )
      : '';
  const shortcut = dates.woolhouse
    ? words(
        ' Payments within a year are valued by Woolhouse’s formula.',
        ' Выплаты внутри года оцениваются по формуле Вулхауза.',
      )
    : '';
  writer.say(
    rich`An annuity whose yearly amount is ${sumPhrase(amount)} ${when}, ${paymentsPhrase(benefit)}. ${who}${sure}${own}${shortcut} Discounting and adding up the payments gives its net single-premium rate:`,
    rich`Рента в размере ${sumPhrase(amount)} в год ${when}, ${paymentsPhrase(benefit)}. ${who}${sure}${own}${shortcut} Дисконтируя и складывая выплаты, получим единовременную нетто-ставку:`,
  );
}

export const annuity: BenefitKind<Annuity> = {
  risk: words('ann', 'рент'),

  describe(benefit, risks) {
    const { amount, start, guarantee = 0, schedule = LEVEL } = benefit;
    const changes = schedulePhrase(schedule);
    const when =
      start === 'term-end'
        ? words('from the end of the accumulation period', 'по окончании периода накопления')
        : words('while the contract runs', 'в период действия договора');
    const sure =
      guarantee > 0
        ? words(
            rich`, guaranteed for ${yearsText(guarantee)}`,
            rich`, с гарантированным периодом ${yearsText(guarantee)}`,
          )
        : '';
    const varying = changes ? words(rich` (it ${changes})`, rich` (рента ${changes})`) : '';
    if (benefit.after)
      return words(
        rich`${afterPhrase(benefit, risks)}, with a yearly annuity equal to ${sumPhrase(amount)} from then to the end of the term, while the insured lives${varying}`,
        rich`${afterPhrase(benefit, risks)} с выплатой ренты в размере ${sumPhrase(amount)} в год до окончания срока, пока застрахованный жив${varying}`,
      );
    return words(
      rich`survival to each payment date of an annuity whose yearly amount is ${sumPhrase(amount)}, payable ${when}${sure}${varying}`,
      rich`дожитие до дат выплаты ренты в размере ${sumPhrase(amount)} в год, выплачиваемой ${when}${sure}${varying}`,
    );
  },

  flows(benefit, cover, { basis: { woolhouse, risks }, discounting }) {
    const { term, lifelong } = cover;
    const { start, years = 'life', guarantee = 0, schedule = LEVEL } = benefit;
    const from = start === 'term-end' ? term : 0;
    const to =
      start === 'term-end'
        ? from + (years === 'life' ? LIMITS.years + 1 : years)
        : lifelong
          ? LIMITS.years + 1
          : term;
    const sure = Math.min(from + guarantee, to);
    const rate = isSettled(benefit) ? settledRate(benefit, discounting(cover).inYear(from).force) : 1;
    const amount = (benefit.amount ?? 1) * rate;
    const byPayment = multipliers(schedule, to - from);
    const byYear = byPayment.length > 1 ? [...range(1, from).fill(0), ...byPayment] : byPayment;
    const dates = isSettled(benefit) ? ({ perYear: 'continuous' } as const) : benefit;
    const dueAtYearEnd = dueAtYearEndOf(benefit) / rate;
    const paid = (subject: Subject, sign: number) =>
      flowsUntil(patternOf(dates, woolhouse), subject, Math.ceil(sure), to, sign * amount, byYear, {
        dueAtYearEnd,
      });
    const forLife = paid('insured', 1);
    if (benefit.after) return [...forLife, ...paid(placeOfRisk(risks, benefit.after), -1)];
    if (sure === from) return forLife;
    const vests = from > 0;
    return [
      ...flowsUntil(patternOf(dates), 'certain', from, sure, amount, byYear, { vests, dueAtYearEnd }),
      ...forLife,
    ];
  },

  value(benefit, whole) {
    const [[derivation, toIssue], { survival }] = [fromOwnStart(benefit, whole), whole];
    const { from, sure, to } = spanOf(benefit, derivation);
    const [dates, scale] = [
      datesFor(benefit, derivation),
      multiply(yearlyAmount(benefit, derivation), toIssue),
    ];
    const weight = multiplierIn(derivation, benefit.schedule, add(subtract(k, from), 1));
    if (benefit.after) {
      const paid = difference(perEntrant(survival), perEntrant(spared(benefit, derivation)));
      return multiply(divide(scale, countOf(dates)), paymentsOver(derivation, paid, dates, 0, to, weight));
    }
    const unsure = dates.broken && benefit.start !== 'term-end' ? (benefit.guarantee ?? 0) : sure;
    const [paid, starting] = annuitants(benefit, derivation);
    const forLife = multiply(
      divide(multiply(scale, starting), multiply(countOf(dates), survival.radix)),
      paymentsOver(derivation, paid, dates, unsure, to, weight),
    );
    return benefit.guarantee
      ? add(multiply(divide(scale, countOf(dates)), guaranteed(benefit, derivation, dates, weight)), forLife)
      : forLife;
  },

  derive(benefit, derivation) {
    const [body, dates] = [annuity.value(benefit, derivation), datesFor(benefit, derivation)];
    defineSchedule(derivation, benefit.schedule);
    if (isSettled(benefit)) defineSettlement(derivation, benefit);
    if (citeIfPrinted(derivation, body)) return undefined;
    explain(benefit, derivation, dates);
    derivation.writer.equation(derivation.rate, body, ...paymentMeanings(dates));
    return undefined;
  },

  realised(benefit, derivation) {
    const { term, shortestTerm } = derivation;
    const { start, years = 'life', guarantee = 0, schedule } = benefit;
    const dates = datesFor(benefit, derivation);
    const { from } = spanOf(benefit, derivation);
    const first = defineFirstPayments(
      derivation,
      dates,
      (year) => multiplierIn(derivation, schedule, year),
      from,
    );
    const lived = paymentsWithin(dates, subtract(t, from));
    const atLeast = (payments: Expr) =>
      guarantee > 0 ? max(multiply(guarantee, countOf(dates)), payments) : payments;
    const atMost = (length: Operand, payments: Expr) => min(paymentsIn(dates, length), payments);
    // For life, a guarantee may run past the term's ω − x years.
    const immediate = guarantee > shortestTerm ? atMost(term, atLeast(lived)) : atLeast(atMost(term, lived));
    const payments =
      start !== 'term-end' ? immediate : years === 'life' ? atLeast(lived) : atMost(years, atLeast(lived));
    const scale = divide(yearlyAmount(benefit, derivation), countOf(dates));
    const value = multiply(scale, derivation.interest.discount(from), first(payments));
    return start === 'term-end' ? cases([when(term, '<', t, value)], 0) : value;
  },

  commutation(benefit, derivation) {
    if (isSettled(benefit) || benefit.after || (isDeferred(benefit) && derivation.basis.inPayment))
      return undefined;
    if ((benefit.schedule ?? LEVEL).kind !== 'level') return undefined;
    const { sure, to } = spanOf(benefit, derivation);
    const dates = datesFor(benefit, derivation);
    const forLife = paymentsInColumns(dates, sure, to);
    return multiply(
      divide(yearlyAmount(benefit, derivation), countOf(dates)),
      benefit.guarantee ? add(guaranteed(benefit, derivation, dates, 1), forLife) : forLife,
    );
  },
};
