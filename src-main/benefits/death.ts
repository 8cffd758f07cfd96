import { rich } from '../document/rich';
import { add, cases, divide, min, multiply, subtract, when, type Expr } from '../formula/expression';
import { S, t } from '../formula/symbols';
import { DEATHS } from '../mortality/risks';
import { stepsInYear, type BenefitOf } from '../product/benefit-schema';
import { years } from '../text/grammar';
import { words } from '../text/language';
import { ON_DEATH } from '../valuation/flow';
import type { BenefitKind, Derivation, SumOnExit } from './benefit';
import { reasonAboutClaims } from './claims-reasoning';
import { after, between, D, M, R } from './commutation-symbols';
import { claimsMeanings, claimsValue, timingFactor, timingFactorBody, type Claims } from './death-claims';
import { citeIfPrinted, sumPhrase } from './phrases';
import { realisedClaim } from './realised';
import {
  defineSchedule,
  LEVEL,
  multiplierAtTime,
  multiplierIn,
  scheduledFlows,
  schedulePhrase,
} from './schedule';

type Death = BenefitOf<'death'>;

function inColumns(
  { deferral = 0, schedule = LEVEL }: Death,
  { term, shortestTerm }: Derivation,
): Expr | undefined {
  if (schedule.kind === 'level')
    return divide(between(M, deferral > shortestTerm ? min(deferral, term) : deferral, term), D);
  if (deferral > 0 || stepsInYear(schedule) > 1) return undefined;
  if (schedule.kind === 'increasing')
    return divide(subtract(between(R, 0, term), multiply(term, after(M, term))), D);
  if (schedule.kind !== 'decreasing') return undefined;
  return divide(subtract(multiply(term, M), between(R, 1, add(term, 1))), multiply(term, D));
}

const claimsOf = ({ deferral = 0, schedule }: Death, derivation: Derivation): Claims => ({
  years: [deferral + 1, derivation.term],
  amount: multiplierIn(derivation, schedule, derivation.survival.year),
  stepped: stepsInYear(schedule) > 1,
});

const claims = (benefit: Death, derivation: Derivation) =>
  claimsValue(derivation, multiply(derivation.amount, S), claimsOf(benefit, derivation));

function claim({ deferral = 0, schedule }: Death, derivation: Derivation): SumOnExit {
  const sum = multiply(derivation.amount, S, multiplierAtTime(derivation, schedule));
  return { on: DEATHS, sum: cases(deferral > 0 ? [when(t, '<', deferral, 0)] : [], sum) };
}

export const death: BenefitKind<Death> = {
  risk: words('dth', 'см'),

  describe({ amount, deferral = 0, schedule = LEVEL }, _, during) {
    const waiting =
      deferral > 0
        ? words(
            rich`, after a deferral of ${years(deferral)}`,
            rich` по окончании отсрочки (${years(deferral)})`,
          )
        : '';
    const changes = schedulePhrase(schedule);
    const varying = changes ? words(rich`, which ${changes}`, rich`, которая ${changes}`) : '';
    return words(
      rich`death from any cause ${during}${waiting}, with a payment of ${sumPhrase(amount)}${varying}`,
      rich`смерть по любой причине ${during}${waiting} с выплатой ${sumPhrase(amount)}${varying}`,
    );
  },

  flows: (benefit, { term }) =>
    scheduledFlows(benefit, ON_DEATH, 'insured', DEATHS, benefit.deferral ?? 0, term),
  firstClaimYear: ({ deferral = 0 }) => deferral,

  value: (benefit, derivation) => claims(benefit, derivation).whole,

  derive(benefit, derivation) {
    const { writer, survival, term, rate } = derivation;
    const { deferral = 0, schedule } = benefit;
    defineSchedule(derivation, schedule);
    const { whole, quotient } = claims(benefit, derivation);
    if (citeIfPrinted(derivation, whole)) return quotient;
    const earlier = reasonAboutClaims(derivation, claimsOf(benefit, derivation));
    const asBefore = earlier
      ? words(
          rich`The claims of each year are valued as in section ${earlier}. `,
          rich`Выплаты каждого года оцениваются так же, как в разделе ${earlier}. `,
        )
      : '';
    const span =
      deferral > 0
        ? words(rich`the years after the deferral`, rich`годы после окончания отсрочки`)
        : derivation.broken
          ? words(rich`the whole term`, rich`весь срок страхования`)
          : words(rich`all ${term} years`, rich`все ${term} лет`);
    const shared = survival.counts
      ? words(rich` and dividing by ${survival.radix}`, rich` и разделив результат на ${survival.radix}`)
      : '';
    writer.say(
      rich`${asBefore}Summing over ${span}${shared} gives the net single-premium rate of the death benefit for a sum insured ${S}:`,
      rich`${asBefore}Сложив выплаты за ${span}${shared}, получим единовременную нетто-ставку на случай смерти при страховой сумме ${S}:`,
    );
    writer.equation(rate, whole, ...(earlier ? [] : claimsMeanings(derivation, stepsInYear(schedule) > 1)));
    return quotient;
  },

  claim,
  realised: (benefit, derivation) => realisedClaim(derivation, claim(benefit, derivation)),

  commutation(benefit, derivation) {
    const value = inColumns(benefit, derivation);
    return value && multiply(derivation.amount, S, timingFactorBody(derivation) ? timingFactor : 1, value);
  },
};
