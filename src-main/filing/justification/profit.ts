import { rich, series, type Part } from '../../document/rich';
import { at } from '../../formula/expression';
import { f, p } from '../../formula/symbols';
import { testOf, type ProfitYear, type Test } from '../../justification/profit';
import { profitOf, type Profit } from '../../justification/profit-measures';
import { lastOf } from '../../numeric/lists';
import type { ProfitTest } from '../../product/justification-schema';
import { words, type Words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { money } from '../money';
import {
  claimsOf,
  column,
  curve,
  headOf,
  moneyDecimals,
  span,
  writeByYear,
  type JustificationPart,
  type Subject,
} from './parts';
import { explainProfit } from './profit-method';
import { PROFIT_COLUMNS, PROFIT_SYMBOLS } from './profit-symbols';

const title = words('Profit test', 'Тест прибыльности');

const { profit, earned, required, value, margin } = PROFIT_SYMBOLS;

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

export const profitPart: JustificationPart = { title, explain: explainProfit, report };
