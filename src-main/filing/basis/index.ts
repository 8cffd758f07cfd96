import { hasPeriods } from '../../benefits/death-claims';
import { rich, series, type Part } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { add, divide, ln, power, symbol, type Sym } from '../../formula/expression';
import { delta, f, g, i, m, n, omega, S, survivalTo, t, u, v, x } from '../../formula/symbols';
import { tariffLoading, type Pricing } from '../../pricing/tariff';
import type { Basis } from '../../product/basis';
import { rateFormatOf } from '../../product/defaults';
import { FRACTIONAL_AGE_NAMES, SEX_NAMES } from '../../product/names';
import type { DeathPayment } from '../../product/schema';
import { counted, years } from '../../text/grammar';
import { words, type Words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import type { BasisScopes } from '../literal';
import { writeCommutation } from './commutation';
import { writeExpenses } from './loading';
import { writeMortality } from './mortality';
import type { Style } from './style';

function writeNotation(writer: Writer, { product }: Pricing, style: Style): void {
  const annuities = product.programmes.some(({ benefits }) =>
    benefits.some(({ kind }) => kind.endsWith('annuity')),
  );
  writer.subsection(words('Notation', 'Обозначения'));
  writer.say(rich`The formulas use these symbols:`, rich`В формулах используются следующие обозначения:`);
  writer.legend('', [
    [
      x,
      'the age of the insured, in whole years, when the contract is made',
      'возраст застрахованного (полных лет) на дату заключения договора',
    ],
    [n, 'the term of insurance, in years', 'срок страхования, лет'],
    [
      g,
      rich`the paying term, in years; it does not exceed ${n}`,
      rich`срок уплаты взносов, лет; не превышает ${n}`,
    ],
    [
      m,
      'the number of instalments a year: 1 yearly, 2 half-yearly, 4 quarterly, 12 monthly',
      rich`число взносов в год: 1 — ежегодно, 2 — раз в полгода, 4 — ежеквартально, 12 — ежемесячно`,
    ],
    annuities
      ? [
          S,
          'the sum insured; an annuity’s yearly amount is stated through it',
          'страховая сумма; через нее выражается и годовой размер ренты',
        ]
      : [S, 'the sum insured', 'страховая сумма'],
    [omega, 'the limiting age, to which nobody survives', 'предельный возраст, до которого никто не доживает'],
    ...(style.probabilities
      ? [
          [
            survivalTo,
            rich`the probability that a person aged ${x} lives another ${t} years`,
            rich`вероятность того, что лицо в возрасте ${x} проживет еще ${t} лет`,
          ] as const,
        ]
      : []),
  ]);
  const [E, P] = [symbol('E'), symbol('P')];
  writer.say(
    rich`${E} is a single rate and ${P} an instalment rate. The upper right index names the risk, the upper left one
    says whether the rate is net or gross, and the lower ones give the terms and the age. An instalment rate is the
    amount of one instalment, not the total for a year. The formulas give each rate for the whole sum insured ${S}.`,
    rich`Буквой ${E} обозначается единовременная ставка, буквой ${P} — ставка при уплате в рассрочку. Правый верхний
    индекс указывает риск, левый верхний — вид ставки (нетто или брутто), нижние — сроки и возраст. Ставка при уплате
    в рассрочку — это размер одного взноса, а не сумма взносов за год. В формулах ставки записаны в расчете на всю страховую сумму ${S}.`,
  );
}

function deathTiming(payment: DeathPayment): Words {
  if (payment.at === 'death') return words('at the moment of death', 'в момент смерти');
  const end = payment.at === 'period-start' ? words('start', 'начале') : words('end', 'конце');
  return hasPeriods(payment)
    ? words(
        `at the ${end.en} of the period in which death occurs`,
        `в ${end.ru} периода, в котором наступила смерть`,
      )
    : words(
        `at the ${end.en} of the policy year of death`,
        `в ${end.ru} года страхования, в котором наступила смерть`,
      );
}

function writeAssumptions(writer: Writer, { basis, product }: Pricing, style: Style): void {
  const { deathPayment, mortality } = basis;
  const { share = 0, variants = [] } = product.loading ?? {};
  const shares = [
    percentInBoth(share),
    ...variants.map((it) =>
      words(
        rich`in the variant “${it.name}”, ${percentInBoth(it.share)}`,
        rich`в варианте «${it.name}» — ${percentInBoth(it.share)}`,
      ),
    ),
  ];
  const limits = [...mortality].map(([sex, it]) => rich`${SEX_NAMES[sex]} — ${years(it.omega)}`);
  const decimals = counted(
    rateFormatOf(product.document).decimals,
    ['decimal', 'decimals'],
    ['знака', 'знаков', 'знаков'],
  );
  const hasTable = [...mortality.values()].some(({ origin }) => 'table' in origin);
  const rows: (false | [Words, Sym | '', Part])[] = [
    [
      words('Rate of interest', 'Норма доходности'),
      i,
      words(
        rich`${percentInBoth(basis.interest)} a year, effective`,
        rich`${percentInBoth(basis.interest)} годовых`,
      ),
    ],
    style.share && [
      words('Loading, as a share of the gross rate', 'Доля нагрузки в брутто-ставке'),
      f,
      series(shares, '; '),
    ],
    [words('A death claim is paid', 'Момент выплаты по случаю смерти'), '', deathTiming(deathPayment)],
    hasPeriods(deathPayment) && [words('Periods in a year', 'Число периодов в году'), u, deathPayment.perYear],
    [words('Limiting age', 'Предельный возраст'), omega, series(limits, '; ')],
    hasTable && [
      words('Mortality within a year of age', 'Смертность внутри года возраста'),
      '',
      FRACTIONAL_AGE_NAMES[basis.fractionalAges],
    ],
    [
      words('Payments made several times a year', 'Платежи, производимые несколько раз в год'),
      '',
      basis.woolhouse
        ? words('by Woolhouse’s two-term formula', 'по двучленной формуле Вулхауза')
        : words('each is valued separately', 'каждый оценивается отдельно'),
    ],
    [
      words('Rounding of rates', 'Округление ставок'),
      '',
      words(
        `once, in the final result, to ${decimals.en}; a half is rounded up`,
        `только в окончательном результате, до ${decimals.ru} после запятой по правилам арифметики`,
      ),
    ],
  ];
  writer.given(i, basis.interest);
  if (hasPeriods(deathPayment)) writer.given(u, deathPayment.perYear);

  writer.subsection(words('Assumptions', 'Исходные допущения'));
  writer.say(
    rich`Table ${writer.nextTable} lists the assumptions. In formulas, percentages are written as fractions of one.`,
    rich`Принятые допущения приведены в таблице ${writer.nextTable}. Величины, заданные в процентах, входят в формулы в долях единицы.`,
  );
  writer.table({
    caption: words('Pricing basis', 'Тарифный базис'),
    columns: [
      { heads: [words('Assumption', 'Параметр')], align: 'left' },
      { heads: [words('Symbol', 'Обозначение')], align: 'centre' },
      { heads: [words('Value', 'Значение')], align: 'left' },
    ],
    rows: rows.filter((row) => row !== false).map((row) => row.map((cell) => writer.line(cell))),
  });
}

function writeDiscounting(writer: Writer, { deathPayment }: Basis): void {
  writer.say(
    rich`Reserves are invested and earn interest at the rate ${i}, so a payment due in ${t} years is worth
    ${power(v, t)} of its amount today. The discount factor is`,
    rich`Средства страховых резервов инвестируются и приносят доход с нормой доходности ${i}, поэтому современная стоимость платежа,
    предстоящего через ${t} лет, равна его размеру, умноженному на ${power(v, t)}. Дисконтирующий множитель равен`,
  );
  writer.equation(v, divide(1, add(1, i)));
  if (deathPayment.at !== 'death') return;
  writer.say(rich`The force of interest is`, rich`Интенсивность процентов равна`);
  writer.equation(delta, ln(add(1, i)));
}

export function writeBasis(writer: Writer, pricing: Pricing, style: Style): BasisScopes {
  const { scope: common, result: bySex } = writer.scoped(() => {
    writer.section(words('Notation and basis', 'Обозначения и базис расчета'));
    writeNotation(writer, pricing, style);
    writeAssumptions(writer, pricing, style);
    writeDiscounting(writer, pricing.basis);
    const scopes = writeMortality(writer, pricing.basis, style);
    writeExpenses(writer, tariffLoading(pricing.product.loading), pricing.product.loading);
    writeCommutation(writer, pricing, style);
    return scopes;
  });
  return { common, bySex };
}
