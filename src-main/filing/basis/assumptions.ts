import { claimTiming } from '../../benefits/claims-reasoning';
import { hasPeriods } from '../../benefits/death-claims';
import { interestNotation } from '../../benefits/interest-notation';
import { rich, series, type Part } from '../../document/rich';
import type { Writer } from '../../document/writer';
import type { Sym } from '../../formula/expression';
import { f, omega, u, x } from '../../formula/symbols';
import type { RateTable } from '../../pricing/rate-tables';
import { allExpenses, tariffLoadings, type Pricing } from '../../pricing/tariff';
import { AGE_RULE_NAMES } from '../../product/age-rules';
import { rateFormatOf } from '../../product/defaults';
import { FRACTIONAL_AGE_NAMES, SEX_NAMES } from '../../product/names';
import { counted, years } from '../../text/grammar';
import { words, type Words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { wholeLoading } from '../spans';
import { interestText } from './interest';
import type { Relevance } from './relevance';
import type { Style } from './style';

export function writeAssumptions(
  writer: Writer,
  { basis, product }: Pricing,
  style: Style,
  relevant: Relevance,
  tables: readonly RateTable[],
): void {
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
  const limits = [...mortality].map(([sex, it]) =>
    words(rich`${it.omega} for ${SEX_NAMES[sex]}`, rich`${SEX_NAMES[sex]} — ${years(it.omega)}`),
  );
  const decimals = counted(
    rateFormatOf(product.document).decimals,
    ['decimal place', 'decimal places'],
    ['знака', 'знаков', 'знаков'],
  );
  const hasTable = [...mortality.values()].some(({ origin }) => 'table' in origin);
  const rows: (false | [Words, Sym | '', Part])[] = [
    [
      words('Rate of interest', 'Норма доходности'),
      interestNotation(basis.interest, false).symbols.i,
      interestText(basis.interest),
    ],
    basis.ageRule !== undefined && [words('Entry age', 'Возраст вступления'), x, AGE_RULE_NAMES[basis.ageRule]],
    style.share && [
      allExpenses({ loadings: tariffLoadings(product.loading) }).length > 0
        ? words(
            'Loading besides the itemised expenses, as a share of the gross rate',
            'Доля нагрузки в брутто-ставке сверх расходов, заданных по статьям',
          )
        : words('Loading, as a share of the gross rate', 'Доля нагрузки в брутто-ставке'),
      f,
      series(shares, '; '),
    ],
    tables.length > 0 &&
      allExpenses({ loadings: tariffLoadings(product.loading) }).length > 0 && [
        words(
          'Whole loading, with the itemised expenses, as a share of the gross rate',
          'Полная доля нагрузки в брутто-ставке, с расходами по статьям',
        ),
        '',
        wholeLoading(tables),
      ],
    relevant.deathTiming && [
      relevant.events
        ? words('Timing of claims on death and first events', 'Момент выплаты по смерти и однократным рискам')
        : words('Timing of death claims', 'Расчетный момент выплаты по случаю смерти'),
      '',
      claimTiming(deathPayment, !relevant.events),
    ],
    relevant.deathTiming &&
      hasPeriods(deathPayment) && [
        words('Periods in a year', 'Число периодов в году'),
        u,
        deathPayment.perYear,
      ],
    [words('Limiting age', 'Предельный возраст'), omega, series(limits, '; ')],
    hasTable && [
      words('Mortality within a year of age', 'Смертность внутри года возраста'),
      '',
      FRACTIONAL_AGE_NAMES[basis.fractionalAges],
    ],
    relevant.frequentPayments && [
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
        `final results only, half up, to ${decimals.en}`,
        `только в окончательном результате, до ${decimals.ru} после запятой по правилам арифметики`,
      ),
    ],
  ];
  if (hasPeriods(deathPayment)) writer.given(u, deathPayment.perYear);

  writer.subsection(words('Assumptions', 'Исходные допущения'));
  writer.say(
    rich`Table ${writer.nextTable} lists the assumptions. In formulas, percentages are written as decimal fractions.`,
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
