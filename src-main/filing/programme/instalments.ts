import type { Derivation } from '../../benefits/benefit';
import { after, between, D, M, N } from '../../benefits/commutation-symbols';
import { cited, rich } from '../../document/rich';
import { add, divide, multiply, power, subtract, sum, type Expr } from '../../formula/expression';
import { g, i, j, k, m, v } from '../../formula/symbols';
import { instalmentFactor } from './rate-symbols';

type Setting = Pick<Derivation, 'writer' | 'basis' | 'survival'>;

const woolhouseShare = divide(subtract(m, 1), multiply(2, m));

/** The instalment factor times the number of entrants. */
export function instalmentSum({ basis, survival }: Setting): Expr {
  const overYears = (term: Expr) => sum(k, 0, subtract(g, 1), term);
  if (!basis.woolhouse) {
    return overYears(
      sum(j, 0, subtract(m, 1), multiply(survival.aliveWithin(k, j, m), power(v, add(k, divide(j, m))))),
    );
  }
  const lost = subtract(survival.radix, multiply(survival.alive(g), power(v, g)));
  return multiply(
    m,
    subtract(overYears(multiply(survival.alive(k), power(v, k))), multiply(woolhouseShare, lost)),
  );
}

export function instalmentFactorInColumns({ basis }: Setting): Expr {
  if (basis.woolhouse) {
    return multiply(
      m,
      divide(subtract(between(N, 0, g), multiply(woolhouseShare, subtract(D, after(D, g)))), D),
    );
  }
  const overYear = (weight: Expr | 1) => sum(j, 0, subtract(m, 1), multiply(weight, power(v, divide(j, m))));
  return subtract(
    multiply(divide(between(N, 0, g), D), overYear(1)),
    multiply(add(1, i), divide(between(M, 0, g), D), overYear(divide(j, m))),
  );
}

export function deriveInstalmentFactor(setting: Setting): void {
  const { writer, basis, survival } = setting;
  const body = divide(instalmentSum(setting), survival.radix);
  const printed = writer.reuse(instalmentFactor, body);
  if (printed) {
    writer.say(
      rich`The instalment factor ${instalmentFactor} is given by formula${cited(printed)}.`,
      rich`Коэффициент рассрочки ${instalmentFactor} определяется по формуле${cited(printed)}.`,
    );
    return;
  }
  const [moment, paying] = [add(k, divide(j, m)), survival.aliveWithin(k, j, m)];
  writer.say(
    rich`Instalments are level and are paid ${m} times a year, at the start of each period, for ${g} years or until an
    earlier death. The instalment factor is the present value of such instalments of 1 each.`,
    rich`Взносы одинакового размера уплачиваются ${m} раз в год, в начале каждого периода, в течение ${g} лет и
    прекращаются в случае смерти. Коэффициент рассрочки — это современная стоимость таких взносов, каждый из которых равен 1.`,
  );
  const yearMeaning = [
    k,
    'the number of whole years since the contract began',
    'число полных лет с начала страхования',
  ] as const;
  if (basis.woolhouse) {
    writer.say(
      rich`It is found from the yearly payments by Woolhouse’s two-term formula:`,
      rich`Он определяется через ежегодные платежи по двучленной формуле Вулхауза:`,
    );
    writer.equation(instalmentFactor, body, yearMeaning);
    return;
  }
  if (survival.counts) {
    writer.say(
      rich`The instalment due at time ${moment} is paid by those still alive. Deaths are spread evenly over the year, so
      of ${survival.radix} people they number ${paying}. Discounting each instalment and adding them up gives`,
      rich`Взнос со сроком уплаты ${moment} вносят только дожившие до этого момента. Поскольку случаи смерти распределены
      в течение года равномерно, из ${survival.radix} лиц их остается ${paying}. Дисконтируя и складывая все взносы, получим`,
    );
  } else {
    writer.say(
      rich`The instalment due at time ${moment} is paid with probability ${paying}. Discounting each and adding them up gives`,
      rich`Взнос со сроком уплаты ${moment} поступает с вероятностью ${paying}. Дисконтируя и складывая все взносы, получим`,
    );
  }
  writer.equation(instalmentFactor, body, yearMeaning, [
    j,
    'the number of instalments already paid in the current year',
    'число взносов, уже уплаченных в текущем году',
  ]);
}
