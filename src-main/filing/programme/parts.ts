import { dependsOnPremium } from '../../benefits';
import type { PremiumMode } from '../../benefits/benefit';
import { printOrCite, quotedName } from '../../benefits/phrases';
import { enumeration, rich, type Rich } from '../../document/rich';
import { divide, multiply, type Expr, type Sym } from '../../formula/expression';
import { itemAt } from '../../numeric/lists';
import { benefitName } from '../../product/names';
import { words, type Words } from '../../text/language';
import { riskIndices } from './benefits';
import type { Equivalence, Rates } from './equivalence';
import type { ProgrammeSetting } from './setting';

/** The rates of the benefit at `place`, for one way of paying. */
export function partRates(setting: ProgrammeSetting, mode: PremiumMode, place: number): Rates {
  const index = itemAt(riskIndices(setting), place);
  return { net: setting.symbols.rate(mode, 'net', index), gross: setting.symbols.rate(mode, 'gross', index) };
}

/** Divides the rates among the benefits. One benefit's formulas are printed, and the others' cite them. */
export function deriveParts(setting: ProgrammeSetting, { mode, rates, factor }: Equivalence): void {
  const { writer, tariff, symbols, basis } = setting;
  const [indices, others] = [riskIndices(setting), [] as string[]];
  let first: Words<Rich> | undefined;
  tariff.programme.benefits.forEach((benefit, place) => {
    const [index, own] = [itemAt(indices, place), partRates(setting, mode, place)];
    const value = dependsOnPremium(benefit)
      ? multiply(rates.gross, symbols.value('Q', mode, index))
      : symbols.rate('single', 'net', index);
    const list: [Sym, Expr][] = [[own.gross, multiply(rates.gross, divide(own.net, rates.net))]];
    if (value.kind !== 'symbol' || mode !== 'single') list.unshift([own.net, divide(value, factor)]);
    if (first && !dependsOnPremium(benefit) && writer.cite(list, index)) return void others.push(index);
    const name = quotedName(benefitName(benefit, basis.risks)[writer.language]);
    const lead = words(
      rich`${place === 0 ? 'The gross rate is divided among the risks in proportion to their net rates. ' : ''}The part for ${name} is found`,
      rich`${place === 0 ? 'Брутто-ставка распределяется между рисками пропорционально их нетто-ставкам. ' : ''}Часть, приходящаяся на риск ${name}, определяется`,
    );
    printOrCite(writer, lead, list);
    if (!dependsOnPremium(benefit)) first ??= quotedName(index);
  });
  if (!first || others.length === 0) return;
  const list = enumeration(others.map(quotedName));
  writer.say(
    rich`The other parts are found in the same way, with ${others.length > 1 ? 'the indices' : 'the index'} ${list} in place of ${first}.`,
    rich`Остальные части определяются так же, с заменой индекса ${first} на ${list}.`,
  );
}
