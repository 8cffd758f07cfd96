import { rich } from '../document/rich';
import {
  add,
  cases,
  ceil,
  divide,
  min,
  multiply,
  power,
  subtract,
  when,
  type Expr,
} from '../formula/expression';
import { S, t, v } from '../formula/symbols';
import type { BenefitOf } from '../product/benefit-schema';
import { years } from '../text/grammar';
import { words } from '../text/language';
import { flowOf, ON_DEATH } from '../valuation/flow';
import type { BenefitKind, Derivation } from './benefit';
import { after, between, D, M, R } from './commutation-symbols';
import { claimsMeanings, claimsValue, reasonAboutClaims, timingFactor, timingFactorBody } from './death-claims';
import { citeIfPrinted, sumPhrase } from './phrases';
import { claimTime } from './realised';
import { defineSchedule, LEVEL, multiplierIn, multipliers, schedulePhrase } from './schedule';

type Death = BenefitOf<'death'>;

function inColumns(
  { deferral = 0, schedule = LEVEL }: Death,
  { term, shortestTerm }: Derivation,
): Expr | undefined {
  if (schedule.kind === 'level')
    return divide(between(M, deferral > shortestTerm ? min(deferral, term) : deferral, term), D);
  if (deferral > 0) return undefined;
  if (schedule.kind === 'increasing')
    return divide(subtract(between(R, 0, term), multiply(term, after(M, term))), D);
  if (schedule.kind !== 'decreasing') return undefined;
  return divide(subtract(multiply(term, M), between(R, 1, add(term, 1))), multiply(term, D));
}

const claims = ({ deferral = 0, schedule }: Death, derivation: Derivation) =>
  claimsValue(derivation, multiply(derivation.amount, S), {
    first: deferral + 1,
    last: derivation.term,
    amount: multiplierIn(derivation, schedule, derivation.survival.year),
  });

export const death: BenefitKind<Death> = {
  risk: words('dth', 'см'),

  describe({ amount, deferral = 0, schedule = LEVEL }) {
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
      rich`death from any cause during the term${waiting}, with a payment of ${sumPhrase(amount)}${varying}`,
      rich`смерть по любой причине в течение срока страхования${waiting} с выплатой ${sumPhrase(amount)}${varying}`,
    );
  },

  flows: ({ amount = 1, deferral = 0, schedule = LEVEL }, { term }) => [
    flowOf(ON_DEATH, 'insured', deferral, term, amount, multipliers(schedule, term)),
  ],

  firstClaimYear: ({ deferral = 0 }) => deferral,

  value: (benefit, derivation) => claims(benefit, derivation).whole,

  derive(benefit, derivation) {
    const { writer, survival, term, rate } = derivation;
    const { deferral = 0, schedule } = benefit;
    defineSchedule(derivation, schedule);
    const { whole, quotient } = claims(benefit, derivation);
    if (citeIfPrinted(derivation, whole)) return quotient;
    const earlier = reasonAboutClaims(derivation);
    const asBefore = earlier
      ? words(
          rich`The claims of each year are valued as in section ${earlier}. `,
          rich`Выплаты каждого года оцениваются так же, как в разделе ${earlier}. `,
        )
      : '';
    const span =
      deferral > 0
        ? words(rich`the years after the deferral`, rich`годы после окончания отсрочки`)
        : words(rich`all ${term} years`, rich`все ${term} лет`);
    const shared = survival.counts
      ? words(rich` and dividing by ${survival.radix}`, rich` и разделив результат на ${survival.radix}`)
      : '';
    writer.say(
      rich`${asBefore}Summing over ${span}${shared} gives the net single-premium rate of the death benefit for a sum insured ${S}:`,
      rich`${asBefore}Сложив выплаты за ${span}${shared}, получим единовременную нетто-ставку на случай смерти при страховой сумме ${S}:`,
    );
    writer.equation(rate, whole, ...(earlier ? [] : claimsMeanings(derivation)));
    return quotient;
  },

  realised({ deferral = 0, schedule }, derivation) {
    const { amount, basis, term } = derivation;
    const multiplier = multiplierIn(derivation, schedule, ceil(t));
    const paid = when(t, '≤', term, multiply(amount, S, multiplier, power(v, claimTime(basis.deathPayment))));
    return cases([...(deferral > 0 ? [when(t, '<', deferral, 0)] : []), paid], 0);
  },

  commutation(benefit, derivation) {
    const value = inColumns(benefit, derivation);
    return value && multiply(derivation.amount, S, timingFactorBody(derivation) ? timingFactor : 1, value);
  },
};
