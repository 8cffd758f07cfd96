import { guardedEarlyPayment, monthFactor, monthFactorBody } from '../../benefits/death-claims';
import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { add, cases, divide, ln, power, when } from '../../formula/expression';
import { delta, i, t, v } from '../../formula/symbols';
import { tariffLoading, type Pricing, type Tariff } from '../../pricing/tariff';
import type { Basis } from '../../product/basis';
import { stepsOf } from '../../product/benefit-schema';
import { isBroken } from '../../product/months';
import { words } from '../../text/language';
import type { BasisScopes } from '../literal';
import { writeAssumptions } from './assumptions';
import { writeCommutation } from './commutation';
import { writeExpenses } from './loading';
import { writeMortality } from './mortality';
import { writeNotation } from './notation';
import { relevanceOf, type Relevance } from './relevance';
import { writeRisks } from './risks';
import { countsIn, type Style } from './style';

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

/** Some formula of the programme sums evenly spread claims month by month. */
function sumsMonths(tariff: Tariff, style: Style): boolean {
  const { benefits, terms = [] } = tariff.programme;
  return countsIn(tariff, style) && (terms.some(isBroken) || benefits.some((it) => stepsOf(it) > 1));
}

function writeMonthFactor(writer: Writer, { deathPayment }: Basis): void {
  const body = monthFactorBody(deathPayment);
  if (!body) return;
  writer.say(
    rich`Where claims are summed by the month, a sum of 1 paid for an insured event of some month is worth, at that month’s start,`,
    rich`При помесячном расчете средняя стоимость единичной выплаты на начало месяца, в котором наступил страховой случай, равна`,
  );
  writer.equation(monthFactor, body);
}

export function writeBasis(writer: Writer, pricing: Pricing, style: Style): BasisScopes {
  const relevant = relevanceOf(pricing);
  const { scope: common, result: bySex } = writer.scoped(() => {
    writer.section(words('Notation and basis', 'Обозначения и базис расчета'));
    writeNotation(writer, pricing, style, relevant);
    writeAssumptions(writer, pricing, style, relevant);
    writeDiscounting(writer, pricing.basis, relevant);
    if (pricing.tariffs.some((tariff) => sumsMonths(tariff, style)) && relevant.deathTiming)
      writeMonthFactor(writer, pricing.basis);
    const scopes = writeMortality(writer, pricing.basis, style);
    writeRisks(writer, pricing, style, scopes);
    writeExpenses(writer, tariffLoading(pricing.product.loading), pricing.product.loading);
    writeCommutation(writer, pricing, style);
    return scopes;
  });
  return { common, bySex };
}
