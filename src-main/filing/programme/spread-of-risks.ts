import type { SumOnExit } from '../../benefits/benefit';
import { isRepeated, overClaims, repeatedSum } from '../../benefits/event';
import { discountSquared } from '../../benefits/interest-notation';
import { claimTime } from '../../benefits/realised';
import { rich } from '../../document/rich';
import {
  add,
  at,
  cases,
  ceil,
  divide,
  min,
  multiply,
  power,
  subtract,
  symbol,
  when,
  type Expr,
} from '../../formula/expression';
import { t } from '../../formula/symbols';
import { DEATHS, isDeath } from '../../mortality/risks';
import { itemAt } from '../../numeric/lists';
import { stepsOf } from '../../product/benefit-schema';
import { words } from '../../text/language';
import { benefitsOf } from './benefits';
import { meanOf } from './means';
import type { ProgrammeSetting } from './setting';

/** The variance of the loss that is left when the time at which the contract ends is known. */
export const spreadOfRisks = symbol('Ξ');

/** Given an exit at time t: the variance of the sum that is paid, which depends on the exit's cause. */
function byCause(setting: ProgrammeSetting): Expr | undefined {
  const { basis, term, weight } = setting;
  const claims = benefitsOf(setting).flatMap(
    ({ benefit, kind, derivation }) => kind.claim?.(benefit, derivation) ?? [],
  );
  const share = ({ on }: SumOnExit) => weight(on, subtract(ceil(t), 1));
  if (claims.every((claim) => share(claim) === 1)) return undefined;
  const together = (one: SumOnExit, other: SumOnExit): Expr[] => {
    if (one.on !== other.on && !(isDeath(basis.risks, one.on) && isDeath(basis.risks, other.on))) return [];
    const both =
      one.on === other.on || one.on === DEATHS
        ? share(other)
        : other.on === DEATHS
          ? share(one)
          : min(share(one), share(other));
    return [multiply(2, one.sum, other.sum, both)];
  };
  const meanSquare = claims.flatMap((one, place) => [
    multiply(power(one.sum, 2), share(one)),
    ...claims.slice(place + 1).flatMap((other) => together(one, other)),
  ]);
  const mean = add(...claims.map((claim) => multiply(claim.sum, share(claim))));
  const discount = discountSquared(setting.interest, claimTime(basis.deathPayment));
  return cases([when(t, '≤', term, multiply(discount, subtract(add(...meanSquare), power(mean, 2))))], 0);
}

/** For each risk of repeated claims: the variance of their Poisson number. */
function byNumber(setting: ProgrammeSetting): Expr[] {
  const repeated = benefitsOf(setting).flatMap(({ benefit, derivation }) =>
    benefit.kind === 'event' && isRepeated(benefit, setting.basis) ? [{ benefit, derivation }] : [],
  );
  return [...new Set(repeated.map(({ benefit }) => benefit.risk))].map((risk) => {
    const own = repeated.filter(({ benefit }) => benefit.risk === risk);
    const { benefit, derivation } = itemAt(own, 0);
    const paid = add(...own.map((it) => repeatedSum(it.benefit, it.derivation)));
    const stepped = own.some((it) => stepsOf(it.benefit) > 1);
    return multiply(
      divide(1, setting.survival.radix),
      overClaims(derivation, benefit, power(paid, 2), stepped, (time) =>
        discountSquared(setting.interest, time),
      ),
    );
  });
}

export function deriveSpreadOfRisks(setting: ProgrammeSetting): void {
  const { writer, basis, tariff } = setting;
  const [ofCause, given] = [byCause(setting), symbol({ base: 'Ξ', brackets: [t] }, t)];
  if (ofCause) {
    const nested =
      tariff.use.weighed.filter((risk) => basis.risks[risk]?.kind === 'cause').length > 1
        ? words(
            ' Of two causes of death, the rarer is taken to be a part of the other, which is the cautious choice.',
            ' Из двух причин смерти более редкая считается частью более частой, что дает осторожную оценку.',
          )
        : '';
    writer.say(
      rich`The sum that is paid also depends on why the contract ends.${nested} Given the time, its variance is`,
      rich`Размер выплаты зависит и от причины прекращения договора.${nested} При заданном моменте его дисперсия равна`,
    );
    writer.equation(given, ofCause);
  }
  const ofNumber = byNumber(setting);
  const poisson =
    ofNumber.length > 0
      ? words(
          'The number of repeated claims has a Poisson distribution. ',
          'Число повторяющихся страховых случаев имеет распределение Пуассона. ',
        )
      : '';
  writer.say(
    rich`${poisson}Beyond what the time of death explains, the risks add to the variance of the loss`,
    rich`${poisson}Помимо разброса, связанного с моментом прекращения договора, риски увеличивают дисперсию убытка на величину`,
  );
  writer.equation(spreadOfRisks, add(ofCause ? meanOf(setting, (time) => at(given, time)) : 0, ...ofNumber));
}
