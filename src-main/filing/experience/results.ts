// What a study found: its figures by age band, its chart and its tests of fit.

import type { Chart, ChartSeries } from '../../document/chart';
import { joined } from '../../document/inputs';
import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { agesIn, forceOf, type Force, type StudyRates } from '../../experience/rates';
import { bandsOf, CONFIDENCE, testsOfFit, type Band } from '../../experience/statistics';
import type { Study } from '../../mortality/study';
import { inBoth, labelIn, words, type Label, type Language } from '../../text/language';
import { fixed, percentInBoth } from '../../text/numbers';

export interface Subject {
  study: Omit<Study, 'method'>;
  /** Absent where the data cannot give rates; the totals are then still shown. */
  rates: StudyRates | undefined;
  name: Label;
  risk: boolean;
}

const captioned = (en: string, ru: string, { name }: Subject) =>
  joined(
    words(`${en}: `, `${ru}: `),
    inBoth((language) => labelIn(name, language)),
  );

export function writeBands(writer: Writer, subject: Subject): void {
  const [{ study, rates, risk }, { language }] = [subject, writer];
  const { bands, total } = bandsOf(study, rates?.force);
  const perMille = (q: number) => fixed(1000 * q, 2, language);
  const compared = ({ events }: Band, expected: number | null) =>
    expected ? [fixed(expected, 1, language), fixed((100 * events) / expected, 0, language)] : ['—', '—'];
  const row = (band: Band, name = band.from === band.to ? String(band.from) : `${band.from}–${band.to}`) => [
    name,
    fixed(band.exposure, 1, language),
    fixed(band.events, Number.isInteger(total.events) ? 0 : 1, language),
    perMille(band.crude),
    `${perMille(band.low)}–${perMille(band.high)}`,
    ...(study.standard ? compared(band, band.expected) : []),
    ...(rates ? compared(band, band.fitted) : []),
  ];
  const pair = (en: string, ru: string) => [
    { heads: [words(en, ru), words('expected', 'ожидаемо')] },
    { heads: [words(en, ru), words('A/E, %', 'Ф/О, %')] },
  ];
  const crude = words('Crude rate, ‰', 'Наблюдаемая частота, ‰');
  const standard = study.standard
    ? words(
        rich` The standard table is “${labelIn(study.standard.name, language)}”.`,
        rich` Стандартная таблица — «${labelIn(study.standard.name, language)}».`,
      )
    : '';
  const own =
    rates && study.margin
      ? words(' The study’s rates are taken before their margin.', ' Результат исследования взят без надбавки.')
      : '';
  writer.table({
    caption: captioned('Actual against expected', 'Фактические и ожидаемые значения', subject),
    note: words(
      rich`A/E is the actual number over the expected one. The interval is the exact ${percentInBoth(CONFIDENCE)} one for a Poisson count.${standard}${own}`,
      rich`Ф/О — отношение фактического числа к ожидаемому. Доверительный интервал (${percentInBoth(CONFIDENCE)}) — точный, для распределения Пуассона.${standard}${own}`,
    ),
    columns: [
      { heads: [words('Ages', 'Возраст')], align: 'centre' },
      { heads: [words('Exposure, years', 'Экспозиция, лет')] },
      { heads: [risk ? words('Events', 'Число событий') : words('Deaths', 'Число смертей')] },
      { heads: [crude, words('estimate', 'оценка')] },
      { heads: [crude, words('interval', 'интервал')] },
      ...(study.standard ? pair('On the standard', 'По стандартной таблице') : []),
      ...(rates ? pair('On the study’s rates', 'По результату исследования') : []),
    ],
    rows: [...bands.map((band) => row(band)), row(total, writer.pick('All', 'Всего'))],
    dense: true,
  });
}

function chartOf({ study, rates }: Subject, language: Language): Chart {
  const say = (en: string, ru: string) => words(en, ru)[language];
  const seen = bandsOf(study).bands.filter(({ events }) => events > 0);
  const curve = (ages: readonly number[], force: Force) =>
    ages.map((age) => [age, force(age) < Infinity ? -Math.expm1(-force(age)) : NaN] as const);
  const ages = rates ? rates.qx.map((_, row) => rates.firstAge + row) : agesIn(study);
  const series: (ChartSeries | undefined)[] = [
    {
      name: say('Crude, by five years of age', 'Наблюдаемые, по пятилетним группам'),
      style: 'dots',
      colour: 1,
      points: seen.map(({ age, crude }) => [age, crude]),
    },
    {
      name: say('Their confidence intervals', 'Доверительные интервалы'),
      style: 'line',
      colour: 1,
      points: seen.flatMap(
        ({ age, low, high }) =>
          [
            [age, low],
            [age, high],
            [age, NaN],
          ] as const,
      ),
    },
    study.standard && {
      name: say('Standard table', 'Стандартная таблица'),
      style: 'dashed',
      colour: 2,
      points: curve(ages, forceOf(study.standard)),
    },
    rates && {
      name: study.margin
        ? say('The table, with its margin', 'Таблица с надбавкой')
        : say('The table', 'Полученная таблица'),
      style: 'line',
      colour: 0,
      points: rates.qx.map((q, row) => [rates.firstAge + row, q < 1 ? q : NaN]),
    },
  ];
  return {
    kind: 'plot',
    xLabel: say('Age', 'Возраст'),
    yLabel: say('q, log scale', 'q, логарифмическая шкала'),
    logarithmic: true,
    series: series.filter((it) => it !== undefined),
  };
}

export const writeChart = (writer: Writer, subject: Subject): void =>
  writer.figure(captioned('Rates by age', 'Частоты по возрастам', subject), chartOf(subject, writer.language));

export function writeTests(writer: Writer, subject: Subject): void {
  const [{ study, rates }, { language }] = [subject, writer];
  if (!rates) return;
  const tests = testsOfFit(study, rates);
  if (!tests)
    return writer.say(
      'The events are too few for tests of fit.',
      'Для проверки согласия событий слишком мало.',
    );
  const { groups, chiSquare, signs, runs } = tests;
  const chance = (p: number) => (p < 0.001 ? `< ${fixed(0.001, 3, language)}` : fixed(p, 3, language));
  const [value, freedom] = [fixed(chiSquare.value, 1, language), fixed(chiSquare.freedom, 1, language)];
  writer.table({
    caption: captioned('Tests of fit', 'Проверка согласия', subject),
    note: words(
      rich`Ages are pooled into ${groups} groups that each expect at least five events. A p below 0.05 speaks against the fit.`,
      rich`Возрасты объединены в группы (их число — ${groups}), в каждой из которых ожидается не менее пяти событий. Значение p меньше 0,05 говорит против согласия.`,
    ),
    columns: [
      { heads: [words('Test', 'Критерий')], align: 'left' },
      { heads: [words('Result', 'Результат')], align: 'left' },
      { heads: ['p'] },
    ],
    rows: [
      [
        writer.pick('Chi-square', 'Хи-квадрат'),
        writer.pick(`${value} on ${freedom} degrees of freedom`, `${value}; число степеней свободы ${freedom}`),
        chance(chiSquare.p),
      ],
      [
        writer.pick('Signs', 'Критерий знаков'),
        writer.pick(
          `${signs.positive} of ${groups} deviations are positive`,
          `положительных отклонений: ${signs.positive} из ${groups}`,
        ),
        chance(signs.p),
      ],
      [
        writer.pick('Groups of signs (Stevens)', 'Критерий серий (Стивенса)'),
        writer.pick(
          `runs of positive deviations: ${runs.positive}`,
          `серий положительных отклонений: ${runs.positive}`,
        ),
        chance(runs.p),
      ],
    ],
  });
}
