import { rich } from '../document/rich';
import type { Meaning } from '../document/writer';
import {
  add,
  at,
  ceil,
  divide,
  floor,
  integral,
  min,
  multiply,
  subtract,
  sum,
  symbol,
  type Expr,
  type Operand,
  type Sym,
} from '../formula/expression';
import { j, k, S, s, t } from '../formula/symbols';
import { onRisk, type Risk } from '../mortality/risks';
import { itemAt } from '../numeric/lists';
import type { Basis } from '../product/basis';
import { stepsOf, type BenefitOf } from '../product/benefit-schema';
import { placeOfRisk } from '../product/risk-use';
import { yearsGenitive } from '../text/grammar';
import { words } from '../text/language';
import { ON_DEATH, whileAlive } from '../valuation/flow';
import type { BenefitKind, Derivation } from './benefit';
import { reasonAboutClaims } from './claims-reasoning';
import { claimsMeanings, claimsValue, type Claims } from './death-claims';
import { datesOf, paymentMeanings } from './periodic-payments';
import { printOrCite, quotedName, sumPhrase } from './phrases';
import { monthsOfYear, overYears, yearsBegun } from './policy-years';
import { realisedClaim } from './realised';
import {
  defineSchedule,
  LEVEL,
  multiplierAtTime,
  multiplierIn,
  multiplierOfStep,
  scheduledFlows,
  schedulePhrase,
} from './schedule';

type Event = BenefitOf<'event'>;

const riskOf = ({ risk }: Event, risks: readonly Risk[]): Risk => itemAt(risks, placeOfRisk(risks, risk));
const weightOf = ({ risk }: Event, { risks }: Basis): number => onRisk(placeOfRisk(risks, risk));
export const isRepeated = (benefit: Event, { risks }: Basis): boolean =>
  riskOf(benefit, risks).kind === 'repeated';

/** A symbol rather than the figure, so that risks with different amounts can share one formula. */
const shareOfSum = ({ risk }: Derivation): Sym => symbol({ base: 'θ', upperRight: [risk] });

/** What a claim pays in the year that starts at k, and in its month j. */
export const repeatedSum = ({ schedule }: Event, derivation: Derivation): Expr =>
  multiply(shareOfSum(derivation), S, multiplierIn(derivation, schedule, add(k, 1)));

/** For all entrants: the value of `amount` at each of a risk's repeated claims, each discounted by `discount`. */
export function overClaims(
  derivation: Derivation,
  benefit: Event,
  amount: Operand,
  stepped: boolean,
  discount: (time: Operand) => Expr,
): Expr {
  const { survival, term, basis } = derivation;
  const [months, inForce] = [monthsOfYear(derivation, add(k, 1)), survival.aliveWithin(k, s, 1)];
  const between = (from: Operand, to: Operand) =>
    multiply(amount, integral(s, from, to, multiply(inForce, discount(add(k, s)))));
  const ofYear = stepped
    ? sum(j, 1, months, between(divide(subtract(j, 1), 12), divide(j, 12)))
    : between(0, months === 12 ? 1 : divide(months, 12));
  const rate = derivation.weight(weightOf(benefit, basis), k);
  return overYears(derivation, k, 0, subtract(yearsBegun(derivation, term), 1), multiply(rate, ofYear));
}

/** The derivation on the table whose exits the benefit is paid on. */
const onOwnTable = (benefit: Event, derivation: Derivation): Derivation => ({
  ...derivation,
  survival: derivation.until(placeOfRisk(derivation.basis.risks, benefit.risk)),
});

const claimsOf = (benefit: Event, derivation: Derivation): Claims => ({
  years: [1, derivation.term],
  amount: multiplierIn(derivation, benefit.schedule, derivation.survival.year),
  stepped: stepsOf(benefit) > 1,
  on: weightOf(benefit, derivation.basis),
});

function explainRepeated(benefit: Event, { writer, survival, weight, basis }: Derivation): Meaning[] {
  const rate = weight(weightOf(benefit, basis), k);
  writer.say(
    rich`Claims arise evenly, at the rate ${rate} a year for each policy in force, and each is paid at once. They are therefore worth as much as a continuous annuity${survival.counts ? rich` to those of the ${survival.radix} entrants whose policies are in force` : ''}, and their net single-premium rate is`,
    rich`Страховые случаи происходят равномерно, с частотой ${rate} в год на каждый действующий договор, и оплачиваются сразу. Поэтому выплаты равноценны непрерывной ренте${survival.counts ? rich` тем из ${survival.radix} застрахованных, чьи договоры действуют` : ''}, а их единовременная нетто-ставка равна`,
  );
  const month: Meaning = [j, 'the number of the month within the year', 'номер месяца внутри года'];
  return [...paymentMeanings(datesOf({ perYear: 'continuous' })), ...(stepsOf(benefit) > 1 ? [month] : [])];
}

function explainClaims(benefit: Event, derivation: Derivation): Meaning[] {
  const { writer } = derivation;
  const own = onOwnTable(benefit, derivation);
  const earlier = reasonAboutClaims(own, claimsOf(benefit, own));
  if (earlier) {
    const where =
      earlier === writer.place ? '' : words(` as in section ${earlier}`, `, как в разделе ${earlier}`);
    writer.say(
      rich`By the same reasoning${where}, its net single-premium rate is`,
      rich`Рассуждая так же${where}, получим единовременную нетто-ставку:`,
    );
    return [];
  }
  writer.say(
    rich`Summing over the whole term gives the net single-premium rate:`,
    rich`Сложив выплаты за весь срок страхования, получим единовременную нетто-ставку:`,
  );
  return claimsMeanings(own, stepsOf(benefit) > 1);
}

/** The mean value of the repeated claims of a policy that stays in force until time t. */
function realisedClaims(benefit: Event, derivation: Derivation): Expr {
  const { writer, term, risk, weight, basis, interest } = derivation;
  const [steps, count, time] = [stepsOf(benefit), symbol('h'), min(t, term)];
  const ofStep = (step: Expr, end: Expr) =>
    multiply(
      weight(weightOf(benefit, basis), subtract(steps > 1 ? ceil(divide(step, steps)) : step, 1)),
      multiplierOfStep(derivation, benefit.schedule, step),
      integral(s, divide(subtract(step, 1), steps), end, interest.discount(s)),
    );
  const first = symbol({ base: 'a', upperRight: [risk], brackets: [count] }, count);
  const periods = steps > 1 ? words('periods', 'периодов') : words('years', 'лет');
  const lead = words(
    rich`For a sum of 1, the mean present value of the claims of the first ${count} ${periods} in force is found`,
    rich`При единичной сумме средняя современная стоимость выплат за первые ${count} ${periods} действия договора определяется`,
  );
  printOrCite(writer, lead, [[first, sum(j, 1, count, ofStep(j, divide(j, steps)))]], [], risk);
  const whole = floor(multiply(steps, time));
  return multiply(shareOfSum(derivation), S, add(at(first, whole), ofStep(add(whole, 1), time)));
}

const HOW_OFTEN = {
  cause: words(
    ', besides any payment on death from any cause',
    ' независимо от других выплат на случай смерти',
  ),
  first: words(' once', ' один раз'),
  repeated: words(' for each claim', ' по каждому случаю'),
};

export const event: BenefitKind<Event> = {
  risk: words('evt', 'сл'),

  describe(benefit, risks) {
    const [{ name, kind, toAge }, changes] = [
      riskOf(benefit, risks),
      schedulePhrase(benefit.schedule ?? LEVEL),
    ];
    const until =
      toAge < Infinity ? words(` before age ${toAge}`, ` в возрасте до ${yearsGenitive(toAge).ru}`) : '';
    const varying = changes ? words(rich` (the sum ${changes})`, rich` (сумма ${changes})`) : '';
    const often = benefit.endsPolicy
      ? words(', after which the contract ends', ', после чего договор прекращается')
      : HOW_OFTEN[kind];
    return words(
      rich`${quotedName(name)}${until}, with a payment of ${sumPhrase(benefit.amount)}${varying}${often}`,
      rich`${quotedName(name)}${until} с выплатой ${sumPhrase(benefit.amount)}${varying}${often}`,
    );
  },

  flows(benefit, { term }, { basis: { risks } }) {
    const place = placeOfRisk(risks, benefit.risk);
    const { kind } = itemAt(risks, place);
    const pattern = kind === 'repeated' ? whileAlive('continuous') : ON_DEATH;
    const subject = kind === 'first' && !benefit.endsPolicy ? place : 'insured';
    return scheduledFlows(benefit, pattern, subject, onRisk(place), 0, term);
  },

  value(benefit, derivation) {
    const scale = multiply(shareOfSum(derivation), S);
    if (!isRepeated(benefit, derivation.basis)) {
      const own = onOwnTable(benefit, derivation);
      return claimsValue(own, scale, claimsOf(benefit, own)).whole;
    }
    const amount = multiplierIn(derivation, benefit.schedule, add(k, 1));
    return multiply(
      divide(scale, derivation.survival.radix),
      overClaims(derivation, benefit, amount, stepsOf(benefit) > 1, derivation.interest.discount),
    );
  },

  derive(benefit, derivation) {
    const { writer, rate, risk, basis } = derivation;
    const [share, name] = [shareOfSum(derivation), quotedName(riskOf(benefit, basis.risks).name)];
    writer.given(share, benefit.amount ?? 1);
    writer.spare(share, derivation.amount);
    const lead = words(
      rich`On the risk ${name}, the share ${share} = ${benefit.amount ?? 1} of the sum insured is paid.`,
      rich`По риску ${name} выплачивается доля ${share} = ${benefit.amount ?? 1} страховой суммы.`,
    );
    if (benefit.schedule) {
      writer.say(lead);
      defineSchedule(derivation, benefit.schedule);
    }
    const body = event.value(benefit, derivation);
    const printed = writer.cite([[rate, body]], risk);
    const opening = benefit.schedule ? '' : rich`${lead} `;
    if (printed)
      return void writer.say(
        rich`${opening}${rate} is given ${printed}.`,
        rich`${opening}Ставка ${rate} определяется ${printed}.`,
      );
    if (opening) writer.say(lead);
    writer.equation(
      rate,
      body,
      ...(isRepeated(benefit, basis) ? explainRepeated : explainClaims)(benefit, derivation),
    );
    return undefined;
  },

  claim(benefit, derivation) {
    const sum = multiply(shareOfSum(derivation), S, multiplierAtTime(derivation, benefit.schedule));
    return isRepeated(benefit, derivation.basis) ? undefined : { on: weightOf(benefit, derivation.basis), sum };
  },

  realised(benefit, derivation) {
    const claim = event.claim?.(benefit, derivation);
    return claim ? realisedClaim(derivation, claim) : realisedClaims(benefit, derivation);
  },
};
