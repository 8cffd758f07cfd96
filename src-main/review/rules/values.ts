// What each policy's reserves, surrender values and profit say of the product.

import { isLoss } from '../../justification/margin-shades';
import { profitTester, profitValue, testOf } from '../../justification/profit';
import { lastAnniversary } from '../../justification/reserves';
import { range, sumOf } from '../../numeric/lists';
import type { SoldPolicy } from '../../pricing/quote';
import type { Tariff } from '../../pricing/tariff';
import { programmeName } from '../../product/names';
import { isDeferred } from '../../product/own-terms';
import type { Programme } from '../../product/schema';
import { words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { problemIf, type Path } from '../../text/problem';
import { NOISE, type Probe, type Rule } from '../finding';

const own = ({ index }: Tariff, ...path: Path): Path => ['programmes', index, ...path];

const anniversaries = (sold: SoldPolicy): number[] => range(1, lastAnniversary(sold));

/** It builds up money that a policyholder who leaves has a claim to. */
const saves = ({ benefits }: Programme): boolean =>
  benefits.some((it) => it.kind === 'survival' || it.kind === 'fixed-date' || isDeferred(it));

export const VALUE_RULES: Rule[] = [
  {
    code: 'negative-reserve',
    severity: 'warning',
    title: words('A net reserve is below zero', 'Нетто-резерв принимает отрицательные значения'),
    probes: (tariff) => [
      {
        path: own(tariff, 'payingTerms'),
        fails: ({ sold, reserving }) =>
          sold.cover.frequency !== 'single' &&
          anniversaries(sold).some((it) => reserving.net(reserving.worthAt(it)) < -NOISE * sold.policy.sum),
        message: (where) =>
          words(
            `The net reserve falls below zero in ${where.en}. Cover then runs ahead of the premiums, and a policyholder who leaves does not pay for it. Shorten the paying term.`,
            `Нетто-резерв становится отрицательным по программе ${where.ru}. Покрытие опережает взносы, и при расторжении часть его останется неоплаченной. Сократите срок уплаты взносов.`,
          ),
      },
    ],
  },
  {
    code: 'premiums-exceed-benefits',
    severity: 'warning',
    title: words(
      'The premiums add up to more than is paid on survival',
      'Сумма взносов превышает выплату по дожитию',
    ),
    probes(tariff) {
      const amounts = tariff.programme.benefits.flatMap(({ kind, amount = 1 }) =>
        kind === 'survival' ? amount : [],
      );
      const probe: Probe = {
        path: own(tariff, 'ages', 'to'),
        fails: ({ sold, reserving }) =>
          reserving.paidBefore(sold.cover.term) > (sumOf(amounts, (it) => it) + NOISE) * sold.policy.sum,
        message: (where) =>
          words(
            `The gross premiums add up to more than is paid on survival in ${where.en}. Those who save get back less than they put in. Narrow the ages or terms, or lower the loading.`,
            `Сумма брутто-взносов превышает выплату по дожитию по программе ${where.ru}. Доживший получит меньше, чем внес. Сузьте возрасты или сроки либо снизьте нагрузку.`,
          ),
      };
      return amounts.length > 0 ? [probe] : [];
    },
  },
  {
    code: 'surrender-exceeds-reserve',
    severity: 'warning',
    title: words('A surrender value is above the net reserve', 'Выкупная сумма превышает нетто-резерв'),
    probes(tariff) {
      const probe: Probe = {
        path: own(tariff, 'surrender'),
        fails: ({ sold, reserving }) =>
          anniversaries(sold).some(
            (it) =>
              it < sold.cover.term &&
              reserving.surrender(it) >
                Math.max(0, reserving.net(reserving.worthAt(it))) + NOISE * sold.policy.sum,
          ),
        message: (where) =>
          words(
            `A surrender value is above the net reserve in ${where.en}. The rate does not pay for that, so each such surrender is a loss.`,
            `Выкупная сумма превышает нетто-резерв по программе ${where.ru}. В тарифе это не учтено, поэтому каждое такое расторжение приносит убыток.`,
          ),
      };
      return tariff.programme.surrender ? [probe] : [];
    },
  },
  {
    code: 'no-surrender-values',
    severity: 'warning',
    title: words('A savings programme has no surrender values', 'В накопительной программе нет выкупных сумм'),
    ofProduct: ({ pricing }) =>
      pricing.tariffs.flatMap((tariff) =>
        problemIf(
          saves(tariff.programme) && !tariff.programme.surrender,
          own(tariff, 'surrender'),
          words(
            `“${programmeName(tariff.programme)}” saves, but has no surrender values, so a policyholder who leaves loses all that was paid.`,
            `Программа «${programmeName(tariff.programme)}» накопительная, но выкупные суммы не заданы: при расторжении страхователь потеряет все уплаченное.`,
          ),
        ),
      ),
  },
  {
    code: 'loss',
    severity: 'warning',
    title: words('Some rates make a loss in the profit test', 'Часть ставок убыточна в тесте прибыльности'),
    probes(tariff, { product }) {
      const test = testOf(product);
      if (!test) return [];
      const yearsOf = profitTester(tariff, test);
      let lowest = 0;
      const probe: Probe = {
        path: ['profitTest'],
        fails({ sold }) {
          const { margin } = profitValue(yearsOf(sold), test);
          lowest = Math.min(lowest, margin);
          return isLoss(margin);
        },
        message: (where) =>
          words(
            `The profit test shows a loss in ${where.en}; the margin is as low as ${percentInBoth(lowest, 3).en}. Those rates do not earn the required return.`,
            `Тест прибыльности показывает убыток по программе ${where.ru}; маржа опускается до ${percentInBoth(lowest, 3).ru}. Эти ставки не обеспечивают требуемой доходности.`,
          ),
      };
      return [probe];
    },
  },
];
