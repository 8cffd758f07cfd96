import { rich } from '../../document/rich';
import type { Expr, Sym } from '../../formula/expression';
import { words } from '../../text/language';
import { benefitsOf } from './benefits';
import { instalmentFactorInColumns } from './instalments';
import { instalmentFactor } from './rate-symbols';
import { modesOf, type ProgrammeSetting } from './setting';

/** Those of a programme's quantities that have a form in commutation columns. Prints nothing. */
export function formsInColumns(setting: ProgrammeSetting): [Sym, Expr][] {
  const { style, survival, columns } = setting;
  if (!style.commutationForms || !survival.counts || survival.ofExits) return [];
  const benefits = (setting.broken ? [] : benefitsOf(setting)).flatMap(
    ({ benefit, kind, derivation }): [Sym, Expr][] => {
      const form = kind.commutation?.(benefit, derivation);
      return form ? [[derivation.rate, form]] : [];
    },
  );
  const factors = modesOf(columns)
    .filter(
      (mode) =>
        mode !== 'single' &&
        !setting.brokenPaying &&
        !setting.payer.ofExits &&
        !setting.tariff.programme.premiumGrowth,
    )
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
