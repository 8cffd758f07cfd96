import { kindOf } from '../../benefits';
import { rich } from '../../document/rich';
import type { Expr, Sym } from '../../formula/expression';
import { itemAt } from '../../numeric/lists';
import { words } from '../../text/language';
import { riskIndices } from './benefits';
import { instalmentFactorInColumns } from './instalments';
import { instalmentFactor } from './rate-symbols';
import { modesOf, type ProgrammeSetting } from './setting';

/** Those of a programme's quantities that have a form in commutation columns. Prints nothing. */
export function formsInColumns(setting: ProgrammeSetting): [Sym, Expr][] {
  const { tariff, symbols, style, survival, columns } = setting;
  if (!style.commutationForms || !survival.counts) return [];
  const risks = riskIndices(setting);
  const benefits = tariff.programme.benefits.flatMap((benefit, index): [Sym, Expr][] => {
    const risk = itemAt(risks, index);
    const rate = symbols.rate('single', 'net', risk);
    const form = kindOf(benefit).commutation?.(benefit, { ...setting, risk, rate });
    return form ? [[rate, form]] : [];
  });
  const factors = modesOf(columns)
    .filter((mode) => mode !== 'single')
    .map((mode): [Sym, Expr] => [instalmentFactor(mode), instalmentFactorInColumns(setting, mode)]);
  return [...benefits, ...factors];
}

export function writeInColumns(setting: ProgrammeSetting): void {
  const { writer } = setting;
  const fresh = formsInColumns(setting).filter((form) => !writer.reuse(...form));
  if (fresh.length === 0) return;
  writer.subsection(words('In commutation columns', 'Выражение через коммутационные числа'));
  writer.say(
    rich`As a check, the following can also be written in commutation columns:`,
    rich`Для проверки следующие величины можно выразить через коммутационные числа:`,
  );
  writer.equationList(fresh);
}
