import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { profitValue, profitYears, testOf } from '../../justification/profit';
import { sensitivityOf, type Effect } from '../../justification/sensitivity';
import { scenariosOf } from '../../product/defaults';
import type { Scenario } from '../../product/justification-schema';
import { FACTOR_NAMES } from '../../product/names';
import { usesRisks } from '../../product/risk-use';
import type { Product } from '../../product/schema';
import { words, type Words } from '../../text/language';
import { fixed, NO_BREAK_SPACE, percentSign, significant } from '../../text/numbers';
import { bold } from '../listing';
import { moneyDecimals, type JustificationPart, type Subject } from './parts';

function explain(writer: Writer, { profitTest }: Product): void {
  const profit = profitTest
    ? words(
        rich` The profit is tested differently: the premium stays as filed, and the change is made in the expected experience of the profit test. Lapses are not part of the pricing basis, so they affect only the profit.`,
        rich` Прибыль оценивается иначе: взнос остается прежним, а изменение вносится в допущения теста прибыльности. Расторжения не входят в тарифный базис и влияют только на прибыль.`,
      )
    : '';
  writer.say(
    rich`One assumption is changed at a time: interest by the stated number of percentage points, the others by the stated percentage of their value. The premium shown is the one that the changed pricing basis would call for.${profit}`,
    rich`Допущения изменяются поочередно: норма доходности — на указанное число процентных пунктов, остальные — на указанную долю своего значения. Приводится взнос, который потребовался бы при измененном тарифном базисе.${profit}`,
  );
}

function announce(writer: Writer, charts: number): void {
  const next = writer.nextFigure;
  const figures =
    charts > 1
      ? words(rich` and Figures ${next} and ${next + 1}`, rich` и на рисунках ${next} и ${next + 1}`)
      : charts > 0
        ? words(rich` and Figure ${next}`, rich` и на рисунке ${next}`)
        : '';
  writer.say(
    rich`The results are in Table ${writer.nextTable}${figures}.`,
    rich`Результаты приведены в таблице ${writer.nextTable}${figures}.`,
  );
}

function report({ writer, product, priced, inFull }: Subject) {
  const profitTest = testOf(product);
  const { language } = writer;
  const scenarios = scenariosOf(product).filter(
    ({ factor }) =>
      (factor !== 'lapses' || (profitTest?.lapses ?? profitTest?.earlyRepayment)) &&
      (factor !== 'risks' || usesRisks(priced.tariff.programme)),
  );
  const results = sensitivityOf(priced, profitTest, scenarios);
  const { gross } = priced.premiums;
  const base = profitTest && profitValue(profitYears(priced, profitTest), profitTest);
  const changeText = (factor: Scenario['factor'], change: number) =>
    (change > 0 ? '+' : '') +
    significant(100 * change, language) +
    (factor === 'interest' ? NO_BREAK_SPACE + writer.pick('pp', 'п. п.') : percentSign(language));
  const rise = (effect: Pick<Effect, 'gross'>) =>
    effect.gross === null || gross === 0 ? NaN : 100 * (effect.gross / gross - 1);
  const shown = (value: number | null | undefined, decimals = moneyDecimals(priced.policy.sum)) =>
    typeof value === 'number' && Number.isFinite(value) ? fixed(value, decimals, language) : '—';
  const figures = (effect: Omit<Effect, 'change'>) => [
    shown(effect.gross),
    shown(rise(effect), 2),
    ...(base ? [shown(effect.npv), shown(100 * (effect.margin ?? NaN), 2)] : []),
  ];
  const [premium, profit] = [
    words('Gross premium', 'Брутто-взнос'),
    words('Profit at the filed premium', 'Прибыль при прежнем взносе'),
  ];
  const tornado = (
    caption: Words,
    xLabel: string,
    value: (effect: Effect) => number,
    shownResults = results,
  ) => {
    const rows = shownResults.map(({ factor, down, up }) => ({
      label: `${FACTOR_NAMES[factor][language]} (${changeText(factor, down.change)}; ${changeText(factor, up.change)})`,
      values: [value(down), value(up)] as [number, number],
    }));
    const names: [string, string] = [writer.pick('Decrease', 'Снижение'), writer.pick('Increase', 'Рост')];
    // A chart without a bar is left out; a premium of zero, say, has no relative change.
    return rows.some(({ values }) => values.some(Boolean))
      ? [{ caption, chart: { kind: 'tornado' as const, xLabel, names, rows } }]
      : [];
  };
  const charts = [
    ...tornado(
      words('Sensitivity of the premium', 'Чувствительность взноса'),
      writer.pick('Change in the gross premium, %', 'Изменение брутто-взноса, %'),
      rise,
      results.filter(({ factor }) => factor !== 'lapses'),
    ),
    ...(base
      ? tornado(
          words('Sensitivity of the profit', 'Чувствительность прибыли'),
          writer.pick('Change in NPV, RUB', 'Изменение NPV, руб.'),
          ({ npv = NaN }) => npv - base.npv,
        )
      : []),
  ];
  if (!inFull) announce(writer, charts.length);
  writer.table({
    caption: words('Sensitivity to the assumptions', 'Чувствительность к допущениям'),
    columns: [
      { heads: [words('Assumption', 'Допущение')], align: 'left' },
      { heads: [words('Change', 'Изменение')], align: 'centre' },
      { heads: [premium, words('RUB', 'руб.')] },
      { heads: [premium, words('change, %', 'изменение, %')] },
      ...(base
        ? [
            { heads: [profit, words('NPV, RUB', 'NPV, руб.')] },
            { heads: [profit, words('margin, %', 'маржа, %')] },
          ]
        : []),
    ],
    rows: [
      [writer.pick('As filed', 'Базовый расчет'), '', ...figures({ gross, ...base })].map(bold),
      ...results.flatMap(({ factor, down, up }) =>
        [down, up].map((effect) => [
          FACTOR_NAMES[factor][language],
          changeText(factor, effect.change),
          ...figures(effect),
        ]),
      ),
    ],
  });
  for (const { caption, chart } of charts) writer.figure(caption, chart);
  return [];
}

export const sensitivityPart: JustificationPart = {
  title: words('Sensitivity', 'Анализ чувствительности'),
  explain,
  report,
};
