import { rich } from '../../document/rich';
import { divide, multiply, subtract, type Sym } from '../../formula/expression';
import { f } from '../../formula/symbols';
import type { RateKind } from '../check';
import type { BenefitRates } from './benefits';
import { deriveInstalmentFactor, instalmentSum } from './instalments';
import { instalmentFactor } from './rate-symbols';
import type { ProgrammeSetting } from './setting';

export type Rates = Record<RateKind, Sym>;

const afterLoading = subtract(1, f);

export function deriveSingleRates({ writer, symbols }: ProgrammeSetting, { risk, total }: BenefitRates): Rates {
  const gross = symbols.single('gross', risk);
  writer.say(
    rich`The loading takes the share ${f} of the gross rate and the net rate is the rest, so the single gross rate is`,
    rich`На нагрузку приходится доля ${f} брутто-ставки, остальное составляет нетто-ставка. Поэтому единовременная брутто-ставка равна`,
  );
  writer.equation(gross, divide(total, afterLoading));
  return { net: total, gross };
}

export function deriveInstalmentRates(
  setting: ProgrammeSetting,
  { risk, total, quotient }: BenefitRates,
): Rates {
  const { writer, symbols } = setting;
  const [net, gross] = [symbols.instalment('net', risk), symbols.instalment('gross', risk)];
  deriveInstalmentFactor(setting);
  writer.say(
    rich`By the equivalence principle the net instalments are worth as much as the single net rate, so one net instalment is`,
    rich`По принципу эквивалентности современная стоимость нетто-взносов равна единовременной нетто-ставке. Отсюда нетто-ставка одного взноса`,
  );
  writer.equation(net, divide(total, instalmentFactor));
  writer.say(
    rich`With the loading, one gross instalment is`,
    rich`С учетом нагрузки брутто-ставка одного взноса равна`,
  );
  writer.equation(gross, divide(total, multiply(afterLoading, instalmentFactor)));
  if (quotient) {
    const { numerator, divisor } = quotient;
    writer.say(
      rich`Written out in full, the two rates are`,
      rich`Подставив выражения для единовременной ставки и коэффициента рассрочки, окончательно получим`,
    );
    writer.equationList([
      [net, divide(numerator, multiply(divisor, instalmentSum(setting)))],
      [gross, divide(numerator, multiply(afterLoading, divisor, instalmentSum(setting)))],
    ]);
  }
  return { net, gross };
}
