import type { PremiumMode } from '../../benefits/benefit';
import { paymentMeanings, paymentsInColumns, paymentsOver, type Dates } from '../../benefits/periodic-payments';
import { quotedName } from '../../benefits/phrases';
import { cited, rich, type Part } from '../../document/rich';
import { add, divide, multiply, type Expr, type Operand } from '../../formula/expression';
import { g, j, k, m } from '../../formula/symbols';
import { words, type Words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { instalmentFactor } from './rate-symbols';
import type { ProgrammeSetting } from './setting';

export const premiumDates = ({ basis, brokenPaying: broken }: ProgrammeSetting, mode: PremiumMode): Dates =>
  mode === 'continuous'
    ? { perYear: mode, timing: 'advance', woolhouse: false, broken }
    : { perYear: m, timing: 'advance', woolhouse: basis.woolhouse, broken };

/** The present value of `weight` at each instalment, times the number of entrants. */
export const instalmentSum = (setting: ProgrammeSetting, mode: PremiumMode, weight: Operand = 1): Expr =>
  paymentsOver(setting, setting.payer, premiumDates(setting, mode), 0, g, multiply(setting.growth(k), weight));

export const instalmentFactorInColumns = (setting: ProgrammeSetting, mode: PremiumMode): Expr =>
  paymentsInColumns(premiumDates(setting, mode), 0, g);

/** What stops the premiums early. */
function stopping({ tariff, payer, basis }: ProgrammeSetting): Words<Part> {
  const { use, programme } = tariff;
  if (programme.status === 'payer')
    return words(
      'until the policy ends or the payer stops paying',
      'прекращаются вместе с договором или с выбытием плательщика',
    );
  const waived = basis.risks[use.waiver ?? -1]?.name;
  if (waived)
    return words(
      rich`until the policy ends or the risk ${quotedName(waived)} occurs, after which they are waived while cover goes on`,
      rich`прекращаются вместе с договором или при наступлении риска ${quotedName(waived)}: страхователь освобождается от их уплаты, а страхование продолжает действовать`,
    );
  return payer.ofExits
    ? words('until the policy ends', 'прекращаются вместе с договором')
    : words('until an earlier death', 'прекращаются в случае смерти');
}

function reason(setting: ProgrammeSetting, mode: PremiumMode): void {
  const { writer, basis, payer } = setting;
  const [stop, { premiumGrowth }] = [stopping(setting), setting.tariff.programme];
  if (premiumGrowth) {
    const [change, factor] = [percentInBoth(Math.abs(premiumGrowth)), setting.growth(k)];
    const way = premiumGrowth > 0 ? words('rise', 'увеличиваются') : words('fall', 'уменьшаются');
    writer.say(
      rich`Premiums ${way} by ${change} at each anniversary: after ${k} whole years they are ${factor} times those of the first year. Below, premiums of 1 mean such premiums that start at 1.`,
      rich`В каждую годовщину договора взносы ${way} на ${change}: через ${k} полных лет они равны взносам первого года, умноженным на ${factor}. Далее единичными называются такие взносы, равные 1 в первом году.`,
    );
  }
  if (mode === 'continuous') {
    writer.say(
      rich`Premiums are paid continuously for ${g} years or ${stop}, and the rate is their amount for a year. For a flow of 1 a year the present value is`,
      rich`Взносы поступают равномерным потоком в течение ${g} лет и ${stop}; ставка означает их сумму за год. Современная стоимость потока, равного 1 в год, составляет`,
    );
    return;
  }
  writer.say(
    rich`Instalments are ${premiumGrowth ? '' : 'level and are '}paid ${m} times a year, at the start of each period, for ${g} years or
    ${stop}. The instalment factor is the present value of such instalments of 1${premiumGrowth ? '' : ' each'}.`,
    rich`Взносы ${premiumGrowth ? '' : 'одинакового размера '}уплачиваются ${m} раз в год, в начале каждого периода, в течение ${g} лет и
    ${stop}. Коэффициент рассрочки — это современная стоимость ${premiumGrowth ? 'единичных взносов' : 'таких взносов, каждый из которых равен 1'}.`,
  );
  const [moment, paying] = [add(k, divide(j, m)), payer.aliveWithin(k, j, m)];
  if (basis.woolhouse) {
    writer.say(
      rich`It is found from the yearly payments by Woolhouse’s two-term formula:`,
      rich`Он определяется через ежегодные платежи по двучленной формуле Вулхауза:`,
    );
  } else if (payer.counts && payer.ofExits) {
    writer.say(
      rich`Exits are spread evenly over the year, so the instalment due at time ${moment} is paid by ${paying} of the ${payer.radix} entrants. Discounting each instalment and adding them up gives`,
      rich`Выбытие распределено в течение года равномерно, поэтому взнос, приходящийся на момент ${moment}, уплачивают ${paying} из ${payer.radix} застрахованных. Дисконтируя и складывая все взносы, получим`,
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
