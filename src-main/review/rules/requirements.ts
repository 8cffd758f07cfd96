// Least death, survival and surrender amounts, from tables that the actuary entered.

import { lastAnniversary, leastOnDeath } from '../../justification/reserves';
import { itemAt, range } from '../../numeric/lists';
import {
  baseOf,
  REQUIRED_AMOUNTS,
  type Bounds,
  type Requirement,
  type RequirementRow,
} from '../../product/requirement-schema';
import { words } from '../../text/language';
import { NOISE, type Probe, type Rule, type Sale } from '../finding';

const lies = (value: number, { from = -Infinity, to = Infinity }: Bounds = {}): boolean =>
  value >= from && value <= to;

/** The rows that a policy must meet, or undefined if it is exempt. */
function rowsFor(
  { rows, keyRate = 0, exempt }: Requirement,
  { sold, reserving }: Sale,
): RequirementRow[] | undefined {
  const { tariff, policy, cover } = sold;
  if (
    exempt?.programmes?.includes(tariff.programme.id) ||
    reserving.paidBefore(1) >= (exempt?.premiumFrom ?? Infinity)
  )
    return undefined;
  const payment = cover.frequency === 'single' ? 'single' : 'instalments';
  return rows.filter(
    (row) =>
      lies(itemAt(policy.lives, 0).age, row.ages) &&
      lies(cover.term, row.terms) &&
      lies(keyRate, row.keyRate) &&
      (row.payment ?? payment) === payment,
  );
}

function meets(row: RequirementRow, { sold, reserving }: Sale): boolean {
  const { cover, policy } = sold;
  const enough = (amount: number, time: number) =>
    amount + NOISE * policy.sum >=
    row.multiple * reserving.paidBefore({ total: cover.term, paid: time, yearly: 1 }[baseOf(row)]);
  const last = Math.ceil(cover.term);
  if (row.amount === 'survival') return enough(reserving.benefits(reserving.worthAt(last)), last);
  const years = range(
    1,
    row.amount === 'death'
      ? Math.min(last, lastAnniversary(sold) + 1)
      : Math.min(last - 1, lastAnniversary(sold)),
  );
  return years
    .filter((year) => lies(year, row.years))
    .every((year) =>
      enough(row.amount === 'death' ? leastOnDeath(reserving, year - 1) : reserving.surrender(year), year),
    );
}

/** How a policy stands against one table: the amounts that fall short, if any row applies to it. */
export function outcomeUnder(
  requirement: Requirement,
  sale: Sale,
): 'exempt' | 'uncovered' | RequirementRow['amount'][] {
  const rows = rowsFor(requirement, sale);
  if (!rows) return 'exempt';
  return rows.length === 0 ? 'uncovered' : rows.filter((row) => !meets(row, sale)).map(({ amount }) => amount);
}

const SHORT = {
  death: words('The amount on death', 'Выплата на случай смерти'),
  survival: words('The amount on survival', 'Выплата по дожитию'),
  surrender: words('A surrender value', 'Выкупная сумма'),
};

export const REQUIREMENT_RULE: Rule = {
  code: 'requirement',
  severity: 'error',
  title: words(
    'Some rates do not meet a declared requirement',
    'Часть ставок не отвечает заявленным требованиям',
  ),
  probes: (_, { product }) =>
    (product.requirements ?? []).flatMap((requirement, place) =>
      REQUIRED_AMOUNTS.flatMap((amount): Probe | [] => {
        const own = { ...requirement, rows: requirement.rows.filter((row) => row.amount === amount) };
        if (own.rows.length === 0) return [];
        return {
          path: ['requirements', place, 'rows'],
          fails(sale) {
            const outcome = outcomeUnder(own, sale);
            return typeof outcome !== 'string' && outcome.length > 0;
          },
          message: (where) =>
            words(
              `${SHORT[amount].en} is below the least that “${requirement.name}” sets, in ${where.en}. Raise it, lower the premium, or stop selling those policies.`,
              `${SHORT[amount].ru} ниже минимума по таблице «${requirement.name}»: программа ${where.ru}. Повысьте выплату, снизьте взнос или исключите такие договоры.`,
            ),
        };
      }),
    ),
};
