import { rich, series } from '../../document/rich';
import { at, type Expr } from '../../formula/expression';
import { S, t } from '../../formula/symbols';
import { reserveAt } from '../../justification/interim-reserve';
import { separateReserving } from '../../justification/report';
import { NO_PRICE, reservesOf, Reserving, type Reserve } from '../../justification/reserves';
import { itemAt, ofYear } from '../../numeric/lists';
import { endOf } from '../../pricing/breakdown';
import { quantileOf } from '../../pricing/safety';
import { words } from '../../text/language';
import { numberInBoth, percentInBoth } from '../../text/numbers';
import { money } from '../money';
import {
  claimsOf,
  column,
  curve,
  headOf,
  moneyDecimals,
  writeByYear,
  type JustificationPart,
  type Subject,
} from './parts';
import { writeRepayment } from './repayment';
import { explainReserves } from './reserve-method';
import { reserveSymbols } from './reserve-symbols';

const title = words('Reserves and surrender values', 'Резервы и выкупные суммы');

const deviationsOf = (reserves: readonly Reserve[]) =>
  reserves.map(({ variance = 0, portfolio }) => (portfolio === undefined ? undefined : Math.sqrt(variance)));

function writeTables(subject: Subject, reserving: Reserving, reserves: readonly Reserve[]): void {
  const { writer, priced, product } = subject;
  const it = reserveSymbols(writer.language);
  const of = (key: Exclude<keyof Reserve, 'afterDeathOf' | 'afterEvent'>) =>
    reserves.map((reserve) => reserve[key]);
  const separate = separateReserving(product, priced);
  const key = { head: t, first: 0 };
  const net = words('Net reserve', 'Нетто-резерв');
  writeByYear(subject, words('Reserves at each anniversary', 'Резервы на годовщины договора'), key, [
    { heads: headOf(it.benefits, 'Benefits', 'Выплаты'), values: of('benefits') },
    { heads: headOf(it.expenses, 'Expenses', 'Расходы'), values: of('expenses') },
    {
      heads: headOf(it.factor, 'Instalment factor', 'Коэффициент рассрочки'),
      values: of('instalmentFactor'),
      decimals: 6,
    },
    { heads: headOf(it.net, 'Net reserve', 'Нетто-резерв'), values: of('net') },
    { heads: headOf(it.gross, 'Gross reserve', 'Брутто-резерв'), values: of('gross') },
    { heads: [words('Sum at risk', 'Сумма под риском')], values: of('sumAtRisk') },
  ]);
  writeByYear(
    subject,
    words('Other reserves and values', 'Прочие оценки обязательств'),
    key,
    [
      {
        heads: [net, words('half a year later', 'через полгода')],
        values: reserves
          .slice(1)
          .map((next, time) => (time + 0.5 <= next.time ? reserveAt(reserving, time + 0.5).net : undefined)),
      },
      !!separate && {
        heads: [net, words('on the separate basis', 'на резервном базисе')],
        values: reservesOf(separate).map((reserve) => reserve.net),
      },
      { heads: [net, words('after the death', 'после смерти')], values: of('afterDeath') },
      ...priced.policy.lives.map((_, life) => ({
        heads: [
          net,
          priced.tariff.programme.status === 'payer' && life > 0
            ? words('once premiums are waived', 'после освобождения от взносов')
            : words(`after the death of life ${life + 1}`, `после смерти ${life + 1}-го лица`),
        ],
        values: reserves.map(({ afterDeathOf }) => afterDeathOf?.[life]),
      })),
      ...priced.tariff.use.events.map((place) => {
        const { id, name } = itemAt(priced.tariff.basis.risks, place);
        return {
          heads: [net, words(rich`after “${name}”`, rich`после случая «${name}»`)],
          values: reserves.map(({ afterEvent }) => afterEvent?.[id]),
        };
      }),
      !!priced.tariff.programme.surrender?.zillmer && {
        heads: headOf(it.zillmer, 'Zillmer reserve', 'Резерв по Цильмеру'),
        values: of('zillmer'),
      },
      !!priced.tariff.programme.surrender?.floorByYear && {
        heads: headOf(it.paid, 'Premiums paid', 'Уплачено взносов'),
        values: reserves.map(({ time, surrender }) =>
          surrender === undefined ? undefined : reserving.paidBefore(time),
        ),
      },
      { heads: headOf(it.surrender, 'Surrender value', 'Выкупная сумма'), values: of('surrender') },
      { heads: headOf(it.paidUp, 'Paid-up sum', 'Редуц. сумма'), values: of('paidUp') },
      {
        heads: headOf(it.deviation, 'Standard deviation', 'Станд. отклонение'),
        values: deviationsOf(reserves),
      },
      { heads: headOf(it.fund, 'Portfolio fund', 'Фонд портфеля'), values: of('portfolio'), decimals: 0 },
    ],
    words('RUB', 'В рублях'),
  );
}

function report(subject: Subject) {
  const { writer, priced } = subject;
  const it = reserveSymbols(writer.language);
  const { surrender, safety } = priced.tariff.programme;
  const reserving = new Reserving(priced);
  const reserves = reservesOf(reserving);
  const of = (key: Exclude<keyof Reserve, 'afterDeathOf' | 'afterEvent'>) =>
    reserves.map((reserve) => reserve[key]);
  const net = numberInBoth(reserving.netPremium, 8);
  writer.say(
    rich`The pure net premium is ${it.netPremium} = RUB\u00a0${net}.`,
    rich`Чистый нетто-взнос ${it.netPremium} = ${net} руб.`,
  );
  const { loadedNet, net: pure, instalmentFactor } = priced.premiums;
  if (loadedNet !== undefined && loadedNet > pure) {
    const margin = money((loadedNet - pure) * instalmentFactor, moneyDecimals(priced.policy.sum));
    writer.say(
      rich`The gross reserve starts below zero by the present value of the safety loading, ${margin}: the gross premiums include that loading, and expected claims and expenses do not use it. A cohort’s fund sets it aside with the expenses, so the fund for one contract equals the gross reserve plus the value of the safety loading still to come.`,
      rich`В начале страхования брутто-резерв отрицателен на величину современной стоимости рисковой надбавки (${margin}): надбавка входит в брутто-взносы, но не расходуется на ожидаемые выплаты и расходы. В фонде группы договоров она откладывается вместе с расходами, поэтому фонд на один договор равен сумме брутто-резерва и стоимости предстоящих поступлений надбавки.`,
    );
  }
  if (surrender) {
    const none = surrender.zillmer
      ? ''
      : words(
          ', so surrender values rest on the net reserve',
          ', то есть выкупная сумма определяется по нетто-резерву',
        );
    const listOf = (values: number[]) =>
      series(
        values.map((share) => percentInBoth(share)),
        '; ',
      );
    const [shares, floors] = [
      listOf(surrender.shareByYear),
      surrender.floorByYear && listOf(surrender.floorByYear),
    ];
    writer.say(
      rich`The Zillmer rate is ${it.rate} = ${percentInBoth(surrender.zillmer ?? 0)}${none}. The shares ${it.share} by policy year are ${shares}${floors ? rich`, and the shares ${it.floor} are ${floors}` : ''}; the last applies to all later years.`,
      rich`Уровень цильмеризации ${it.rate} = ${percentInBoth(surrender.zillmer ?? 0)}${none}. Доли ${it.share} по годам страхования: ${shares}${floors ? rich`. Доли ${it.floor}: ${floors}` : ''}; последняя действует и в дальнейшем.`,
    );
  }
  if (!subject.inFull)
    writer.say(
      rich`Figure ${writer.nextFigure} shows the reserves over the term, and Tables ${writer.nextTable} and ${writer.nextTable + 1} give their values.`,
      rich`Изменение резервов показано на рисунке ${writer.nextFigure}, их значения приведены в таблицах ${writer.nextTable} и ${writer.nextTable + 1}.`,
    );
  writer.figure(words('Reserves over the term', 'Изменение резервов в течение срока страхования'), {
    kind: 'plot',
    xLabel: writer.pick('Years since issue', 'Истекший срок страхования, лет'),
    yLabel: writer.pick('RUB', 'руб.'),
    series: [
      ...curve(writer.pick('Net reserve', 'Нетто-резерв'), 'line', of('net'), 0, endOf(priced)),
      ...curve(writer.pick('Gross reserve', 'Брутто-резерв'), 'dashed', of('gross'), 0, endOf(priced)),
      ...curve(writer.pick('Surrender value', 'Выкупная сумма'), 'dots', of('surrender')),
    ],
  });
  writeTables(subject, reserving, reserves);
  const printed = [
    [it.net, 'net'],
    [it.gross, 'gross'],
    [it.zillmer, 'zillmer'],
    [it.surrender, 'surrender'],
    [it.paidUp, 'paidUp'],
    [it.fund, 'portfolio'],
  ] as const;
  const ofRepayment = writeRepayment(subject, reserving);
  return claimsOf(
    subject,
    title,
    [
      [it.benefits, column(of('benefits'))],
      [it.expenses, column(of('expenses'))],
      [it.factor, column(of('instalmentFactor'))],
      [it.deviation, column(deviationsOf(reserves))],
      [
        it.price,
        (time = 0) => {
          const price = reserving.worthAt(time)(priced.contract.benefits);
          return price > NO_PRICE ? price : Infinity;
        },
      ],
      [it.share, (time = 1) => ofYear(surrender?.shareByYear ?? [0], time - 1)],
      [it.floor, (time = 1) => ofYear(surrender?.floorByYear ?? [0], time - 1)],
      [it.paid, (time = 0) => reserving.paidBefore(time)],
      [it.netPremium, reserving.netPremium],
      [it.grossPremium, priced.premiums.gross],
      [it.rate, surrender?.zillmer ?? 0],
      [S, priced.policy.sum],
      [it.policies, safety?.policies ?? 0],
      [it.quantile, safety ? quantileOf(safety) : 0],
    ],
    printed.flatMap(([name, key]) =>
      of(key).flatMap((value, time): [Expr, number][] =>
        value === undefined ? [] : [[at(name, time), value]],
      ),
    ),
  ).concat(ofRepayment);
}

export const reservesPart: JustificationPart = { title, explain: explainReserves, report };
