// One cause of death cannot be likelier than all of them, and a risk that is sold must be covered.

import type { Mortality } from '../../mortality/model';
import { riskRate } from '../../mortality/risks';
import type { Sex } from '../../mortality/table';
import { itemAt, remembered } from '../../numeric/lists';
import type { Insured } from '../../pricing/policy';
import type { Tariff } from '../../pricing/tariff';
import { riderName, SEX_NAMES } from '../../product/names';
import { riskOfBenefit } from '../../product/risk-use';
import { inBoth, labelIn, words, type Label } from '../../text/language';
import type { Path } from '../../text/problem';
import { fieldOf, NOISE, type Probe, type Rule } from '../finding';

/** It also gathers the ages at which the rate exceeds mortality, for the message. */
function probeOf(
  tariff: Tariff,
  name: Label,
  path: Path,
  rate: (sex: Sex, age: number, duration: number, q: number) => number,
): Probe {
  const [known, ages] = [new Map<string, number[]>(), new Map<Sex, [number, number]>()];
  const durationsOf = ({ sex, age }: Insured) =>
    remembered(known, `${sex} ${age}`, () =>
      (tariff.basis.mortality.get(sex) as Mortality)
        .life(age)
        .flatMap(({ q }, duration) =>
          rate(sex, age + duration, duration, q) > q * (1 + NOISE) ? duration : [],
        ),
    );
  return {
    path,
    fails({ sold }) {
      const insured = itemAt(sold.policy.lives, 0);
      const found = durationsOf(insured)
        .filter((it) => it < sold.cover.term)
        .map((it) => insured.age + it);
      const all = [...found, ...(ages.get(insured.sex) ?? [])];
      if (found.length > 0) ages.set(insured.sex, [Math.min(...all), Math.max(...all)]);
      return found.length > 0;
    },
    message(where) {
      const at = inBoth((language) =>
        [...ages]
          .map(([sex, span]) => `${SEX_NAMES[sex][language]} ${[...new Set(span)].join('–')}`)
          .join(', '),
      );
      return words(
        `“${labelIn(name, 'en')}” is likelier than death from all causes (${at.en}), so one of the two is wrong. This affects ${where.en}.`,
        `Риск «${labelIn(name, 'ru')}» вероятнее смерти по любой причине (${at.ru}), значит одна из двух оценок неверна. Это затрагивает программу ${where.ru}.`,
      );
    },
  };
}

export const CAUSE_RULE: Rule = {
  code: 'cause-exceeds-mortality',
  severity: 'warning',
  title: words(
    'A cause of death is likelier than death from all causes',
    'Отдельная причина смерти вероятнее смерти по любой причине',
  ),
  probes: (tariff, { product }) => [
    ...tariff.use.weighed.flatMap((place) => {
      const risk = itemAt(tariff.basis.risks, place);
      const path = fieldOf(tariff, 'basis', 'risks', place, 'rates');
      return risk.kind === 'cause'
        ? probeOf(tariff, risk.name, path, (...year) => riskRate(risk, ...year))
        : [];
    }),
    ...(product.riders ?? []).flatMap((rider, place) =>
      rider.risk === 'accident'
        ? probeOf(tariff, riderName(rider), ['riders', place, 'probability'], () => rider.probability)
        : [],
    ),
  ],
};

export const UNCOVERED_RULE: Rule = {
  code: 'risk-never-covered',
  severity: 'warning',
  title: words(
    'A risk is sold after the age at which its cover ends',
    'Риск включен в договор после возраста окончания покрытия',
  ),
  probes: (tariff) =>
    tariff.basis.risks.flatMap(({ id, name, toAge }): Probe | [] =>
      toAge === undefined || !tariff.programme.benefits.some((it) => riskOfBenefit(it) === id)
        ? []
        : {
            path: ['programmes', tariff.index, 'ages', 'to'],
            fails: ({ sold }) => itemAt(sold.policy.lives, 0).age >= toAge,
            message: (where) =>
              words(
                `Cover of “${labelIn(name, 'en')}” ends at age ${toAge}, so that benefit can never be paid in ${where.en}. Narrow the ages.`,
                `Покрытие по риску «${labelIn(name, 'ru')}» заканчивается в возрасте ${toAge}, поэтому выплата по нему невозможна: ${where.ru}. Сузьте возрасты.`,
              ),
          },
    ),
};
