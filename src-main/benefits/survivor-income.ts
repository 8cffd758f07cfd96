import { rich, type Rich } from '../document/rich';
import { divide, min, multiply, subtract, type Expr } from '../formula/expression';
import { S, t } from '../formula/symbols';
import type { BenefitOf, Payments } from '../product/benefit-schema';
import { words, type Words } from '../text/language';
import { EVERY_YEAR, flowsUntil, type Flow, type Subject } from '../valuation/flow';
import type { BenefitKind, Derivation } from './benefit';
import {
  countOf,
  datesOf,
  difference,
  dueAtYearEndOf,
  patternOf,
  paymentMeanings,
  paymentsIn,
  paymentsOver,
  paymentsWithin,
  type Paid,
} from './periodic-payments';
import { citeIfPrinted, paymentsPhrase, sumPhrase } from './phrases';
import { defineFirstPayments } from './realised';

// Two annuities that start at a death. Each is a longer annuity less the one that ends at that death,
// and each is summed exactly: an approximation of the difference could even be negative.

type Income = Payments & { amount?: number | undefined };

function incomeFlows(
  { amount = 1, ...payments }: Income,
  term: number,
  longer: Subject,
  shorter: Subject,
): Flow[] {
  const dueAtYearEnd = dueAtYearEndOf(payments);
  const paid = (subject: Subject, sign: number) =>
    flowsUntil(patternOf(payments), subject, 0, term, sign * amount, EVERY_YEAR, { dueAtYearEnd });
  return [...paid(longer, 1), ...paid(shorter, -1)];
}

function incomeValue(income: Income, derivation: Derivation, paid: Paid): Expr {
  const { amount, survival, term } = derivation;
  const dates = { ...datesOf(income), broken: derivation.broken };
  const scale = divide(multiply(amount, S), multiply(countOf(dates), survival.radix));
  return multiply(scale, paymentsOver(derivation, paid, dates, 0, term));
}

function deriveIncome(income: Income, derivation: Derivation, body: Expr, reasoning: Words<Rich>): undefined {
  const { writer, rate } = derivation;
  if (citeIfPrinted(derivation, body)) return;
  writer.say(
    rich`${reasoning} Payments are made ${paymentsPhrase(income)}, counting from the start of the contract. Their net single-premium rate is`,
    rich`${reasoning} Выплаты производятся ${paymentsPhrase(income)}, периоды отсчитываются от начала страхования. Единовременная нетто-ставка равна`,
  );
  writer.equation(rate, body, ...paymentMeanings(datesOf(income)));
}

export const familyIncome: BenefitKind<BenefitOf<'family-income'>> = {
  risk: words('inc', 'сем'),

  describe: ({ amount }) =>
    words(
      rich`death during the term, with a yearly income equal to ${sumPhrase(amount)} from then to the end of the term`,
      rich`смерть в течение срока страхования с выплатой ренты в размере ${sumPhrase(amount)} в год до окончания срока (семейный доход)`,
    ),

  flows: (benefit, { term }) => incomeFlows(benefit, term, 'certain', 'insured'),

  firstClaimYear: () => 0,

  value(benefit, derivation) {
    const everyone = (): Expr => derivation.survival.radix;
    return incomeValue(
      benefit,
      derivation,
      difference({ alive: everyone, aliveWithin: everyone }, derivation.survival),
    );
  },

  derive(benefit, derivation) {
    const { survival } = derivation;
    const dead = subtract(survival.radix, survival.alive(t));
    const reasoning = survival.counts
      ? words(
          rich`The income due at time ${t} is paid for each of the ${survival.radix} entrants who has died by then.`,
          rich`Семейный доход в момент ${t} выплачивается по договорам тех из ${survival.radix} застрахованных, кто к этому моменту умер.`,
        )
      : words(
          rich`The income due at time ${t} is paid if death has occurred by then, with probability ${dead}.`,
          rich`Семейный доход в момент ${t} выплачивается, если к этому моменту наступила смерть, то есть с вероятностью ${dead}.`,
        );
    return deriveIncome(benefit, derivation, familyIncome.value(benefit, derivation), reasoning);
  },

  realised(benefit, derivation) {
    const dates = { ...datesOf(benefit), broken: derivation.broken };
    const [first, all] = [defineFirstPayments(derivation, dates), paymentsIn(dates, derivation.term)];
    return multiply(
      divide(multiply(derivation.amount, S), countOf(dates)),
      subtract(first(all), first(min(all, paymentsWithin(dates, t)))),
    );
  },
};

function widowed({ several }: Derivation): Paid {
  if (!several) throw new RangeError('A reversionary annuity needs two lives');
  return difference(several.second, several.joint);
}

export const reversionaryAnnuity: BenefitKind<BenefitOf<'reversionary-annuity'>> = {
  risk: words('rev', 'рев'),

  describe: ({ amount }) =>
    words(
      rich`death of the first insured, with a yearly annuity equal to ${sumPhrase(amount)} to the second while alive, to the end of the term`,
      rich`смерть первого застрахованного с выплатой второму, пока он жив и не истек срок страхования, ренты в размере ${sumPhrase(amount)} в год (реверсивная рента)`,
    ),

  flows: (benefit, { term }) => incomeFlows(benefit, term, 'second-life', 'first-death'),

  value: (benefit, derivation) => incomeValue(benefit, derivation, widowed(derivation)),

  derive(benefit, derivation) {
    const paid = widowed(derivation);
    const reasoning = words(
      rich`The reversionary annuity due at time ${t} is paid if the second insured is alive and the first is not, with probability ${paid.alive(t)}.`,
      rich`Реверсивная рента в момент ${t} выплачивается, если второй застрахованный жив, а первый умер, то есть с вероятностью ${paid.alive(t)}.`,
    );
    return deriveIncome(benefit, derivation, reversionaryAnnuity.value(benefit, derivation), reasoning);
  },

  realised() {
    throw new RangeError('A reversionary annuity depends on two times of death');
  },
};
