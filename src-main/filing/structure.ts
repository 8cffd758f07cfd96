import { joined } from '../document/inputs';
import type { Cell } from '../document/model';
import { rich, type Part } from '../document/rich';
import type { Writer } from '../document/writer';
import { spentShare } from '../justification/profit';
import { itemAt, remembered, sumOf } from '../numeric/lists';
import { benefitParts, expenseShares } from '../pricing/breakdown';
import { isProblem } from '../pricing/policy';
import { loadingRange } from '../pricing/printed-rates';
import { quoteOf } from '../pricing/quote';
import { allExpenses, type TariffLoading } from '../pricing/tariff';
import { expenseName, programmeName } from '../product/names';
import { canonical } from '../text/canonical';
import { labelIn, words, type Label, type Language } from '../text/language';
import { fixed } from '../text/numbers';
import { programmesPhrase } from './basis/groups';
import { bold } from './listing';
import type { WrittenProgramme } from './programme';

/** One column of the structure: shares of the gross rate. */
interface Structure {
  head: Label;
  net: number;
  /** The safety loading, as a part of the net rate. */
  safety: number;
  loading: TariffLoading;
  /** By name. */
  expenses: [string, number][];
  /** The least and the most loading in the rate tables. */
  range?: number[];
}

const BY_YEAR = words('Loading set by policy year', 'Нагрузка, заданная по годам страхования');
const indented = (text: Part, depth: number) => rich`${'\u00a0'.repeat(4 * depth)}${text}`;

/** A dash stands wherever nothing was given, and a row of dashes is left out. */
function rowsOf(writer: Writer, columns: readonly Structure[]): Cell[][] {
  const shown = (share?: number) => (share === undefined ? '—' : fixed(100 * share, 2, writer.language));
  const row = (name: Part, depth: number, value: (column: Structure) => number | undefined): Cell[][] =>
    columns.some((it) => value(it) !== undefined)
      ? [[writer.line(indented(name, depth)), ...columns.map((it) => shown(value(it)))]]
      : [];
  const names = new Set(columns.flatMap(({ expenses }) => expenses.map(([name]) => name)));
  const spentOn =
    (name: string) =>
    ({ expenses }: Structure) =>
      expenses.some(([own]) => own === name)
        ? sumOf(expenses, ([own, share]) => (own === name ? share : 0))
        : undefined;
  const divided = columns.some(({ loading }) => Object.keys(loading.structure ?? {}).length > 0);
  const profitOf = ({ loading }: Structure) => loading.structure?.profit;
  const other =
    names.size > 0 ? words('Other expenses', 'Прочие расходы') : words('Expenses', 'Расходы на ведение дела');
  const safety = columns.some((it) => it.safety > 0);
  return [
    ...row(words('Net rate', 'Нетто-ставка'), 0, (it) => it.net),
    ...row(words('Pure net rate', 'Чистая нетто-ставка'), 1, (it) => (safety ? it.net - it.safety : undefined)),
    ...row(words('Safety loading', 'Рисковая надбавка'), 1, (it) => (safety ? it.safety : undefined)),
    ...row(words('Loading', 'Нагрузка'), 0, (it) => 1 - it.net),
    ...[...names].flatMap((name) => row(name, 1, spentOn(name))),
    ...row(joined(other, words(' and profit', ' и прибыль')), 1, (it) =>
      profitOf(it) === undefined && it.loading.share > 0 && (divided || names.size > 0)
        ? it.loading.share
        : undefined,
    ),
    ...row(other, 1, (it) => (profitOf(it) === undefined ? undefined : spentShare(it.loading))),
    ...row(
      words('of which commission', 'в том числе комиссионное вознаграждение'),
      2,
      (it) => it.loading.structure?.commission,
    ),
    ...row(words('Profit', 'Прибыль'), 1, profitOf),
    [bold(writer.pick('Gross rate', 'Брутто-ставка')), ...columns.map(() => bold(shown(1)))],
    ...(columns[0]?.range
      ? [
          [
            writer.pick('Range of the loading in the rate tables', 'Пределы нагрузки в таблицах ставок'),
            ...columns.map(({ range = [] }) => range.map(shown).join('–')),
          ],
        ]
      : []),
  ];
}

/** The gross rate of a worked example, by risk and by what it pays for. */
function writeByRisk(writer: Writer, { tariff, example }: WrittenProgramme, named: boolean): void {
  const { net, loadedNet = net, gross } = example.premiums;
  if (!(net > 0)) return;
  const figures = (part: number) =>
    [loadedNet / gross, 1 - loadedNet / gross, 1].map((share) =>
      fixed((100 * share * part) / net, 2, writer.language),
    );
  const name = named
    ? words(
        rich` of the programme “${programmeName(tariff.programme)}”`,
        rich` по программе «${programmeName(tariff.programme)}»`,
      )
    : '';
  const unit = words('Share of the whole gross rate, %', 'Доля в общей брутто-ставке, %');
  writer.say(
    rich`Every risk bears the same share of loading. Table ${writer.nextTable} divides the rate of the worked example${name} by risk; the risks’ shares differ with age and term.`,
    rich`Доля нагрузки одинакова для всех рисков. В таблице ${writer.nextTable} ставка из примера расчета${name} разделена по рискам; доли рисков зависят от возраста и срока.`,
  );
  writer.table({
    caption: words('Structure of the tariff rate by risk', 'Структура тарифной ставки по рискам'),
    columns: [
      { heads: [words('Risk', 'Риск')], align: 'left' },
      ...[
        words('Net rate', 'Нетто-ставка'),
        words('Loading', 'Нагрузка'),
        words('Gross rate', 'Брутто-ставка'),
      ].map((head) => ({ heads: [unit, head] })),
    ],
    rows: [
      ...benefitParts(example).map((part, place) => [
        part.name[writer.language],
        ...figures(itemAt(example.parts, place)),
      ]),
      [writer.pick('Total', 'Итого'), ...figures(net)].map(bold),
    ],
  });
}

/** The worked policy under each filed loading that can price it. */
function columnsOf(
  { tariff, example, tables, basis }: WrittenProgramme,
  named: boolean,
  language: Language,
): Structure[] {
  const source = basis.pricing.product.loading;
  return tariff.loadings.flatMap((loading) => {
    const priced = quoteOf({ ...tariff, loading }, example.policy);
    if (isProblem(priced)) return [];
    const [shares, { net, loadedNet = net, gross }] = [expenseShares(priced), priced.premiums];
    const variant = tariff.loadings.length > 1 ? (loading.name ?? MAIN_VARIANT) : '';
    return {
      head: named ? joined(programmeName(tariff.programme), variant && ', ', variant) : variant,
      safety: gross > 0 ? (loadedNet - net) / gross : 0,
      net: shares.reduce((rest, it) => rest - it, 1 - loading.share),
      loading,
      expenses: loading.expenses.map((expense, index) => [
        labelIn(index === 0 && source?.shareByYear ? BY_YEAR : expenseName(expense, index, source), language),
        itemAt(shares, index),
      ]),
      range: loadingRange(tables.filter((it) => it.variant?.name === loading.name)),
    };
  });
}

const MAIN_VARIANT = words('Main variant', 'Основной вариант');

/** For programmes that share a loading. `alone` if no programme has another. */
function writeTable(writer: Writer, programmes: readonly WrittenProgramme[], alone: boolean): void {
  const several = programmes.length > 1;
  const uniform = programmes.every(
    ({ tariff }) => allExpenses(tariff).length === 0 && !tariff.programme.safety,
  );
  const columns = uniform
    ? itemAt(programmes, 0).tariff.loadings.map((loading): Structure => ({
        head: loading.name ?? MAIN_VARIANT,
        net: 1 - loading.share,
        safety: 0,
        loading,
        expenses: [],
      }))
    : programmes.flatMap((it) => columnsOf(it, several, writer.language));
  const scope = uniform
    ? words(
        rich`holds for every ${several && alone ? 'programme, ' : ''}age and term.`,
        rich`едина для всех ${several && alone ? 'программ, ' : ''}возрастов и сроков.`,
      )
    : words(
        rich`is that of ${several ? 'each programme’s' : 'the'} worked example: an expense’s share is its present value divided by that of the gross premiums. For other ages and terms the loading lies within the range in the table’s last row.`,
        rich`относится к договору из примера расчета${several ? ' по каждой программе' : ''}: доля расходов равна отношению их современной стоимости к современной стоимости брутто-взносов. Для других возрастов и сроков нагрузка лежит в пределах, указанных в последней строке таблицы.`,
      );
  const whose = alone
    ? ''
    : joined(words(' for ', ' по '), programmesPhrase({ tariffs: programmes.map(({ tariff }) => tariff) }));
  writer.say(
    rich`The structure${whose} in Table ${writer.nextTable} ${scope}`,
    rich`Структура${whose}, приведенная в таблице ${writer.nextTable}, ${scope}`,
  );
  const [unit, rows] = [
    words('Share of the gross rate, %', 'Доля в брутто-ставке, %'),
    rowsOf(writer, columns),
  ];
  writer.table({
    caption: joined(words('Structure of the tariff rate', 'Структура тарифной ставки'), whose),
    ...(rows.flat().includes('—') && {
      note: words('A dash: not set apart.', 'Прочерк — составляющая отдельно не выделяется.'),
    }),
    columns: [
      { heads: [words('Component', 'Составляющая')], align: 'left' },
      ...columns.map(({ head }) => ({ heads: columns.length > 1 ? [unit, head] : [unit] })),
    ],
    rows,
  });
}

export function writeStructure(writer: Writer, programmes: readonly WrittenProgramme[]): void {
  const byLoading = new Map<string, WrittenProgramme[]>();
  for (const it of programmes)
    remembered(byLoading, canonical([it.basis.pricing.product.loading]), () => []).push(it);
  writer.section(words('Structure of the tariff rate', 'Структура тарифной ставки'));
  writer.say(
    rich`The net rate pays for the benefits, and the loading for the insurer’s expenses and profit.`,
    rich`Нетто-ставка предназначена для обеспечения страховых выплат, нагрузка — для покрытия расходов страховщика и
    формирования прибыли.`,
  );
  for (const same of byLoading.values()) writeTable(writer, same, byLoading.size === 1);
  for (const programme of programmes)
    if (programme.setting.withParts) writeByRisk(writer, programme, programmes.length > 1);
}
