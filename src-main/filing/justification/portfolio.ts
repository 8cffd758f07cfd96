import { rich, type Part } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { add, multiply, power, sqrt, subtract, sum, symbol } from '../../formula/expression';
import { j, k } from '../../formula/symbols';
import { portfolioRisk } from '../../justification/portfolio';
import { ruinAt } from '../../justification/total-claims';
import { itemAt, range } from '../../numeric/lists';
import type { Portfolio } from '../../product/justification-schema';
import { words, type Words } from '../../text/language';
import { fixed, numberInBoth, percentInBoth, significant } from '../../text/numbers';
import type { PlainClaim } from '../check';
import { contractsNotation, mean, MOMENT_MEANINGS, variance } from '../moment-symbols';
import { money } from '../money';
import { headOf } from './parts';

export const PORTFOLIO_TITLE = words(
  'The risk of a portfolio of one-year contracts',
  'Риск портфеля годовых договоров',
);

type Risk = ReturnType<typeof portfolioRisk>;

const ofGroup = (base: string) => symbol({ base, lowerRight: [k] }, k);
const ofCause = (base: string) => symbol({ base, lowerRight: [k, ',', j] }, k, j);
const [causes, claim, chance] = [ofGroup('c'), ofCause('b'), ofCause('q')];
const [oneClaim, total] = [ofGroup('Z'), symbol('Z')];
const [groupMean, groupVariance, totalMean, totalVariance] = [
  mean(oneClaim),
  variance(oneClaim),
  mean(total),
  variance(total),
];
const [groupCount, quantile, fund] = [symbol('h'), symbol('z'), symbol('F')];

const groupName = ({ name }: Portfolio['groups'][number], index: number): string =>
  name?.trim() || String(index + 1);

function writeModel(writer: Writer, { groups, confidence }: Portfolio, { summary }: Risk): void {
  const { language } = writer;
  const policies = symbol({ ...contractsNotation(language), lowerRight: [k] }, k);
  const causeOf = (group = 1, cause = 1) => itemAt(itemAt(groups, group - 1).causes, cause - 1);
  writer.given(groupCount, groups.length);
  writer.given(policies, (group = 1) => itemAt(groups, group - 1).policies);
  writer.given(causes, (group = 1) => itemAt(groups, group - 1).causes.length);
  writer.given(claim, (...place) => causeOf(...place).sum);
  writer.given(chance, (...place) => causeOf(...place).probability);
  writer.given(quantile, summary.quantile);
  writer.say(
    rich`The portfolio consists of ${groupCount} = ${groups.length} groups of independent contracts (Table ${writer.nextTable}). In a year a contract has at most one claim, from one of its group’s ${causes} causes.`,
    rich`Портфель состоит из независимых договоров, разбитых на группы (таблица ${writer.nextTable}); число групп ${groupCount} = ${groups.length}. За год по договору возможно не более одной выплаты — по одной из ${causes} причин, предусмотренных для его группы.`,
  );
  writer.table({
    caption: words('The portfolio', 'Состав портфеля'),
    columns: [
      { heads: headOf(k, 'Group', 'Группа'), align: 'left' },
      { heads: headOf(policies, 'Contracts', 'Число договоров') },
      { heads: headOf(j, 'Cause', 'Причина'), align: 'left' },
      { heads: [words(rich`Claim ${claim}, RUB`, rich`Выплата ${claim}, руб.`)] },
      { heads: headOf(chance, 'Probability', 'Вероятность') },
    ],
    rows: groups.flatMap((group, index) =>
      group.causes.map((cause, place) => [
        ...(place === 0 ? [groupName(group, index), significant(group.policies, language)] : ['', '']),
        cause.name?.trim() || String(place + 1),
        significant(cause.sum, language),
        significant(cause.probability, language),
      ]),
    ),
  });
  writer.say(
    rich`The mean and variance of the claim ${oneClaim} on one contract of group ${k}, and of the portfolio’s total claims ${total}, are`,
    rich`Математические ожидания и дисперсии выплаты ${oneClaim} по одному договору ${k}-й группы и суммарных выплат ${total} по портфелю равны соответственно`,
  );
  writer.equationList(
    [
      [groupMean, sum(j, 1, causes, multiply(claim, chance))],
      [groupVariance, subtract(sum(j, 1, causes, multiply(power(claim, 2), chance)), power(groupMean, 2))],
      [totalMean, sum(k, 1, groupCount, multiply(policies, groupMean))],
      [totalVariance, sum(k, 1, groupCount, multiply(policies, groupVariance))],
    ],
    ...MOMENT_MEANINGS,
  );
  writer.say(
    rich`By the normal approximation, with the quantile ${quantile} = ${numberInBoth(summary.quantile, 10)}, the fund that suffices with probability ${percentInBoth(confidence)} is`,
    rich`В нормальном приближении с квантилем ${quantile} = ${numberInBoth(summary.quantile, 10)} фонд, достаточный с вероятностью ${percentInBoth(confidence)}, равен`,
  );
  writer.equation(fund, add(totalMean, multiply(quantile, sqrt(totalVariance))));
}

function writeResults(writer: Writer, portfolio: Portfolio, { summary, normalRuin }: Risk): void {
  const amount = (value: number) => fixed(value, 2, writer.language);
  const share = (value: number | null | undefined) =>
    typeof value === 'number' ? percentInBoth(value < 1e-12 ? 0 : value, 3) : '—';
  const row = (name: Words, assets: number, exact: number | null): Part[] => [
    name,
    amount(assets),
    share(normalRuin(assets)),
    share(exact),
  ];
  const ruin = words('Probability of ruin', 'Вероятность разорения');
  writer.say(
    rich`Expected claims are ${totalMean} = ${money(summary.mean)}, with a standard deviation of ${money(Math.sqrt(summary.variance))}. Table ${writer.nextTable} sets the approximation beside the exact distribution of the total, which is the convolution of the individual contracts’ distributions. Ruin means that claims exceed the fund.`,
    rich`Ожидаемые выплаты составляют ${totalMean} = ${money(summary.mean)} при стандартном отклонении ${money(Math.sqrt(summary.variance))} В таблице ${writer.nextTable} приближение сопоставлено с точным распределением суммарных выплат — сверткой распределений по отдельным договорам. Под разорением понимается превышение выплат над фондом.`,
  );
  writer.table({
    caption: words('The fund and the probability of ruin', 'Фонд и вероятность разорения'),
    columns: [
      { heads: [words('Fund', 'Фонд')], align: 'left' },
      { heads: [words('Amount, RUB', 'Размер, руб.')] },
      { heads: [ruin, words('approximate', 'приближенно')] },
      { heads: [ruin, words('exact', 'точно')] },
    ],
    rows: [
      row(
        words('By the normal approximation', 'По нормальному приближению'),
        summary.normalFund,
        summary.exactRuin,
      ),
      ...(summary.exactFund === null
        ? []
        : [
            row(
              words('By the exact distribution', 'По точному распределению'),
              summary.exactFund,
              summary.ruinAtExactFund,
            ),
          ]),
      ...(summary.atFund
        ? [row(words('As given', 'Заданный'), summary.atFund.fund, summary.atFund.exactRuin)]
        : []),
    ].map((cells) => cells.map((cell) => writer.line(cell))),
  });
  if (summary.remark) writer.say(summary.remark);
  if (summary.smallestPortfolio === undefined) return;
  const loading = percentInBoth(portfolio.relativeLoading ?? 0);
  writer.say(
    rich`With a safety loading of ${loading}, the smallest portfolio of this mix that reaches the confidence level has, by the normal approximation, ${summary.smallestPortfolio} contracts.`,
    rich`При рисковой надбавке ${loading} наименьшее число договоров в портфеле такой структуры, обеспечивающее заданную надежность, в нормальном приближении равно ${summary.smallestPortfolio}.`,
  );
}

const CHART_POINTS = 240;

function writeChart(writer: Writer, { summary, distribution, normalRuin }: Risk): void {
  const spread = Math.sqrt(summary.variance);
  if (spread === 0) return;
  const funds = range(0, CHART_POINTS).map((point) => summary.mean + (3.5 * spread * point) / CHART_POINTS);
  const scale = summary.mean >= 1e6 ? 1000 : 1;
  const points = (ruin: (assets: number) => number) =>
    funds.map((assets) => [assets / scale, 100 * ruin(assets)] as const);
  writer.say(
    rich`Figure ${writer.nextFigure} shows how the probability of ruin falls as the fund grows.`,
    rich`Зависимость вероятности разорения от размера фонда показана на рисунке ${writer.nextFigure}.`,
  );
  writer.figure(
    words(
      'The probability of ruin by the size of the fund',
      'Вероятность разорения в зависимости от размера фонда',
    ),
    {
      kind: 'plot',
      logarithmic: true,
      xLabel:
        scale > 1
          ? writer.pick('Fund, RUB thousand', 'Фонд, тыс. руб.')
          : writer.pick('Fund, RUB', 'Фонд, руб.'),
      yLabel: '%',
      series: [
        ...(distribution
          ? [
              {
                name: writer.pick('Exact', 'Точное распределение'),
                style: 'line' as const,
                points: points((assets) => ruinAt(distribution, assets)),
              },
            ]
          : []),
        {
          name: writer.pick('Normal approximation', 'Нормальное приближение'),
          style: 'dashed',
          points: points(normalRuin),
        },
      ],
    },
  );
}

function writeSharing(writer: Writer, { groups }: Portfolio, { summary }: Risk): void {
  const loaded = words('With the loading in proportion to the', 'С надбавкой, пропорциональной');
  writer.say(
    rich`The safety loading, ${subtract(fund, totalMean)}, can be shared among the contracts in three ways (Table ${writer.nextTable}).`,
    rich`Рисковую надбавку ${subtract(fund, totalMean)} можно распределить между договорами тремя способами (таблица ${writer.nextTable}).`,
  );
  writer.table({
    caption: words('The net premium for one contract, RUB', 'Нетто-взнос по одному договору, руб.'),
    columns: [
      { heads: [words('Group', 'Группа')], align: 'left' },
      { heads: [words(rich`Pure, ${groupMean}`, rich`Чистый, ${groupMean}`)] },
      ...[
        words('mean', 'среднему'),
        words('variance', 'дисперсии'),
        words('standard deviation', 'стандартному отклонению'),
      ].map((head) => ({ heads: [loaded, head] })),
    ],
    rows: summary.groups.map((group, index) => [
      groupName(itemAt(groups, index), index),
      ...[group.mean, ...Object.values(group.premiums)].map((value) =>
        fixed(value, group.mean < 1 ? 6 : 2, writer.language),
      ),
    ]),
  });
}

export function writePortfolio(writer: Writer, portfolio: Portfolio): PlainClaim[] {
  const risk = portfolioRisk(portfolio);
  const { scope } = writer.scoped(() => writeModel(writer, portfolio, risk));
  writeResults(writer, portfolio, risk);
  writeChart(writer, risk);
  writeSharing(writer, portfolio, risk);
  const { summary } = risk;
  return (
    [
      [totalMean, summary.mean],
      [fund, summary.normalFund],
    ] as const
  ).map(([expr, value]) => ({ place: PORTFOLIO_TITLE[writer.language], scopes: [scope], expr, value }));
}
