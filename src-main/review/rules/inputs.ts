// Inputs that the formulas allow, and that are more likely a slip than a choice.

import { itemAt, sumOf } from '../../numeric/lists';
import { allExpenses } from '../../pricing/tariff';
import { allRates, type Interest } from '../../product/interest';
import { basesOf } from '../../product/mortality-sources';
import { riderName } from '../../product/names';
import { labelIn, words } from '../../text/language';
import { numberInBoth, percentInBoth } from '../../text/numbers';
import { problemIf, type Path } from '../../text/problem';
import { fieldOf, NOISE, type Remark, type Rule, type Sale } from '../finding';

/** A rate between nothing and the first of these was probably divided by 100 twice. */
const INTEREST = { least: 0.002, most: 0.3 };
const MOST_SHARE = 0.9;
const LEAST_CLAIMS = 10;

function interestRemarks(interest: Interest | undefined, path: Path): Remark[] {
  const odd = (interest === undefined ? [] : allRates(interest)).find(
    (it) => it !== 0 && (it < INTEREST.least || it > INTEREST.most),
  );
  const shown = percentInBoth(odd ?? 0);
  return problemIf(
    odd !== undefined,
    path,
    words(
      `Interest of ${shown.en} a year is implausible. Check the unit: every rate depends on it.`,
      `Доходность ${shown.ru} годовых неправдоподобна. Проверьте единицы измерения: от нее зависят все результаты.`,
    ),
  );
}

/** What the loading and expenses take in the first policy year, apart from those on claims. */
function firstYearCharges({ sold: { tariff, policy }, reserving }: Sale): number {
  const { share, expenses } = tariff.loading;
  const bases = { premium: reserving.paidBefore(1), sum: policy.sum, policy: 1, claim: 0 };
  return share * bases.premium + sumOf(expenses, ({ base, byYear }) => bases[base] * itemAt(byYear, 0));
}

export const INPUT_RULES: Rule[] = [
  {
    code: 'implausible-interest',
    severity: 'warning',
    title: words('A rate of interest is unusual', 'Необычная норма доходности'),
    ofProduct: ({ product }) => [
      ...basesOf(product).flatMap(({ path, basis }) => interestRemarks(basis?.interest, [...path, 'interest'])),
      ...interestRemarks(product.reserveBasis?.interest, ['reserveBasis', 'interest']),
      ...(['earnedInterest', 'reserveInterest'] as const).flatMap((field) =>
        interestRemarks(product.profitTest?.[field], ['profitTest', field]),
      ),
    ],
  },
  {
    code: 'implausible-loading',
    severity: 'warning',
    title: words('The loading is unusually high', 'Необычно высокая нагрузка'),
    ofProduct: ({ pricing }) =>
      pricing.tariffs.flatMap((tariff) =>
        tariff.loadings.flatMap(({ share }, place) =>
          problemIf(
            share > MOST_SHARE,
            fieldOf(tariff, 'loading', ...(place > 0 ? ['variants', place - 1] : []), 'share'),
            words(
              `A loading of ${percentInBoth(share).en} leaves under a tenth of the premium for the benefits.`,
              `При нагрузке ${percentInBoth(share).ru} на выплаты остается меньше десятой части взноса.`,
            ),
          ),
        ),
      ),
  },
  {
    code: 'first-year-charges',
    severity: 'warning',
    title: words('The first year’s charges exceed its premiums', 'Расходы первого года превышают его взносы'),
    probes: (tariff) =>
      allExpenses(tariff).length === 0
        ? []
        : [
            {
              path: fieldOf(tariff, 'loading', 'expenses'),
              fails: (sale) => firstYearCharges(sale) > (1 + NOISE) * sale.reserving.paidBefore(1),
              message: (where) =>
                words(
                  `The first year’s loading and expenses are more than its premiums in ${where.en}. A policy that is given up early never repays them.`,
                  `Нагрузка и расходы первого года превышают взносы этого года по программе ${where.ru}. При раннем расторжении они не окупятся.`,
                ),
            },
          ],
  },
  {
    code: 'few-claims',
    severity: 'warning',
    title: words(
      'A rider expects too few claims for Method (I)',
      'Для Методики (I) ожидается слишком мало страховых случаев',
    ),
    ofProduct: ({ product }) =>
      (product.riders ?? []).flatMap((rider, place) => {
        const [claims, name] = [rider.contracts * rider.probability, riderName(rider)];
        return problemIf(
          claims < LEAST_CLAIMS,
          ['riders', place, 'contracts'],
          words(
            `The rider “${labelIn(name, 'en')}” expects ${numberInBoth(claims, 3).en} claims a year. Method (I) rests on a normal approximation, which needs at least ${LEAST_CLAIMS}, so its margin is unreliable.`,
            `По риску «${labelIn(name, 'ru')}» ожидаемое число случаев в год — ${numberInBoth(claims, 3).ru}. Методика (I) опирается на нормальное приближение, для которого нужно не меньше ${LEAST_CLAIMS}, поэтому надбавка ненадежна.`,
          ),
        );
      }),
  },
];
