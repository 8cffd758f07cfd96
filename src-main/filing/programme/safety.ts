import type { PremiumMode } from '../../benefits/benefit';
import { paymentsIn, paymentsWithin } from '../../benefits/periodic-payments';
import { defineFirstPayments } from '../../benefits/realised';
import { rich } from '../../document/rich';
import {
  add,
  at,
  cases,
  ceil,
  constant,
  divide,
  min,
  multiply,
  power,
  sqrt,
  subtract,
  symbol,
  when,
  type Expr,
  type Notation,
  type Sym,
} from '../../formula/expression';
import { g, t } from '../../formula/symbols';
import { quantileOf } from '../../pricing/safety';
import type { Safety } from '../../product/justification-schema';
import { usesRisks } from '../../product/risk-use';
import { words } from '../../text/language';
import { numberInBoth, percentInBoth } from '../../text/numbers';
import {
  contractsNotation,
  covariance,
  COVARIANCE_MEANING,
  mean,
  MOMENT_MEANINGS,
  variance,
} from '../moment-symbols';
import { benefitsOf } from './benefits';
import type { Equivalence } from './equivalence';
import { premiumDates } from './instalments';
import { meanMeanings, meanOf } from './means';
import type { ProgrammeSetting } from './setting';
import { deriveSpreadOfRisks, spreadOfRisks } from './spread-of-risks';

const [quantile, spread] = [symbol('z'), symbol('ε')];
const benefitsGiven = symbol({ base: 'Z', brackets: [t] }, t);

/** A symbol that differs with the way of paying: plain for a single premium, then with indices as the rates have. */
function ofMode(base: string, mode: PremiumMode, extra: Partial<Notation> = {}): Notation {
  return {
    base,
    ...(mode === 'single' ? {} : { lowerLeft: [g] }),
    ...(mode === 'continuous' ? { accent: 'bar' } : {}),
    ...extra,
  };
}

const realisedBenefits = (setting: ProgrammeSetting, mode?: PremiumMode): Expr =>
  add(...benefitsOf(setting, mode).map(({ benefit, kind, derivation }) => kind.realised(benefit, derivation)));

/** What all ways of paying share: the criterion, and the benefits as a function of the time of death. */
export function introduceSafety(setting: ProgrammeSetting, safety: Safety): void {
  const { writer } = setting;
  const policies = symbol(contractsNotation(writer.language));
  const number = setting.tariff.index + 1;
  writer.given(policies, safety.policies, {
    name: `policies_${number}`,
    label: words('Safety loading: number of policies, N', 'Рисковая надбавка: число договоров, N'),
  });
  writer.given(quantile, quantileOf(safety), {
    name: `quantile_${number}`,
    label: words(
      'Safety loading: normal quantile, z',
      'Рисковая надбавка: квантиль нормального распределения, z',
    ),
    unit: 'factor',
  });
  writer.say(
    rich`Pure net premiums cover the claims only on average. The safety loading raises them so that, for a portfolio of
    ${policies} = ${safety.policies} identical, independent contracts, they suffice with probability ${percentInBoth(safety.confidence)}.
    By the normal approximation, with the standard normal quantile ${quantile} = ${numberInBoth(quantileOf(safety), 10)}, the mean gain on a
    contract must be this many standard deviations of its loss:`,
    rich`Чистых нетто-взносов хватает на выплаты лишь в среднем. Рисковая надбавка увеличивает их так, чтобы по портфелю из
    ${policies} = ${safety.policies} однотипных независимых договоров они были достаточны с вероятностью ${percentInBoth(safety.confidence)}.
    В нормальном приближении с квантилем стандартного нормального распределения ${quantile} = ${numberInBoth(quantileOf(safety), 10)} средний доход по договору должен
    составлять следующую долю стандартного отклонения убытка:`,
  );
  writer.equation(spread, divide(quantile, sqrt(policies)));
  const body = realisedBenefits(setting);
  if (usesRisks(setting.tariff.programme))
    writer.say(
      rich`Here the time of death means the time ${t} at which the contract ends early, from any cause. Given that time, the mean present value of the benefits is`,
      rich`Здесь под моментом смерти понимается момент ${t} досрочного прекращения договора по любой причине. При заданном ${t} средняя современная стоимость выплат равна`,
    );
  else
    writer.say(
      rich`If death occurs at time ${t}, the present value of the benefits is`,
      rich`Если смерть наступает в момент ${t}, современная стоимость выплат равна`,
    );
  writer.equation(benefitsGiven, body);
  if (usesRisks(setting.tariff.programme)) deriveSpreadOfRisks(setting);
}

/** Prints the loss, its moments and the loaded net rate. `pure` are the rates that there would be without the loading. */
export function deriveLoadedRate(
  setting: ProgrammeSetting,
  equivalence: Equivalence,
  pure: { net: Expr; gross: Expr },
  loaded: Sym,
): void {
  const { writer } = setting;
  const { mode, factor, kept, refunds } = equivalence;
  const ofTime = (base: string) => symbol(ofMode(base, mode, { brackets: [t] }), t);
  const [L, J] = [symbol(ofMode('L', mode)), symbol(ofMode('J', mode))];
  const [loss, income, refunded] = [ofTime('L'), ofTime('J'), ofTime('U')];
  const dates = premiumDates(setting, mode);
  const premiums =
    mode === 'single'
      ? constant(1)
      : defineFirstPayments({ ...setting, risk: '' }, dates, (year) => setting.growth(subtract(year, 1)))(
          min(paymentsIn(dates, g), paymentsWithin(dates, t)),
        );
  const withRefund = refunds.length > 0;
  if (withRefund) {
    const body = realisedBenefits(setting, mode);
    writer.say(
      rich`For premiums of 1, the refund on death at time ${t} is worth`,
      rich`При единичных взносах современная стоимость их возврата в случае смерти в момент ${t} равна`,
    );
    writer.equation(refunded, body);
  }
  writer.say(
    rich`At the pure net rate the insurer’s loss on a contract is`,
    rich`При чистой нетто-ставке убыток страховщика по договору равен`,
  );
  writer.equation(
    loss,
    subtract(add(benefitsGiven, withRefund ? multiply(pure.gross, refunded) : 0), multiply(pure.net, premiums)),
    ...(mode === 'instalments'
      ? [
          [
            ceil(t),
            rich`${t} rounded up to a whole number`,
            rich`результат округления ${t} вверх до целого числа`,
          ] as const,
        ]
      : []),
  );

  const centred = (of: Sym, centre: Sym) => (time: Expr) => subtract(at(of, time), centre);
  const [meanLoss, lossVariance] = [mean(L), variance(L)];
  const lossMoments: [Sym, Expr][] = [
    [meanLoss, meanOf(setting, (time) => at(loss, time))],
    [
      lossVariance,
      add(
        meanOf(setting, (time) => power(centred(loss, meanLoss)(time), 2)),
        usesRisks(setting.tariff.programme) ? spreadOfRisks : 0,
      ),
    ],
  ];
  if (mode === 'single' && !withRefund) {
    writer.say(
      rich`The loss depends on the random time of death; its mean and variance are`,
      rich`Убыток зависит от случайного момента смерти; его математическое ожидание и дисперсия равны`,
    );
    writer.equationList(lossMoments, ...MOMENT_MEANINGS, ...meanMeanings(setting));
    writer.say(
      rich`So the net rate with the safety loading is`,
      rich`Отсюда нетто-ставка с рисковой надбавкой равна`,
    );
    writer.equation(loaded, add(pure.net, multiply(spread, sqrt(lossVariance))));
    return;
  }

  const [meanIncome, incomeVariance, together] = [mean(J), variance(J), covariance(L, J)];
  writer.say(
    rich`Each unit added to the rate lowers that loss by`,
    rich`Каждая единица надбавки к ставке уменьшает этот убыток на величину`,
  );
  writer.equation(income, withRefund ? subtract(premiums, multiply(divide(factor, kept), refunded)) : premiums);
  writer.say(
    rich`Both depend on the random time of death; their means, variances and covariance are`,
    rich`Обе величины зависят от случайного момента смерти; их математические ожидания, дисперсии и ковариация равны`,
  );
  writer.equationList(
    [
      ...lossMoments,
      [meanIncome, meanOf(setting, (time) => at(income, time))],
      [incomeVariance, meanOf(setting, (time) => power(centred(income, meanIncome)(time), 2))],
      [
        together,
        meanOf(setting, (time) => multiply(centred(loss, meanLoss)(time), centred(income, meanIncome)(time))),
      ],
    ],
    ...MOMENT_MEANINGS,
    COVARIANCE_MEANING,
    ...meanMeanings(setting),
  );
  const gain = withRefund ? multiply(factor, subtract(1, divide(add(...refunds), kept))) : factor;
  const root = sqrt(
    add(
      power(multiply(spread, together), 2),
      multiply(lossVariance, subtract(power(gain, 2), multiply(power(spread, 2), incomeVariance))),
    ),
  );
  const margin = symbol(ofMode('Δ', mode));
  writer.say(
    rich`The variance of the loss itself depends on the loading, so the condition that premiums suffice is a quadratic equation in the loading. Its root, and the net rate with the safety loading, are`,
    rich`Дисперсия убытка сама зависит от надбавки, поэтому условие достаточности взносов приводит к квадратному уравнению относительно надбавки. Его корень и нетто-ставка с рисковой надбавкой равны`,
  );
  writer.equationList([
    [
      margin,
      cases(
        [when(lossVariance, '=', 0, 0)],
        divide(multiply(spread, lossVariance), add(multiply(spread, together), root)),
      ),
    ],
    [loaded, add(pure.net, margin)],
  ]);
}
