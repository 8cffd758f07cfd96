import { cited, rich, type Rich } from '../document/rich';
import type { Expr } from '../formula/expression';
import type { Payments } from '../product/benefit-schema';
import { FREQUENCY_NAMES } from '../product/names';
import { words, type Words } from '../text/language';
import { percentInBoth } from '../text/numbers';
import type { Derivation } from './benefit';

export const sumPhrase = (amount = 1): Words<Rich> =>
  amount === 1
    ? words(rich`the sum insured`, rich`страховой суммы`)
    : words(rich`${percentInBoth(amount)} of the sum insured`, rich`${percentInBoth(amount)} страховой суммы`);

export function paymentsPhrase({ perYear = 1, timing = 'advance' }: Payments): Words {
  const often = FREQUENCY_NAMES[perYear];
  if (perYear === 'continuous') return often;
  return timing === 'advance'
    ? words(`${often.en} in advance`, `${often.ru} в начале периода (пренумерандо)`)
    : words(`${often.en} in arrears`, `${often.ru} в конце периода (постнумерандо)`);
}

/** Where an earlier programme printed this very formula, cites it and returns true. */
export function citeIfPrinted({ writer, rate }: Derivation, body: Expr): boolean {
  const printed = writer.reuse(rate, body);
  if (printed)
    writer.say(
      rich`${rate} is given by formula${cited(printed)}.`,
      rich`Величина ${rate} определяется по формуле${cited(printed)}.`,
    );
  return printed !== undefined;
}
