import { rich } from '../document/rich';
import type { Writer } from '../document/writer';
import type { Loading } from '../product/schema';
import { words, type Words } from '../text/language';
import { fixed } from '../text/numbers';

export function writeStructure(writer: Writer, { share = 0, structure }: Loading): void {
  const { commission, profit } = structure ?? {};
  const split = commission !== undefined || profit !== undefined;
  const rows: (false | [Words, number])[] = [
    [words('1. Net rate', '1. Нетто-ставка'), 1 - share],
    [words('2. Loading', '2. Нагрузка'), share],
    split && [words('2.1. Expenses', '2.1. Расходы на ведение дела'), share - (profit ?? 0)],
    commission !== undefined && [
      words('of which commission', 'в том числе комиссионное вознаграждение'),
      commission,
    ],
    split && [words('2.2. Profit', '2.2. Прибыль'), profit ?? 0],
    [words('Gross rate', 'Брутто-ставка'), 1],
  ];
  writer.section(words('Structure of the tariff rate', 'Структура тарифной ставки'));
  writer.say(
    rich`The net rate pays for the benefits, and the loading for the insurer’s expenses and profit. The structure in
    Table ${writer.nextTable} holds for every programme, age and term.`,
    rich`Нетто-ставка предназначена для обеспечения страховых выплат, нагрузка — для покрытия расходов страховщика и
    формирования прибыли. Структура, приведенная в таблице ${writer.nextTable}, едина для всех программ, возрастов и сроков.`,
  );
  writer.table({
    caption: words('Structure of the tariff rate', 'Структура тарифной ставки'),
    columns: [
      { heads: [words('Component', 'Составляющая')], align: 'left' },
      { heads: [words('Share of the gross rate, %', 'Доля в брутто-ставке, %')] },
    ],
    rows: rows
      .filter((row) => row !== false)
      .map(([name, part]) => [name[writer.language], fixed(100 * part, 2, writer.language)]),
  });
}
