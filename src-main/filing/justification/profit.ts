import { rich, series, type Part } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import { add, at, ceil, divide, multiply, power, subtract, sum, type Expr } from '../../formula/expression';
import { f, p } from '../../formula/symbols';
import { testOf, type ProfitYear, type Test } from '../../justification/profit';
import { profitOf, type Profit } from '../../justification/profit-measures';
import { lastOf } from '../../numeric/lists';
import type { ProfitTest } from '../../product/justification-schema';
import { EXPENSE_BASE_NAMES, expenseName } from '../../product/names';
import { productFor } from '../../product/own-terms';
import { riskUseOf, usesRisks } from '../../product/risk-use';
import type { Product } from '../../product/schema';
import { inBoth, words, type Words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { valuesText } from '../basis/loading';
import { money } from '../money';
import {
  claimsOf,
  column,
  curve,
  headOf,
  moneyDecimals,
  periodEnd,
  periodGrowth,
  SHORT_PERIOD,
  span,
  writeByYear,
  type JustificationPart,
  type Subject,
} from './parts';
import { EXPECTED_RISKS, PROFIT_COLUMNS, PROFIT_SYMBOLS } from './profit-symbols';

const title = words('Profit test', 'Тест прибыльности');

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

function explain(writer: Writer, product: Product, broken: boolean): void {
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

function conclusions(
  { npv, margin: share, irr, irrNote, paybackYear, shareForTarget }: Profit,
  test: ProfitTest,
  decimals: number,
): Part {
  const target = percentInBoth(test.targetMargin ?? 0);
  const said: (Words<Part> | undefined)[] = [
    words(
      rich`The margin is ${percentInBoth(share, 4)}, and the present value of profit ${money(npv, decimals)}.`,
      rich`Маржа равна ${percentInBoth(share, 4)}, современная стоимость прибыли — ${money(npv, decimals)}`,
    ),
    irr === null || irrNote
      ? irrNote
      : words(
          rich`The internal rate of return is ${percentInBoth(irr, 4)}.`,
          rich`Внутренняя норма доходности равна ${percentInBoth(irr, 4)}.`,
        ),
    paybackYear === null
      ? words('The contract does not pay back.', 'Договор не окупается.')
      : words(
          rich`The contract pays back in year ${paybackYear}.`,
          rich`Договор окупается на ${paybackYear}-м году страхования.`,
        ),
    shareForTarget === null
      ? words(
          rich`No loading reaches the target margin of ${target}.`,
          rich`Целевая маржа ${target} не достигается ни при какой нагрузке.`,
        )
      : shareForTarget === undefined
        ? undefined
        : shareForTarget === 0
          ? words(
              rich`With the same expenses, the target margin of ${target} needs no loading ${f}.`,
              rich`При тех же расходах целевая маржа ${target} достигается и без доли нагрузки ${f}.`,
            )
          : words(
              rich`The target margin of ${target} is reached with a loading ${f} of ${percentInBoth(shareForTarget, 4)} or more.`,
              rich`Целевая маржа ${target} достигается при доле нагрузки ${f} не ниже ${percentInBoth(shareForTarget, 4)}.`,
            ),
  ];
  return series(
    said.flatMap((it) => (it ? [words(rich`${it.en}`, rich`${it.ru}`)] : [])),
    ' ',
  );
}

/** The bonus on one contract that stays in force. */
function writeBonuses(subject: Subject, years: readonly ProfitYear[], test: Test): void {
  const { writer } = subject;
  if (!years.some(({ bonus }) => bonus > 0)) return;
  const rate = percentInBoth(test.earnedInterest);
  let total = 0;
  writer.say(
    rich`Table ${writer.nextTable} illustrates the bonus on one contract that stays in force. It is not guaranteed: it depends on the interest really earned, and may be nothing.`,
    rich`В таблице ${writer.nextTable} приведен пример дополнительного инвестиционного дохода по одному действующему договору. Этот доход не гарантируется: он зависит от фактической доходности инвестиций и может оказаться нулевым.`,
  );
  writeByYear(
    subject,
    words(
      'An illustration of the bonus (not guaranteed)',
      'Пример дополнительного инвестиционного дохода (не гарантируется)',
    ),
    { head: p, first: 1 },
    [
      { heads: [words('For the year', 'За год')], values: years.map(({ bonus }) => bonus) },
      {
        heads: [words('So far, without interest', 'Нарастающим итогом, без процентов')],
        values: years.map(({ bonus }) => (total += bonus)),
      },
    ],
    words(rich`RUB, if ${rate} a year is earned`, rich`В рублях, при доходности ${rate} годовых`),
  );
}

function report(subject: Subject) {
  const { writer, priced, product } = subject;
  const test = testOf(product);
  if (!test) return [];
  const result = profitOf(priced, test);
  const of = (key: keyof ProfitYear) => result.years.map((year) => year[key]);
  let total = 0;
  const accumulated = result.years.map(
    (year) => (total += year.profit / (1 + test.requiredReturn) ** year.time),
  );
  writer.say(conclusions(result, test, moneyDecimals(priced.policy.sum)));
  if (!subject.inFull)
    writer.say(
      rich`Figure ${writer.nextFigure} shows each year’s profit, and Table ${writer.nextTable} how it arises.`,
      rich`Прибыль по годам страхования показана на рисунке ${writer.nextFigure}, ее расчет — в таблице ${writer.nextTable}.`,
    );
  writer.figure(words('The profit signature', 'Прибыль по годам страхования'), {
    kind: 'plot',
    xLabel: writer.pick('Policy year', 'Год страхования'),
    yLabel: writer.pick('RUB', 'руб.'),
    series: [
      ...curve(writer.pick('The year’s profit', 'Прибыль за год'), 'bars', result.signature, 1),
      ...curve(
        writer.pick('Cumulative, discounted', 'Дисконтированная, нарастающим итогом'),
        'line',
        accumulated,
        1,
      ),
    ],
  });
  writeByYear(
    subject,
    words('The profit year by year', 'Расчет прибыли по годам'),
    { head: p, first: 1 },
    [
      {
        heads: [words('In force at the start', 'Доля договоров, действующих на начало года')],
        values: of('inForce'),
        decimals: 6,
      },
      ...PROFIT_COLUMNS.map(([name, key, en, ru]) => ({ heads: headOf(name, en, ru), values: of(key) })),
      { heads: headOf(profit, 'Profit', 'Прибыль'), values: of('profit') },
    ],
    words(
      'RUB, for each contract issued, allowing for the chance that it is still in force',
      'В рублях на один заключенный договор, с учетом вероятности его сохранения',
    ),
  );
  writeBonuses(subject, result.years, test);
  const claims = claimsOf(
    subject,
    title,
    [
      ...PROFIT_COLUMNS.map(([name, key]) => [name, column(of(key), 1)] as const),
      [earned, test.earnedInterest],
      [required, test.requiredReturn],
      [span, lastOf(result.years).time],
    ],
    [...result.signature.map((amount, year) => [at(profit, year + 1), amount] as const), [value, result.npv]],
  );
  const { gross } = priced.premiums;
  const last = lastOf(claims);
  return gross > 0
    ? [...claims, { ...last, expr: margin, value: result.margin, unit: (last.unit ?? 1) / gross }]
    : claims;
}

export const profitPart: JustificationPart = { title, explain, report };
