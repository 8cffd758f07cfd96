// A table is closed by killing everyone at its last age. That is harmless where it has run out, and ruinous where it was cut off.

import { EXTENDED_TO } from '../../mortality/extension';
import { lawYear } from '../../mortality/laws';
import type { Mortality } from '../../mortality/model';
import { closeTable, type Sex } from '../../mortality/table';
import { yearsOfPayments } from '../../pricing/discounting-by-term';
import type { SoldPolicy } from '../../pricing/quote';
import type { Tariff } from '../../pricing/tariff';
import { SEX_NAMES } from '../../product/names';
import { annuityWithBasis } from '../../product/own-terms';
import { words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { fieldOf, type Probe, type Rule } from '../finding';

const RUN_OUT = 0.2;

interface End {
  /** In the insured's own ages. */
  lastAge: number;
  /** The stated probability of death one year earlier. */
  q: number;
  isLaw: boolean;
}

function earlyEnds({ origin, adjustments: { ageShift = 0 }, omega }: Mortality): End[] {
  if ('law' in origin) {
    const last = Math.ceil(omega + ageShift) - 1;
    return [
      { lastAge: last - ageShift, q: last > 0 ? lawYear(origin.law, last - 1, 1).q : 1, isLaw: true },
    ].filter(({ q }) => q < RUN_OUT);
  }
  return (origin.blend ? [origin.blend.male, origin.blend.female] : [origin.table])
    .map(closeTable)
    .map((table) => ({ lastAge: table.omega - 1 - ageShift, q: table.qx.at(-2) ?? 1, isLaw: false }))
    .filter(({ q }) => q < RUN_OUT);
}

/** The years for which a life's survival matters under the main mortality, or under the annuity's own. */
function yearsFollowed({ tariff, cover }: SoldPolicy, life: number, inPayment: boolean): number {
  const { programme, basis } = tariff;
  if (life > 0 && programme.status === 'payer') return cover.frequency === 'single' ? 0 : cover.paying;
  return basis.inPayment?.mortality && !inPayment && !cover.lifelong
    ? cover.term
    : yearsOfPayments(programme, cover);
}

const probesOf =
  (ofLaws: boolean) =>
  (tariff: Tariff): Probe[] => {
    const own = [
      'programmes',
      tariff.index,
      'benefits',
      annuityWithBasis(tariff.programme),
      'basis',
      'mortality',
    ];
    return [tariff.basis.mortality, tariff.basis.inPayment?.mortality ?? new Map<Sex, Mortality>()].flatMap(
      (tables, inPayment) =>
        [...tables].flatMap(([sex, mortality]) =>
          earlyEnds(mortality)
            .filter(({ isLaw }) => isLaw === ofLaws)
            .map(({ lastAge, q }): Probe => {
              const [whose, before] = [SEX_NAMES[sex], percentInBoth(q, 2)];
              const path = inPayment ? [...own, sex] : fieldOf(tariff, 'basis', 'mortality', sex);
              const label = words('Extend the table by Kannisto’s law', 'Продлить таблицу по закону Каннисто');
              return {
                path,
                fix:
                  ofLaws || lastAge >= EXTENDED_TO
                    ? undefined
                    : { label, path: [...path, 'extension'], value: 'kannisto' },
                fails: ({ sold }) =>
                  sold.policy.lives.some(
                    (it, life) => it.sex === sex && it.age + yearsFollowed(sold, life, inPayment > 0) > lastAge,
                  ),
                message: (where) =>
                  words(
                    `Mortality (${whose.en}) stops at age ${lastAge}, though only ${before.en} die in the year before. It is closed there, so everyone is taken to die at ${lastAge}, and these rates are wrong: ${where.en}. ${ofLaws ? 'Raise the limiting age' : 'Extend the table by a law ("extension": "kannisto"), use a longer one'}, or end cover by that age.`,
                    `Смертность (${whose.ru}) задана только до возраста ${lastAge}, хотя годом раньше умирает лишь ${before.ru}. Таблица замкнута: считается, что в возрасте ${lastAge} умирают все, поэтому неверны ставки по программе ${where.ru}. ${ofLaws ? 'Повысьте предельный возраст' : 'Продлите таблицу по закону ("extension": "kannisto"), возьмите более длинную'} или заканчивайте страхование до этого возраста.`,
                  ),
              };
            }),
        ),
    );
  };

export const TABLE_END_RULES: Rule[] = [
  {
    code: 'table-ends-early',
    severity: 'error',
    title: words(
      'Cover reaches the last age of a table that was cut off',
      'Страхование достигает последнего возраста оборванной таблицы смертности',
    ),
    probes: probesOf(false),
  },
  {
    code: 'law-ends-early',
    severity: 'warning',
    title: words(
      'Cover reaches a low limiting age of a law of mortality',
      'Страхование достигает заниженного предельного возраста закона смертности',
    ),
    probes: probesOf(true),
  },
];
