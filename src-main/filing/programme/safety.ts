import { isDeferred } from '../../benefits/annuity';
import type { PremiumMode } from '../../benefits/benefit';
import { yearMeaning } from '../../benefits/death-claims';
import { countOf } from '../../benefits/periodic-payments';
import { defineFirstPayments, paymentsWithin } from '../../benefits/realised';
import { rich } from '../../document/rich';
import type { Meaning } from '../../document/writer';
import {
  add,
  at,
  cases,
  ceil,
  constant,
  differential,
  divide,
  min,
  multiply,
  power,
  sqrt,
  stieltjes,
  subtract,
  sum,
  symbol,
  when,
  type Expr,
  type Notation,
  type Sym,
} from '../../formula/expression';
import { g, r, t } from '../../formula/symbols';
import { leastCommonMultiple } from '../../numeric/divisors';
import { quantileOf } from '../../pricing/safety';
import type { Safety } from '../../product/justification-schema';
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
import type { ProgrammeSetting } from './setting';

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

const outlastsTerm = ({ programme }: ProgrammeSetting['tariff']): boolean =>
  programme.benefits.some(isDeferred);

/** The parts into which a year must be cut so that no payment's date falls inside one. */
const periodsOf = ({ tariff, basis, columns }: ProgrammeSetting): number =>
  leastCommonMultiple(
    [
      ...[basis.deathPayment, ...tariff.programme.benefits].map((it) => 'perYear' in it && it.perYear),
      ...columns.map(({ frequency }) => frequency),
    ].filter((perYear) => typeof perYear === 'number'),
  );

/** The mean of a function of the time of death. */
function meanOf(setting: ProgrammeSetting, value: (time: Expr) => Expr): Expr {
  const { tariff, survival, term, horizon } = setting;
  const [periods, years] = [periodsOf(setting), outlastsTerm(tariff) ? horizon : term];
  const { counts, year, radix } = survival;
  const start = counts ? subtract(year, 1) : 0;
  const overPeriod = (measure: Expr) =>
    stieltjes(
      t,
      add(start, divide(subtract(r, 1), periods)),
      add(start, divide(r, periods)),
      value(t),
      measure,
    );
  const overYear = periods > 1 ? sum(r, 1, periods, overPeriod(t)) : stieltjes(t, start, year, value(t), t);
  const within = counts
    ? sum(year, 1, years, multiply(divide(survival.dying(start), radix), overYear))
    : sum(r, 1, multiply(periods, years), overPeriod(subtract(1, survival.alive(t))));
  return outlastsTerm(tariff)
    ? within
    : add(within, multiply(value(add(term, 1)), divide(survival.alive(term), radix)));
}

/** Explains what `meanOf` prints. */
function meanMeanings(setting: ProgrammeSetting): Meaning[] {
  const { tariff, term, survival } = setting;
  const dying: Meaning = [
    differential(subtract(1, survival.alive(t))),
    rich`the probability of death in the instant after time ${t}; the upright d is a differential, not a number of deaths`,
    rich`вероятность смерти в бесконечно малом промежутке после момента ${t}; прямая буква d — знак дифференциала, а не число умерших`,
  ];
  const interval: Meaning = [
    r,
    'the number of an interval between neighbouring dates on which payments may fall',
    'номер интервала между соседними возможными датами платежей',
  ];
  const outlived: Meaning = [
    add(term, 1),
    'a notional time of death that stands for survival to the end of the term',
    'условный момент смерти, которым обозначено дожитие до окончания срока',
  ];
  const indices = survival.counts
    ? [yearMeaning(setting), ...(periodsOf(setting) > 1 ? [interval] : [])]
    : [interval, dying];
  return outlastsTerm(tariff) ? indices : [...indices, outlived];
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
  writer.say(
    rich`If death occurs at time ${t}, the present value of the benefits is`,
    rich`Если смерть наступает в момент ${t}, современная стоимость выплат равна`,
  );
  writer.equation(benefitsGiven, body);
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
      : defineFirstPayments(
          { writer, risk: '' },
          dates,
        )(min(multiply(g, countOf(dates)), paymentsWithin(dates, t)));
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
    [lossVariance, meanOf(setting, (time) => power(centred(loss, meanLoss)(time), 2))],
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
