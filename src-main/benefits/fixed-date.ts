import { rich } from '../document/rich';
import { multiply } from '../formula/expression';
import { S } from '../formula/symbols';
import type { BenefitOf } from '../product/benefit-schema';
import { words } from '../text/language';
import { lumpSum } from '../valuation/flow';
import type { BenefitKind } from './benefit';
import { citeIfPrinted, sumPhrase } from './phrases';
import { dueAt } from './policy-years';

export const fixedDate: BenefitKind<BenefitOf<'fixed-date'>> = {
  risk: words('fix', 'срок'),

  describe: ({ amount }) =>
    words(
      rich`survival to the end of the term or death during it, with a payment of ${sumPhrase(amount)} at the end of the term in either case`,
      rich`дожитие до окончания срока страхования или смерть в течение этого срока с выплатой ${sumPhrase(amount)} в обоих случаях по окончании срока (страхование к сроку)`,
    ),

  flows: ({ amount = 1 }, { term }) => [lumpSum('certain', term, amount)],

  value: (benefit, derivation) => dueAt(derivation, derivation.term, fixedDate.realised(benefit, derivation)),

  derive(benefit, derivation) {
    const { writer, term, rate } = derivation;
    const body = fixedDate.value(benefit, derivation);
    if (citeIfPrinted(derivation, body)) return undefined;
    writer.say(
      rich`The fixed-date benefit is paid after ${term} years whether or not the insured is alive, so its value does not
      depend on mortality. The risk arises where premiums are paid in instalments, which stop at death. The net single-premium rate is`,
      rich`Выплата к сроку производится через ${term} лет независимо от того, жив ли застрахованный, поэтому ее стоимость
      не зависит от смертности. Риск страховщика возникает при уплате в рассрочку: в случае смерти поступление взносов прекращается.
      Единовременная нетто-ставка равна`,
    );
    writer.equation(rate, body);
    return undefined;
  },

  realised: (_, { amount, term, interest }) => multiply(amount, S, interest.discount(term)),
};
