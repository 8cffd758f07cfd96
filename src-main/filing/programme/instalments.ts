import type { PremiumMode } from '../../benefits/benefit';
import { paymentMeanings, paymentsInColumns, paymentsOver, type Dates } from '../../benefits/periodic-payments';
import { cited, rich } from '../../document/rich';
import { add, divide, type Expr, type Operand } from '../../formula/expression';
import { g, j, k, m } from '../../formula/symbols';
import { instalmentFactor } from './rate-symbols';
import type { ProgrammeSetting } from './setting';

export const premiumDates = ({ basis }: ProgrammeSetting, mode: PremiumMode): Dates =>
  mode === 'continuous'
    ? { perYear: mode, timing: 'advance', woolhouse: false }
    : { perYear: m, timing: 'advance', woolhouse: basis.woolhouse };

/** The present value of `weight` at each instalment, times the number of entrants. */
export const instalmentSum = (setting: ProgrammeSetting, mode: PremiumMode, weight: Operand = 1): Expr =>
  paymentsOver(setting, setting.payer, premiumDates(setting, mode), 0, g, weight);

export const instalmentFactorInColumns = (setting: ProgrammeSetting, mode: PremiumMode): Expr =>
  paymentsInColumns(premiumDates(setting, mode), 0, g);

function reason({ writer, basis, payer }: ProgrammeSetting, mode: PremiumMode): void {
  if (mode === 'continuous') {
    writer.say(
      rich`Premiums are paid continuously for ${g} years or until an earlier death, and the rate is their amount for a year. For a flow of 1 a year the present value is`,
      rich`Взносы поступают равномерным потоком в течение ${g} лет и прекращаются в случае смерти; ставка означает их сумму за год. Современная стоимость потока, равного 1 в год, составляет`,
    );
    return;
  }
  writer.say(
    rich`Instalments are level and are paid ${m} times a year, at the start of each period, for ${g} years or until an
    earlier death. The instalment factor is the present value of such instalments of 1 each.`,
    rich`Взносы одинакового размера уплачиваются ${m} раз в год, в начале каждого периода, в течение ${g} лет и
    прекращаются в случае смерти. Коэффициент рассрочки — это современная стоимость таких взносов, каждый из которых равен 1.`,
  );
  const [moment, paying] = [add(k, divide(j, m)), payer.aliveWithin(k, j, m)];
  if (basis.woolhouse) {
    writer.say(
      rich`It is found from the yearly payments by Woolhouse’s two-term formula:`,
      rich`Он определяется через ежегодные платежи по двучленной формуле Вулхауза:`,
    );
  } else if (payer.counts) {
    writer.say(
      rich`The instalment due at time ${moment} is paid by those still alive. Deaths are spread evenly over the year, so the number of survivors out of ${payer.radix} entrants is ${paying}. Discounting each instalment and adding them up gives`,
      rich`Взнос, приходящийся на момент ${moment}, уплачивают только дожившие до этого момента. Поскольку случаи смерти распределены
      в течение года равномерно, из ${payer.radix} застрахованных к этому моменту в живых остается ${paying}. Дисконтируя и складывая все взносы, получим`,
    );
  } else {
    writer.say(
      rich`The instalment due at time ${moment} is paid with probability ${paying}. Discounting each and adding them up gives`,
      rich`Взнос, приходящийся на момент ${moment}, поступает с вероятностью ${paying}. Дисконтируя и складывая все взносы, получим`,
    );
  }
}

export function deriveInstalmentFactor(setting: ProgrammeSetting, mode: PremiumMode): void {
  const { writer, payer } = setting;
  const [factor, body] = [instalmentFactor(mode), divide(instalmentSum(setting, mode), payer.radix)];
  const printed = writer.reuse(factor, body);
  if (printed) {
    writer.say(
      rich`The instalment factor ${factor} is given by formula${cited(printed)}.`,
      rich`Коэффициент рассрочки ${factor} определяется по формуле${cited(printed)}.`,
    );
    return;
  }
  reason(setting, mode);
  writer.equation(factor, body, ...paymentMeanings(premiumDates(setting, mode)));
}
