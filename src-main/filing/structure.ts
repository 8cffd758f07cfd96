import type { Cell } from '../document/model';
import { rich, type Part } from '../document/rich';
import type { Writer } from '../document/writer';
import { itemAt } from '../numeric/lists';
import { benefitParts, expenseShares } from '../pricing/breakdown';
import type { Loading } from '../product/loading-schema';
import { programmeName } from '../product/names';
import { words } from '../text/language';
import { fixed } from '../text/numbers';
import { expenseName } from './basis/loading';
import { bold } from './listing';
import type { WrittenProgramme } from './programme';

/** One column of the structure: shares of the gross rate. */
interface Structure {
  head: Part;
  net: number;
  /** The safety loading, as a part of the net rate. */
  safety: number;
  /** The share f, which `loading.structure` divides. */
  share: number;
  expenses: number[];
}

const BY_YEAR = words('Loading set by policy year', 'Нагрузка, заданная по годам страхования');

const indented = (text: Part, depth: number) => rich`${'\u00a0'.repeat(4 * depth)}${text}`;

function rowsOf(writer: Writer, loading: Loading, columns: readonly Structure[]): Cell[][] {
  const { commission, profit } = loading.structure ?? {};
  const split = commission !== undefined || profit !== undefined;
  const itemised = itemAt(columns, 0).expenses.length > 0;
  const shown = (share: number) => fixed(100 * share, 2, writer.language);
  const row = (name: Part, depth: number, value: (column: Structure) => number) => [
    writer.line(indented(name, depth)),
    ...columns.map((it) => shown(value(it))),
  ];
  // A variant's share is divided in the same proportions as the main one.
  const part = (ofMain: number) => (it: Structure) => (loading.share ? (ofMain * it.share) / loading.share : 0);
  const listed = loading.shareByYear
    ? [{ base: 'premium' as const, byYear: [] }, ...(loading.expenses ?? [])]
    : (loading.expenses ?? []);
  return [
    row(words('Net rate', 'Нетто-ставка'), 0, (it) => it.net),
    ...(columns.some(({ safety }) => safety > 0)
      ? [
          row(words('Pure net rate', 'Чистая нетто-ставка'), 1, (it) => it.net - it.safety),
          row(words('Safety loading', 'Рисковая надбавка'), 1, (it) => it.safety),
        ]
      : []),
    row(words('Loading', 'Нагрузка'), 0, (it) => 1 - it.net),
    ...listed.map((expense, index) =>
      row(index === 0 && loading.shareByYear ? BY_YEAR : expenseName(expense, index, loading), 1, (it) =>
        itemAt(it.expenses, index),
      ),
    ),
    ...(split || (itemised && loading.share)
      ? [
          row(
            itemised
              ? words(
                  split ? 'Other expenses' : 'Other expenses and profit',
                  split ? 'Прочие расходы' : 'Прочие расходы и прибыль',
                )
              : words('Expenses', 'Расходы на ведение дела'),
            1,
            (it) => it.share - part(profit ?? 0)(it),
          ),
        ]
      : []),
    ...(commission === undefined
      ? []
      : [row(words('of which commission', 'в том числе комиссионное вознаграждение'), 2, part(commission))]),
    ...(split ? [row(words('Profit', 'Прибыль'), 1, part(profit ?? 0))] : []),
    [bold(writer.pick('Gross rate', 'Брутто-ставка')), ...columns.map(() => bold(shown(1)))],
  ];
}

function loadingRange({ tables }: WrittenProgramme): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const { net, loadedNet = net, gross } of tables) {
    gross.forEach((rate, cell) => {
      const share = 1 - itemAt(loadedNet, cell) / rate;
      if (rate > 0) [least, most] = [Math.min(least, share), Math.max(most, share)];
    });
  }
  return least <= most ? [least, most] : [0, 0];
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

export function writeStructure(
  writer: Writer,
  loading: Loading,
  programmes: readonly WrittenProgramme[],
): void {
  const { share = 0, variants = [] } = loading;
  const uniform = programmes.every(
    ({ tariff }) => tariff.loading.expenses.length === 0 && !tariff.programme.safety,
  );
  const columns: Structure[] = uniform
    ? [{ name: '', share }, ...variants].map((it) => ({
        head: it.name || words('Main variant', 'Основной вариант'),
        net: 1 - it.share,
        safety: 0,
        share: it.share,
        expenses: [],
      }))
    : programmes.map(({ tariff, example }) => {
        const [expenses, { net, loadedNet = net, gross }] = [expenseShares(example), example.premiums];
        return {
          head: programmeName(tariff.programme),
          safety: gross > 0 ? (loadedNet - net) / gross : 0,
          net: expenses.reduce((rest, it) => rest - it, 1 - share),
          share,
          expenses,
        };
      });
  const several = programmes.length > 1;
  const scope = uniform
    ? words(
        rich`holds for every ${several ? 'programme, ' : ''}age and term.`,
        rich`едина для всех ${several ? 'программ, ' : ''}возрастов и сроков.`,
      )
    : words(
        rich`is that of ${several ? 'each programme’s' : 'the'} worked example: an expense’s share is its present value divided by that of the gross premiums. For other ages and terms the loading lies within the range in the table’s last row.`,
        rich`относится к договору из примера расчета${several ? ' по каждой программе' : ''}: доля расходов равна отношению их современной стоимости к современной стоимости брутто-взносов. Для других возрастов и сроков нагрузка лежит в пределах, указанных в последней строке таблицы.`,
      );
  writer.section(words('Structure of the tariff rate', 'Структура тарифной ставки'));
  writer.say(
    rich`The net rate pays for the benefits, and the loading for the insurer’s expenses and profit. The structure in Table ${writer.nextTable} ${scope}`,
    rich`Нетто-ставка предназначена для обеспечения страховых выплат, нагрузка — для покрытия расходов страховщика и
    формирования прибыли. Структура, приведенная в таблице ${writer.nextTable}, ${scope}`,
  );
  const ranges = programmes.map((programme) =>
    loadingRange(programme)
      .map((it) => fixed(100 * it, 2, writer.language))
      .join('–'),
  );
  const unit = words('Share of the gross rate, %', 'Доля в брутто-ставке, %');
  writer.table({
    caption: words('Structure of the tariff rate', 'Структура тарифной ставки'),
    columns: [
      { heads: [words('Component', 'Составляющая')], align: 'left' },
      ...columns.map(({ head }) => ({ heads: columns.length > 1 ? [unit, head] : [unit] })),
    ],
    rows: [
      ...rowsOf(writer, loading, columns),
      ...(uniform
        ? []
        : [
            [
              writer.pick('Range of the loading in the rate tables', 'Пределы нагрузки в таблицах ставок'),
              ...ranges,
            ],
          ]),
    ],
  });
  for (const programme of programmes) if (programme.setting.withParts) writeByRisk(writer, programme, several);
}
