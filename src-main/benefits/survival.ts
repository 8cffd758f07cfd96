import { rich } from '../document/rich';
import { cases, divide, multiply, when } from '../formula/expression';
import { S, t } from '../formula/symbols';
import type { BenefitOf } from '../product/benefit-schema';
import { words } from '../text/language';
import { lumpSum } from '../valuation/flow';
import type { BenefitKind } from './benefit';
import { after, D } from './commutation-symbols';
import { citeIfPrinted, sumPhrase } from './phrases';
import { dueAt } from './policy-years';
import { aliveAtEnd } from './survival-notation';

export const survival: BenefitKind<BenefitOf<'survival'>> = {
  risk: words('srv', 'дож'),

  describe: ({ amount }) =>
    words(
      rich`survival to the end of the term, with a payment of ${sumPhrase(amount)}`,
      rich`дожитие до окончания срока страхования с выплатой ${sumPhrase(amount)}`,
    ),

  flows: ({ amount = 1 }, { term }) => [lumpSum('insured', term, amount)],

  value(_, derivation) {
    const { amount, survival: notation, term, interest } = derivation;
    return dueAt(
      derivation,
      term,
      multiply(
        amount,
        S,
        divide(aliveAtEnd(derivation, notation, term), notation.radix),
        interest.discount(term),
      ),
    );
  },

  derive(benefit, derivation) {
    const { writer, survival: notation, term, rate, interest } = derivation;
    const [alive, discount] = [aliveAtEnd(derivation, notation, term), interest.discount(term)];
    const body = survival.value(benefit, derivation);
    if (citeIfPrinted(derivation, body)) return undefined;
    const who = notation.counts
      ? words(
          rich`Of ${notation.radix} people insured, ${alive} survive to the end of the term and are paid.`,
          rich`Из ${notation.radix} застрахованных до окончания срока доживают и получают выплату ${alive} человек.`,
        )
      : words(
          rich`The survival benefit is paid with probability ${alive}.`,
          rich`Выплата по дожитию производится с вероятностью ${alive}.`,
        );
    writer.say(
      rich`${who} The payment is ${term} years away, so each unit of it is worth ${discount} today, and the net single-premium rate of the survival benefit is`,
      rich`${who} Выплата отстоит от начала страхования на ${term} лет, и современная стоимость каждой ее единицы равна ${discount}. Поэтому единовременная нетто-ставка на дожитие равна`,
    );
    writer.equation(rate, body);
    return undefined;
  },

  realised: (_, { amount, term, interest }) =>
    cases([when(term, '<', t, multiply(amount, S, interest.discount(term)))], 0),

  commutation: (_, { amount, term }) => multiply(amount, S, divide(after(D, term), D)),
};
