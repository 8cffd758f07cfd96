import { guardedEarlyPayment } from '../../benefits/death-claims';
import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { add, cases, divide, ln, power, when } from '../../formula/expression';
import { delta, i, t, v } from '../../formula/symbols';
import { tariffLoading, type Pricing } from '../../pricing/tariff';
import type { Basis } from '../../product/basis';
import { words } from '../../text/language';
import type { BasisScopes } from '../literal';
import { writeAssumptions } from './assumptions';
import { writeCommutation } from './commutation';
import { writeExpenses } from './loading';
import { writeMortality } from './mortality';
import { writeNotation } from './notation';
import { relevanceOf, type Relevance } from './relevance';
import type { Style } from './style';

function writeDiscounting(writer: Writer, { deathPayment }: Basis, relevant: Relevance): void {
  writer.say(
    rich`Reserves are invested and earn interest at the rate ${i}, so a payment due in ${t} years has a present
    value of ${power(v, t)} times its amount. The discount factor is`,
    rich`Средства страховых резервов инвестируются с нормой доходности ${i}, поэтому современная стоимость платежа,
    предстоящего через ${t} лет, равна его размеру, умноженному на ${power(v, t)}. Дисконтирующий множитель равен`,
  );
  writer.equation(v, divide(1, add(1, i)));
  if (!relevant.deathTiming || deathPayment.at !== 'death') return;
  writer.say(rich`The force of interest is`, rich`Интенсивность процентов равна`);
  writer.equation(delta, ln(add(1, i)));
  // Below this the logarithm has fewer true digits than the series.
  writer.spare(
    guardedEarlyPayment,
    cases([when(power(i, 2), '<', 1e-10, add(1, divide(i, 2)))], divide(i, delta)),
  );
}

export function writeBasis(writer: Writer, pricing: Pricing, style: Style): BasisScopes {
  const relevant = relevanceOf(pricing);
  const { scope: common, result: bySex } = writer.scoped(() => {
    writer.section(words('Notation and basis', 'Обозначения и базис расчета'));
    writeNotation(writer, pricing.product, style, relevant);
    writeAssumptions(writer, pricing, style, relevant);
    writeDiscounting(writer, pricing.basis, relevant);
    const scopes = writeMortality(writer, pricing.basis, style);
    writeExpenses(writer, tariffLoading(pricing.product.loading), pricing.product.loading);
    writeCommutation(writer, pricing, style);
    return scopes;
  });
  return { common, bySex };
}
