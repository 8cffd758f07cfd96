import { rich, type Part } from '../../document/rich';
import type { Evaluator } from '../../formula/evaluate';
import { at, type Operand } from '../../formula/expression';
import { k } from '../../formula/symbols';
import { survival } from '../../mortality/life';
import { itemAt, range, sumOf } from '../../numeric/lists';
import { benefitParts, coverByMonth, policyYears } from '../../pricing/breakdown';
import { grossPart } from '../../pricing/by-risk';
import type { PricedPolicy } from '../../pricing/quote';
import { usesRisks } from '../../product/risk-use';
import { words } from '../../text/language';
import { fixed } from '../../text/numbers';
import type { Flow } from '../../valuation/flow';
import type { Yearly } from '../basis/risk-symbols';
import { bold, elided } from '../listing';
import { ofPayer } from './exit-notation';
import type { ProgrammeSetting } from './setting';

/** The terms of the sums, a row for each policy year. */
export function writeYears({ writer }: ProgrammeSetting, priced: PricedPolicy, inFull: boolean): void {
  const { policy, cover, contract, valuation } = priced;
  const valued = words('Present value of payments, RUB', 'Современная стоимость выплат, руб.');
  const parts = benefitParts(priced).map(({ name, flows, scale }, _, all) => ({
    heads: (all.length > 1 ? [valued, name] : [valued]) as Part[],
    flows,
    scale,
    decimals: 2,
  }));
  if (cover.frequency !== 'single') {
    parts.push({
      heads: [words('Contribution to the instalment factor', 'Слагаемое коэффициента рассрочки')],
      flows: contract.instalments,
      scale: 1,
      decimals: 6,
    });
  }
  const count = policyYears(priced);
  const shareOf = (flows: Flow[], year: number) =>
    sumOf(range(year, year === count - 1 ? count : year), (it) => valuation.yearsShare(flows, it));
  const shown = (value: number, decimals: number) => fixed(value, decimals, writer.language);
  const rows = range(0, count - 1).map((year) => [
    String(year + 1),
    policy.lives.map(({ age }) => age + year).join('\u00a0/\u00a0'),
    shown(survival(valuation.lives.curve('insured'), year), 6),
    ...parts.map(({ flows, scale, decimals }) => shown(scale * shareOf(flows, year), decimals)),
  ]);
  const totals = parts.map(({ flows, scale, decimals }) =>
    bold(shown(scale * valuation.presentValue(flows), decimals)),
  );
  if (!inFull) {
    writer.say(
      rich`Table ${writer.nextTable} shows what each policy year adds to the present values.`,
      rich`Распределение современных стоимостей по годам страхования показано в таблице ${writer.nextTable}.`,
    );
  }
  writer.table({
    caption: words('The calculation year by year', 'Расчет по годам страхования'),
    columns: [
      { heads: [words('Year', 'Год')], align: 'centre' },
      { heads: [words('Age', 'Возраст')], align: 'centre' },
      {
        heads: [
          words('Probability of surviving to the start of the year', 'Вероятность дожития до начала года'),
        ],
      },
      ...parts.map(({ heads }) => ({ heads })),
    ],
    rows: [
      ...(inFull ? rows : elided(rows, cover.term)),
      [bold(writer.pick('Total', 'Итого')), '', '', ...totals],
    ],
    dense: parts.length > 4,
  });
}

/** The worked policy's tables of exits, by the printed formulas, so that its sums can be added up from the page. */
export function writeExitColumns(
  setting: ProgrammeSetting,
  priced: PricedPolicy,
  values: Evaluator,
  inFull: boolean,
): void {
  const { writer, exits, tariff } = setting;
  if (!usesRisks(tariff.programme)) return;
  const tables = [exits.own ?? [], ...exits.added.values()].flat();
  const years = range(0, Math.min(policyYears(priced), priced.valuation.lives.horizon) - (exits.payer ? 0 : 1));
  const ofYears = (decimals: number) => (it: Yearly) => ({ head: it.after(k), decimals, after: it.after });
  const paying = exits.payer && ofPayer(exits.payer.survival);
  const columns = [
    ...[...new Set([exits.q, ...tariff.use.weighed.map((risk) => itemAt(exits.rates, risk))])].map(ofYears(8)),
    ...tables.flatMap(({ l, d }) => [l, d]).map(ofYears(3)),
    ...[...exits.weights.values()].filter((it) => !exits.rates.includes(it)).map(ofYears(6)),
    ...(paying ? [{ head: at(paying, k), decimals: 8, after: (year: Operand) => at(paying, year) }] : []),
  ].filter(({ after }) => values.knows(after(0)));
  const rows = years.map((year) => [
    String(year),
    ...columns.map(({ after, decimals }) => fixed(values.value(after(year)), decimals, writer.language)),
  ]);
  if (!inFull)
    writer.say(
      rich`Table ${writer.nextTable} gives the rates and the tables of exits that these sums run over.`,
      rich`Частоты и таблицы выбытия, по которым ведется суммирование, приведены в таблице ${writer.nextTable}.`,
    );
  writer.table({
    caption: words('Rates and exits by year', 'Частоты и выбытие по годам страхования'),
    columns: [{ heads: [k], align: 'centre' }, ...columns.map(({ head }) => ({ heads: [head] }))],
    rows: inFull ? rows : elided(rows),
    dense: true,
  });
}

const MOST_MONTHS = 60;

/** For a sum that steps within a year: the balance and the cost of cover, a row for each month. */
export function writeMonths({ writer }: ProgrammeSetting, priced: PricedPolicy, inFull: boolean): void {
  const months = coverByMonth(priced);
  if (!months) return;
  const shown = (value: number) => fixed(value, 2, writer.language);
  const rows = months.map(({ balance, cost, presentValue }, month) => [
    String(month + 1),
    ...[balance, cost, presentValue].map(shown),
  ]);
  if (!inFull)
    writer.say(
      rich`Table ${writer.nextTable} follows the falling sum insured, and the net cost of the cover that depends on it, month by month.`,
      rich`Убывание страховой суммы и нетто-стоимость связанного с ней страхового покрытия по месяцам показаны в таблице ${writer.nextTable}.`,
    );
  const cost = words('Cost of the month’s cover, RUB', 'Стоимость покрытия за месяц, руб.');
  writer.table({
    caption: words(
      'The balance and the cost of cover by month',
      'Остаток долга и стоимость покрытия по месяцам',
    ),
    columns: [
      { heads: [words('Month', 'Месяц')], align: 'centre' },
      { heads: [words('Balance insured, RUB', 'Страховая сумма (остаток долга), руб.')] },
      {
        heads: [cost, words('at its start, for a policy in force', 'на его начало, по действующему договору')],
      },
      { heads: [cost, words('at issue', 'на начало страхования')] },
    ],
    rows: [
      ...(inFull || rows.length <= MOST_MONTHS ? rows : elided(rows)),
      [bold(writer.pick('Total', 'Итого')), '', '', bold(shown(sumOf(months, (it) => it.presentValue)))],
    ],
    dense: true,
  });
}

/** Each benefit's part of the worked premium. */
export function writeParts({ writer, withParts }: ProgrammeSetting, priced: PricedPolicy): void {
  if (!withParts) return;
  const { net, gross } = priced.premiums;
  const figures = (part: number) =>
    [part, grossPart(part, net, gross), net > 0 ? (100 * part) / net : 0].map((it) =>
      fixed(it, 2, writer.language),
    );
  writer.table({
    caption: words('The premium by risk', 'Взнос по рискам'),
    columns: [
      { heads: [words('Risk', 'Риск')], align: 'left' },
      { heads: [words('Net, RUB', 'Нетто, руб.')] },
      { heads: [words('Gross, RUB', 'Брутто, руб.')] },
      { heads: [words('Share, %', 'Доля, %')] },
    ],
    rows: [
      ...benefitParts(priced).map(({ name }, place) => [
        name[writer.language],
        ...figures(itemAt(priced.parts, place)),
      ]),
      [writer.pick('Total', 'Итого'), ...figures(net)].map(bold),
    ],
  });
}
