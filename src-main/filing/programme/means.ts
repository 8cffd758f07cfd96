// The mean of a function of the time of death, as a formula.

import { yearMeaning } from '../../benefits/death-claims';
import { yearsBegun } from '../../benefits/policy-years';
import { rich } from '../../document/rich';
import type { Meaning } from '../../document/writer';
import {
  add,
  differential,
  divide,
  multiply,
  stieltjes,
  subtract,
  sum,
  type Expr,
} from '../../formula/expression';
import { r, t } from '../../formula/symbols';
import { leastCommonMultiple } from '../../numeric/divisors';
import { stepsOf } from '../../product/benefit-schema';
import { isDeferred } from '../../product/own-terms';
import type { ProgrammeSetting } from './setting';

const outlastsTerm = ({ programme }: ProgrammeSetting['tariff']): boolean =>
  programme.benefits.some(isDeferred);

/** The parts into which a year must be cut so that no payment's date falls inside one. */
const periodsOf = ({ tariff, basis, columns, broken, brokenPaying }: ProgrammeSetting): number =>
  leastCommonMultiple(
    [
      ...[basis.deathPayment, ...tariff.programme.benefits].map((it) => 'perYear' in it && it.perYear),
      ...columns.map(({ frequency }) => frequency),
      ...tariff.programme.benefits.map(stepsOf),
      (broken || brokenPaying) && 12,
    ].filter((perYear) => typeof perYear === 'number'),
  );

/** The mean of a function of the time of death. */
export function meanOf(setting: ProgrammeSetting, value: (time: Expr) => Expr): Expr {
  const { tariff, survival, term, horizon } = setting;
  const [periods, years] = [periodsOf(setting), outlastsTerm(tariff) ? horizon : yearsBegun(setting, term)];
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
    : add(within, multiply(value(add(term, 1)), divide(survival.alive(years), radix)));
}

/** Explains what `meanOf` prints. */
export function meanMeanings(setting: ProgrammeSetting): Meaning[] {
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
