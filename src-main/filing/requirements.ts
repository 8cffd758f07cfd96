import { rich } from '../document/rich';
import type { Writer } from '../document/writer';
import { programmeName } from '../product/names';
import type { Requirement } from '../product/requirement-schema';
import { REQUIREMENT_HEADER, requirementCells } from '../product/requirement-text';
import type { Product } from '../product/schema';
import { eachSale } from '../review';
import { outcomeUnder } from '../review/rules/requirements';
import { documentDate } from '../text/grammar';
import { capitalised, words } from '../text/language';
import { percentInBoth } from '../text/numbers';
import { money } from './money';
import type { WrittenProgramme } from './programme';

const COLUMNS = [
  words('Tested', 'Проверено'),
  words('Below the least', 'Ниже минимума'),
  words('Exempt', 'Исключено'),
  words('No row applies', 'Нет подходящей строки'),
];

function tally(requirement: Requirement, { tariff, tables }: WrittenProgramme): number[] {
  const counts = { tested: 0, short: 0, exempt: 0, uncovered: 0 };
  eachSale(tariff, tables, (sale) => {
    const outcome = outcomeUnder(requirement, sale);
    counts[typeof outcome === 'string' ? outcome : 'tested']++;
    if (typeof outcome !== 'string' && outcome.length > 0) counts.short++;
  });
  return Object.values(counts);
}

function writeOne(writer: Writer, requirement: Requirement, programmes: readonly WrittenProgramme[]): void {
  const { name, date, keyRate, exempt, rows } = requirement;
  const [day, from] = [documentDate(date, writer.language), exempt?.premiumFrom];
  const rate =
    keyRate === undefined
      ? ''
      : words(
          rich` The key rate is taken as ${percentInBoth(keyRate)}.`,
          rich` Ключевая ставка принята равной ${percentInBoth(keyRate)}.`,
        );
  const large =
    from === undefined
      ? ''
      : words(
          rich` A contract is exempt if its first year’s premiums, at the reference sum, are at least ${money(from, 0)}.`,
          rich` Исключаются договоры, по которым взносы первого года при базовой страховой сумме не меньше ${money(from, 0)}`,
        );
  writer.say(
    rich`Table ${writer.nextTable} repeats “${name}” of ${day}, and Table ${writer.nextTable + 1} gives the outcome.${rate}${large}`,
    rich`В таблице ${writer.nextTable} воспроизведены требования «${name}» от ${day}, в таблице ${writer.nextTable + 1} приведен результат сопоставления.${rate}${large}`,
  );
  writer.table({
    caption: words(
      'Least amounts, as multiples of the gross premiums',
      'Наименьшие выплаты в долях брутто-взносов',
    ),
    note: words('A dash: any value.', 'Прочерк — любое значение.'),
    columns: REQUIREMENT_HEADER[writer.language]
      .split('; ')
      .map((head) => ({ heads: [capitalised(head)], align: 'centre' })),
    rows: rows.map((row) => requirementCells(row, writer.language)),
    dense: true,
  });
  writer.table({
    caption: words('The rates against these requirements', 'Результат сопоставления'),
    columns: [
      { heads: [words('Programme', 'Программа')], align: 'left' },
      ...COLUMNS.map((head) => ({ heads: [words('Number of rates', 'Число ставок'), head] })),
    ],
    rows: programmes.map((it) => [programmeName(it.tariff.programme), ...tally(requirement, it).map(String)]),
  });
}

export function writeRequirements(
  writer: Writer,
  { requirements = [] }: Product,
  programmes: readonly WrittenProgramme[],
): void {
  writer.section(words('Comparison with least amounts', 'Сопоставление с требованиями к выплатам'));
  writer.say(
    rich`Every rate in the tables was compared with the least amounts that the actuary entered. This is arithmetic, not an opinion that the product complies with the law.`,
    rich`Каждая ставка из таблиц сопоставлена с наименьшими размерами выплат, которые ввел актуарий. Это арифметическая проверка, а не заключение о соответствии продукта законодательству.`,
  );
  for (const requirement of requirements) writeOne(writer, requirement, programmes);
}
