import { rich, type Part, type Rich } from '../document/rich';
import type { Meaning, Writer } from '../document/writer';
import type { Expr, Sym } from '../formula/expression';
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
  const printed = writer.cite([[rate, body]]);
  if (printed) writer.say(rich`${rate} is given ${printed}.`, rich`Величина ${rate} определяется ${printed}.`);
  return printed !== undefined;
}

/** Prints formulas after `lead`, or cites them where another sex, programme or risk has the same ones. */
export function printOrCite(
  writer: Writer,
  lead: Part,
  list: readonly (readonly [Sym, Expr])[],
  meanings: readonly Meaning[] = [],
  index?: string,
): void {
  const printed = writer.cite(list, index);
  if (printed) return writer.say(rich`${lead} ${printed}.`);
  writer.say(rich`${lead} as follows:`, rich`${lead} следующим образом:`);
  writer.equationList(list, ...meanings);
}

export const quotedName = (name: string): Words<Rich> => words(rich`“${name}”`, rich`«${name}»`);
