// The assumptions and formulas of the profit test, printed once for all programmes.

import { rich, type Part } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import { add, at, ceil, divide, multiply, power, subtract, sum, type Expr } from '../../formula/expression';
import { p } from '../../formula/symbols';
import { testOf, type Test } from '../../justification/profit';
import { EXPENSE_BASE_NAMES, expenseName } from '../../product/names';
import { productFor } from '../../product/own-terms';
import { riskUseOf, usesRisks } from '../../product/risk-use';
import type { Product } from '../../product/schema';
import { inBoth, words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { valuesText } from '../basis/loading';
import { periodEnd, periodGrowth, SHORT_PERIOD, span } from './parts';
import { EXPECTED_RISKS, PROFIT_SYMBOLS } from './profit-symbols';

const {
  premiums,
  expenses,
  benefits,
  surrenders,
  reserve,
  profit,
  bonuses,
  present,
  earned,
  required,
  value,
  margin,
} = PROFIT_SYMBOLS;

const AS_FILED = words(
  'as filed: the itemised expenses, and the loading f less the profit in its structure',
  'как в тарифе: расходы по статьям и доля нагрузки f за вычетом прибыли, выделенной в ее структуре',
);

function writeAssumptions(writer: Writer, test: Test, product: Product): void {
  const { programmes } = product;
  const optional = (value: unknown, row: () => [Part, Part]) => (value === undefined ? [] : [row()]);
  const lapses = test.lapses
    ? valuesText({ base: 'premium', byYear: test.lapses })
    : words('none', 'не учитываются');
  const rows: [Part, Part][] = [
    [
      words(rich`Interest earned, ${earned}`, rich`Ожидаемая доходность инвестиций, ${earned}`),
      percentInBoth(test.earnedInterest),
    ],
    [
      words('Valuation rate of interest', 'Норма доходности при расчете резервов'),
      test.reserveInterest === undefined
        ? words('the pricing rate', 'тарифная')
        : percentInBoth(test.reserveInterest),
    ],
    ...optional(test.reserveMortality, () => [
      words(
        'Mortality in reserves, relative to the pricing basis',
        'Смертность при расчете резервов относительно тарифной',
      ),
      percentInBoth(test.reserveMortality ?? 1),
    ]),
    [
      words(rich`Required return, ${required}`, rich`Требуемая доходность, ${required}`),
      percentInBoth(test.requiredReturn),
    ],
    [
      words('Expected mortality, relative to the pricing basis', 'Ожидаемая смертность относительно тарифной'),
      percentInBoth(test.mortalityFactor ?? 1),
    ],
    ...(programmes.some(usesRisks)
      ? [[EXPECTED_RISKS, percentInBoth(test.riskFactor ?? 1)] as [Part, Part]]
      : []),
    [
      programmes.some(
        (it) => it.status === 'payer' || riskUseOf(it, productFor(product, it).basis.risks).events.length > 0,
      )
        ? words(
            'Lapses at the year’s end, of contracts with no insured event',
            'Расторжения в конце года по договорам без страховых случаев',
          )
        : words('Lapses at the year’s end', 'Расторжения в конце года'),
      lapses,
    ],
    ...optional(test.earlyRepayment, () => [
      words(
        'Loans repaid early in a year, at the ends of its months',
        'Досрочное погашение кредитов за год (в конце месяцев)',
      ),
      valuesText({ base: 'premium', byYear: test.earlyRepayment ?? [] }),
    ]),
    ...optional(test.participation, () => [
      words(
        'Policyholder’s share of the excess interest',
        'Доля страхователя в дополнительном инвестиционном доходе',
      ),
      percentInBoth(test.participation ?? 0),
    ]),
    ...(test.expenses ?? []).map((expense, index): [Part, Part] => [
      rich`${expenseName(expense, index, undefined)} (${inBoth((language) => EXPENSE_BASE_NAMES[expense.base][language].toLowerCase())})`,
      valuesText(expense),
    ]),
  ];
  if (!test.expenses?.length)
    rows.push([words('Expenses', 'Расходы'), test.expenses ? words('none', 'не учитываются') : AS_FILED]);
  writer.table({
    caption: words('Assumptions of the profit test', 'Допущения теста прибыльности'),
    columns: [words('Assumption', 'Параметр'), words('Value', 'Значение')].map((head) => ({
      heads: [head],
      align: 'left',
    })),
    rows: rows.map((row) => row.map((cell) => writer.line(cell))),
  });
}

export function explainProfit(writer: Writer, product: Product, broken: boolean): void {
  const test = testOf(product);
  if (!test) return;
  writer.say(
    rich`The test sets the gross premium against the benefits and expenses expected on realistic assumptions (Table ${writer.nextTable}).`,
    rich`В тесте брутто-взнос сопоставляется с выплатами и расходами, ожидаемыми при реалистичных допущениях (таблица ${writer.nextTable}).`,
  );
  writeAssumptions(writer, test, product);
  const { reserveBasis } = product;
  const sameBasis =
    test.reserveInterest === reserveBasis?.interest &&
    (test.reserveMortality ?? 1) === (reserveBasis?.mortalityFactor ?? 1);
  if (reserveBasis && !sameBasis)
    writer.say(
      rich`The test holds reserves at its own valuation rate and on the pricing mortality. They differ from those on the product’s separate reserve basis.`,
      rich`Резервы в тесте рассчитаны по указанной в нем норме доходности и тарифной смертности. Они отличаются от резервов на отдельном резервном базисе продукта.`,
    );
  const shared: Meaning[] = test.participation
    ? [
        [
          bonuses,
          'the profit participation, paid at the year’s end on each contract in force at its start: the policyholder’s share of the interest earned above the pricing rate on the opening reserve and the net instalment then due',
          'дополнительный инвестиционный доход, выплачиваемый в конце года по договорам, действовавшим на его начало: доля страхователя в доходе сверх тарифной нормы, полученном на резерв начала года и нетто-взнос, причитающийся на эту дату',
        ],
      ]
    : [];
  if (broken) writer.say(SHORT_PERIOD);
  writer.say(
    rich`All amounts are for one contract issued, and payments are accumulated at ${earned} to the end of the year. The profit of policy year ${p} is`,
    rich`Все суммы даны в расчете на один заключенный договор; платежи учтены с процентами, начисленными по ставке ${earned} до конца года. Прибыль ${p}-го года страхования равна`,
  );
  writer.equation(
    profit,
    subtract(
      add(multiply(at(reserve, subtract(p, 1)), periodGrowth(earned, broken)), premiums),
      expenses,
      benefits,
      surrenders,
      ...shared.map(([it]) => it),
      reserve,
    ),
    [
      reserve,
      'the net reserve held at the year’s end, zero at issue',
      'нетто-резерв на конец года; в начале страхования равен нулю',
    ],
    [premiums, 'the premium income', 'взносы'],
    [expenses, 'the outgo on expenses', 'расходы'],
    [benefits, 'the outgo on benefits', 'страховые выплаты'],
    test.earlyRepayment
      ? [
          surrenders,
          'the outgo on surrenders and on refunds for loans repaid early',
          'выкупные суммы и возврат взносов при досрочном погашении кредитов',
        ]
      : [surrenders, 'the outgo on surrenders', 'выкупные суммы'],
    ...shared,
  );
  writer.say(
    rich`Over the contract’s ${span} years, the present value of profit and the margin are`,
    rich`Современная стоимость прибыли за все ${span} лет действия договора и маржа прибыли равны соответственно`,
  );
  const overYears = (term: Expr) => sum(p, 1, broken ? ceil(span) : span, term);
  writer.equationList(
    [
      [value, overYears(divide(profit, power(add(1, required), periodEnd(broken))))],
      [margin, divide(value, overYears(present))],
    ],
    [
      present,
      rich`the year’s premiums, each discounted at ${required} from its own due date to issue`,
      rich`взносы года, приведенные по ставке ${required} от дат их уплаты к началу страхования`,
    ],
  );
  writer.say(
    rich`The internal rate of return is the value of ${required} at which ${value} is zero. The payback year is the year from which the cumulative discounted profit stays at zero or above.`,
    rich`Внутренняя норма доходности — значение ${required}, при котором ${value} обращается в нуль. Год окупаемости — год, начиная с которого накопленная дисконтированная прибыль остается неотрицательной.`,
  );
}
