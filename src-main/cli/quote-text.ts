import type { quoteReport } from '../justification/report';
import { itemAt } from '../numeric/lists';
import { benefitParts } from '../pricing/breakdown';
import type { PricedPolicy } from '../pricing/quote';
import { FACTOR_NAMES } from '../product/names';
import { duration } from '../text/grammar';
import { fixed, percent, significant } from '../text/numbers';
import { language, printPairs, say } from './session';

type Report = ReturnType<typeof quoteReport>;
type Pair = readonly [string, string];

const shown = (value: number): string => significant(value, language, 10);

function printTable(title: string, rows: readonly string[][]): void {
  const widths = itemAt(rows, 0).map((_, column) => Math.max(...rows.map((row) => itemAt(row, column).length)));
  process.stdout.write(
    `\n${title}\n${rows.map((row) => `${row.map((cell, column) => cell.padStart(itemAt(widths, column))).join('  ')}\n`).join('')}`,
  );
}

function profitPairs({
  npv,
  margin,
  irr,
  irrNote,
  paybackYear,
  shareForTarget,
}: NonNullable<Report['profit']>): Pair[] {
  const target =
    shareForTarget === null ? say('none reaches it', 'недостижима') : percent(shareForTarget ?? 0, language, 6);
  return [
    [say('Present value of profit', 'Современная стоимость прибыли'), shown(npv)],
    [say('Margin', 'Маржа'), percent(margin, language, 6)],
    [say('Internal rate of return', 'Внутренняя норма доходности'), irrNote ?? percent(irr ?? 0, language, 6)],
    [say('Payback year', 'Год окупаемости'), String(paybackYear ?? say('never', 'не окупается'))],
    ...(shareForTarget === undefined
      ? []
      : [[say('Loading for the target margin', 'Нагрузка для целевой маржи'), target] as const]),
  ];
}

const portfolioPairs = ({ normalFund, exactFund, remark }: NonNullable<Report['portfolio']>): Pair[] => [
  [say('Portfolio’s fund, normal', 'Фонд портфеля, приближенно'), shown(normalFund)],
  [
    say('Portfolio’s fund, exact', 'Фонд портфеля, точно'),
    [exactFund === null ? [] : shown(exactFund), remark ?? []].flat().join('. '),
  ],
];

export function printQuote(report: Report, priced: PricedPolicy): void {
  const { frequency, sum } = priced.policy;
  const { loadedNet, reserveAt, profit, portfolio, reserves, projection, sensitivity } = report;
  const each =
    frequency === 'single'
      ? say('single', 'единовременный')
      : frequency === 'continuous'
        ? say('a year', 'за год')
        : say('one instalment', 'один взнос');
  printPairs([
    [`${say('Net premium', 'Нетто-взнос')} (${each})`, shown(report.net)],
    ...(loadedNet === undefined
      ? []
      : [[say('With the safety loading', 'С рисковой надбавкой'), shown(loadedNet)] as const]),
    [`${say('Gross premium', 'Брутто-взнос')} (${each})`, shown(report.gross)],
    ...(report.adjustment
      ? [
          [
            `${say('With the adjustment factor', 'С поправочным коэффициентом')} ${shown(report.adjustment.applied)}`,
            shown(report.adjustment.gross),
          ] as const,
        ]
      : []),
    [say('Instalment factor', 'Коэффициент рассрочки'), shown(report.instalmentFactor)],
    ...(reserveAt
      ? [
          [
            `${say('Net reserve at', 'Нетто-резерв в момент')} ${shown(reserveAt.time)}`,
            shown(reserveAt.net),
          ] as const,
        ]
      : []),
    ...(profit ? profitPairs(profit) : []),
    ...(portfolio ? portfolioPairs(portfolio) : []),
  ]);

  const amount = (value: number | null | undefined) =>
    typeof value === 'number' ? fixed(value, sum >= 1000 ? 2 : 6, language) : '—';
  printTable(
    say('What the gross premium pays for', 'Состав брутто-взноса'),
    report.composition.map((it) => [it.name, amount(it.amount)]),
  );
  if (report.parts.length > 1)
    printTable(say('By risk', 'По рискам'), [
      ['', say('net', 'нетто'), say('gross', 'брутто')],
      ...benefitParts(priced).map(({ name }, place) => {
        const { net, gross } = itemAt(report.parts, place);
        return [name[language], amount(net), amount(gross)];
      }),
    ]);
  const all: [string, (time: number) => number | undefined][] = [
    [say('net reserve', 'нетто-резерв'), (time) => reserves[time]?.net],
    [say('gross reserve', 'брутто-резерв'), (time) => reserves[time]?.gross],
    [say('surrender', 'выкупная'), (time) => reserves[time]?.surrender],
    [say('paid-up', 'редуцированная'), (time) => reserves[time]?.paidUp],
    [say('fund', 'фонд'), (time) => projection[time - 1]?.fund],
    [say('profit', 'прибыль'), (time) => profit?.signature[time - 1]],
    [
      say('bonus, not guaranteed', 'доп. доход (не гарантирован)'),
      (time) => profit?.years[time - 1]?.bonus || undefined,
    ],
  ];
  const columns = all.filter(([, value]) => reserves.some((_, time) => value(time) !== undefined));
  printTable(say('By anniversary', 'По годовщинам'), [
    ['t', ...columns.map(([name]) => name)],
    ...reserves.map((reserve, time) => [
      reserve.time === time ? String(time) : duration(reserve.time)[language],
      ...columns.map(([, value]) => amount(value(time))),
    ]),
  ]);
  if (report.earlyRepayment?.length)
    printTable(say('On early repayment', 'При досрочном погашении'), [
      [say('month', 'месяц'), say('refund', 'возврат'), say('net reserve', 'нетто-резерв')],
      ...report.earlyRepayment.map(({ month, refund, reserve }) => [
        String(month),
        amount(refund),
        amount(reserve),
      ]),
    ]);
  if (!sensitivity) return;
  printTable(say('Sensitivity', 'Чувствительность'), [
    ['', say('change', 'изменение'), say('gross premium', 'брутто-взнос'), 'NPV'],
    ...sensitivity.flatMap(({ factor, down, up }) =>
      [down, up].map(({ change, gross, npv }) => [
        FACTOR_NAMES[factor][language],
        percent(change, language),
        amount(gross),
        amount(npv),
      ]),
    ),
  ]);
}
