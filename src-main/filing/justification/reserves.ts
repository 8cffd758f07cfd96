import { rich, series } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import { add, at, divide, max, multiply, sqrt, subtract, symbol, type Expr } from '../../formula/expression';
import { S, t } from '../../formula/symbols';
import { reserveAt } from '../../justification/interim-reserve';
import { separateReserving } from '../../justification/report';
import { NO_PRICE, reservesOf, Reserving, type Reserve } from '../../justification/reserves';
import { itemAt, ofYear } from '../../numeric/lists';
import { endOf } from '../../pricing/breakdown';
import { quantileOf } from '../../pricing/safety';
import { coversLoan, productFor } from '../../product/own-terms';
import { riskUseOf } from '../../product/risk-use';
import type { Product } from '../../product/schema';
import { words, type Language } from '../../text/language';
import { numberInBoth, percentInBoth } from '../../text/numbers';
import { contractsNotation } from '../moment-symbols';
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
import { explainRepayment, writeRepayment } from './repayment';

const title = words('Reserves and surrender values', 'Резервы и выкупные суммы');

const surrenders = ({ programmes }: Product): boolean => programmes.some(({ surrender }) => surrender);

export function reserveSymbols(language: Language) {
  const say = (en: string, ru: string) => [words(en, ru)[language]];
  const ofTime = (base: string, upperRight?: string[]) =>
    symbol({ base, lowerLeft: [t], ...(upperRight && { upperRight }) }, t);
  return {
    benefits: ofTime('B'),
    expenses: ofTime('X'),
    factor: ofTime('K'),
    net: ofTime('V', say('net', 'нетто')),
    gross: ofTime('V', say('gross', 'брутто')),
    zillmer: ofTime('V', say('Z', 'Ц')),
    surrender: ofTime('W'),
    paidUp: ofTime('S', say('paid-up', 'ред')),
    price: ofTime('A'),
    deviation: ofTime('σ'),
    fund: ofTime('F'),
    share: symbol({ base: 'κ', lowerRight: [t] }, t),
    floor: symbol({ base: 'ξ', lowerRight: [t] }, t),
    paid: ofTime('U'),
    netPremium: symbol({ base: 'Π', upperRight: say('net', 'нетто') }),
    grossPremium: symbol({ base: 'Π', upperRight: say('gross', 'брутто') }),
    rate: symbol('ζ'),
    policies: symbol(contractsNotation(language)),
    quantile: symbol('z'),
  };
}

function explain(writer: Writer, product: Product, broken: boolean): void {
  const { programmes, reserveBasis } = product;
  const forSurrender = surrenders(product)
    ? words(' and to set surrender values', ' и расчета выкупных сумм')
    : '';
  const it = reserveSymbols(writer.language);
  writer.say(
    rich`The reserves below serve to test the adequacy of the rates${forSurrender}. They are not the reserves that an
    insurer reports to the regulator. Each is found prospectively, for a contract in force at its anniversary ${t}, before
    anything that falls due then:`,
    rich`Приведенные ниже резервы служат для проверки достаточности тарифов${forSurrender}; они не являются страховыми
    резервами для целей регуляторной отчетности. Резерв определяется проспективным методом для договора, действующего в
    ${t}-ю годовщину, до платежей, приходящихся на эту дату:`,
  );
  writer.equationList(
    [
      [it.net, subtract(it.benefits, multiply(it.netPremium, it.factor))],
      [it.gross, subtract(add(it.benefits, it.expenses), multiply(it.grossPremium, it.factor))],
    ],
    [it.benefits, 'the present value of the future benefits', 'современная стоимость предстоящих выплат'],
    [
      it.expenses,
      'the present value of the future loading and expenses',
      'современная стоимость предстоящих расходов и удерживаемой из взносов нагрузки',
    ],
    [
      it.factor,
      'the present value of future instalments of 1',
      'современная стоимость предстоящих единичных взносов',
    ],
    [it.netPremium, 'the pure net premium, for one instalment', 'размер одного чистого нетто-взноса'],
    [it.grossPremium, 'the gross premium, for one instalment', 'размер одного брутто-взноса'],
  );
  const severalLives = programmes.some(({ status }) => status)
    ? words(
        ' Everyone named in the contract is taken to be alive, and no premium to be waived.',
        ' Предполагается, что все указанные в договоре лица живы и освобождение от уплаты взносов не наступило.',
      )
    : '';
  writer.say(
    rich`Negative reserves are not set to zero. A reserve between anniversaries is valued in the same way, without interpolation. The sum at risk
    is the cost of a death in the coming year less the net reserve at the end of that year; below zero, a death releases reserve.${severalLives}`,
    rich`Отрицательные значения резерва не обнуляются. Резерв между годовщинами рассчитывается тем же методом, без интерполяции.
    Сумма под риском — разность между обязательствами в случае смерти в предстоящем году и нетто-резервом на конец этого года; отрицательное значение означает высвобождение резерва.${severalLives}`,
  );
  if (programmes.some((it) => riskUseOf(it, productFor(product, it).basis.risks).events.length > 0))
    writer.say(
      rich`These reserves are for an insured who has had no event. The reserve after each event that leaves the contract in force is shown separately.`,
      rich`Эти резервы относятся к договору, по которому не было страховых случаев. Резерв после каждого случая, не прекращающего договор, показан отдельно.`,
    );
  if (broken)
    writer.say(
      rich`Where the term is not a whole number of years, the last reserve is at its end.`,
      rich`Если срок не равен целому числу лет, последнее значение резерва относится к моменту его окончания.`,
    );
  if (surrenders(product)) {
    const floors: Meaning[] = programmes.some(({ surrender }) => surrender?.floorByYear)
      ? [
          [
            it.floor,
            'the least surrender value as a share of the premiums paid, or zero',
            'наименьшая выкупная сумма в долях уплаченных взносов; нуль, если она не установлена',
          ],
          [
            it.paid,
            rich`the gross premiums due before the anniversary ${t}, including any that are waived`,
            rich`брутто-взносы, причитавшиеся до ${t}-й годовщины, включая те, от уплаты которых страхователь освобожден`,
          ],
        ]
      : [];
    writer.say(
      rich`The Zillmer reserve allows for acquisition costs not yet recovered. That reserve, the surrender value and the paid-up sum are, respectively,`,
      rich`Цильмеризованный резерв учитывает еще не возмещенные начальные расходы. Этот резерв, выкупная сумма и редуцированная страховая сумма равны соответственно`,
    );
    writer.equationList(
      [
        [it.zillmer, subtract(it.net, multiply(it.rate, S, divide(it.factor, at(it.factor, 0))))],
        [
          it.surrender,
          max(floors.length > 0 ? multiply(it.floor, it.paid) : 0, multiply(it.share, it.zillmer)),
        ],
        [it.paidUp, divide(it.surrender, it.price)],
      ],
      [it.rate, 'the Zillmer rate, a share of the sum insured', 'уровень цильмеризации, доля страховой суммы'],
      [
        it.share,
        rich`the share of the reserve paid on a surrender in policy year ${t}`,
        rich`доля резерва, выплачиваемая при расторжении договора в ${t}-м году страхования`,
      ],
      ...floors,
      [
        it.price,
        'the net single premium for the remaining benefits on a sum of 1, without any refund of premiums',
        'единовременная нетто-ставка по оставшимся выплатам с единицы страховой суммы, без возврата взносов',
      ],
    );
  }
  if (programmes.some(({ safety }) => safety)) {
    writer.say(
      rich`For ${it.policies} contracts of the same duration, the fund that suffices at the confidence level of the safety loading is`,
      rich`Фонд, которого с вероятностью, принятой при расчете рисковой надбавки, хватит для выплат по ${it.policies} договорам с одинаковым истекшим сроком, равен`,
    );
    writer.equation(
      it.fund,
      add(multiply(it.policies, it.net), multiply(it.quantile, sqrt(it.policies), it.deviation)),
      [
        it.deviation,
        'the standard deviation of the future loss on one contract',
        'стандартное отклонение предстоящего убытка по одному договору',
      ],
      [
        it.quantile,
        'the standard normal quantile for that level',
        'квантиль стандартного нормального распределения для этой вероятности',
      ],
    );
  }
  if (programmes.some(coversLoan)) explainRepayment(writer);
  if (!reserveBasis) return;
  const interest =
    reserveBasis.interest === undefined
      ? words('the pricing rate of interest', 'тарифной норме доходности')
      : words(
          rich`interest of ${percentInBoth(reserveBasis.interest)}`,
          rich`норме доходности ${percentInBoth(reserveBasis.interest)}`,
        );
  const factor = percentInBoth(reserveBasis.mortalityFactor ?? 1);
  writer.say(
    rich`The net reserve is also shown on a separate basis, with its own net premium: at ${interest} and ${factor} of the pricing mortality.`,
    rich`Нетто-резерв показан также на отдельном резервном базисе, с пересчетом нетто-взноса: при ${interest} и смертности, составляющей ${factor} тарифной.`,
  );
}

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

export const reservesPart: JustificationPart = { title, explain, report };
