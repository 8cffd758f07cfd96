import { cited, rich } from '../document/rich';
import { divide, multiply } from '../formula/expression';
import { S } from '../formula/symbols';
import type { BenefitOf } from '../product/benefit-schema';
import { words } from '../text/language';
import { ON_DEATH } from '../valuation/flow';
import type { BenefitKind } from './benefit';
import { between, D, M } from './commutation-symbols';
import { claimsMeanings, claimsValue, reasonAboutClaims, timingFactor, timingFactorBody } from './death-claims';

export const death: BenefitKind<BenefitOf<'death'>> = {
  risk: words('dth', 'см'),
  title: words('Death', 'Смерть'),

  describe: () =>
    words(
      'death of the insured from any cause during the term',
      'смерть застрахованного по любой причине в течение срока страхования',
    ),

  flows: ({ amount = 1 }, { term }) => [{ pattern: ON_DEATH, subject: 'insured', from: 0, to: term, amount }],

  derive({ amount = 1 }, derivation) {
    const { writer, survival, term, rate } = derivation;
    const { whole, quotient } = claimsValue(derivation, multiply(amount, S), { first: 1, last: term });
    const printed = writer.reuse(rate, whole);
    if (printed) {
      writer.say(
        rich`The single net rate is given by formula${cited(printed)}.`,
        rich`Единовременная нетто-ставка определяется по формуле${cited(printed)}.`,
      );
      return { quotient };
    }
    const earlier = reasonAboutClaims(derivation);
    const shared = survival.counts
      ? words(rich` and dividing by ${survival.radix}`, rich` и разделив результат на ${survival.radix}`)
      : '';
    const asBefore = earlier
      ? words(
          rich`The claims of each year are valued as in section ${earlier}. `,
          rich`Выплаты каждого года оцениваются так же, как в разделе ${earlier}. `,
        )
      : '';
    writer.say(
      rich`${asBefore}Adding up all ${term} years${shared} gives the single net rate for a sum insured ${S}:`,
      rich`${asBefore}Сложив выплаты за все ${term} лет${shared}, получим единовременную нетто-ставку при страховой сумме ${S}:`,
    );
    writer.equation(rate, whole, ...(earlier ? [] : claimsMeanings(derivation)));
    return { quotient };
  },

  commutation: ({ amount = 1 }, { basis, term }) =>
    multiply(amount, S, timingFactorBody(basis) ? timingFactor : 1, divide(between(M, 0, term), D)),
};
