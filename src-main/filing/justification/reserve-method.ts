// The formulas of the reserves, printed once for all programmes.

import { rich } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import { add, at, divide, max, multiply, sqrt, subtract } from '../../formula/expression';
import { S, t } from '../../formula/symbols';
import { coversLoan, productFor } from '../../product/own-terms';
import { riskUseOf } from '../../product/risk-use';
import type { Product } from '../../product/schema';
import { words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { explainRepayment } from './repayment';
import { reserveSymbols } from './reserve-symbols';

const surrenders = ({ programmes }: Product): boolean => programmes.some(({ surrender }) => surrender);

export function explainReserves(writer: Writer, product: Product, broken: boolean): void {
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
