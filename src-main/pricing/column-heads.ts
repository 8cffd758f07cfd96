import { itemAt } from '../numeric/lists';
import { FREQUENCY_NAMES, PERSON_NAMES, SEX_NAMES, termName } from '../product/names';
import { isDeferred } from '../product/own-terms';
import type { Programme } from '../product/schema';
import { years } from '../text/grammar';
import { capitalised, inBoth, listed, words, type Words } from '../text/language';
import type { Terms } from './policy';
import type { RateColumn, RateLayout } from './rate-layout';

export interface ColumnHead {
  group: Words;
  label: Words;
}

const differByPayingTerm = (columns: readonly Terms[]): boolean =>
  columns.every(({ term }) => term === 'life') && columns.some(({ paying }) => paying);

/** Two header rows for a rate table, the same in the window and in the document. */
export const columnHeads = (columns: readonly RateColumn[]): ColumnHead[] =>
  headsOfTerms(columns).map(({ group, label }, column) => {
    const { head } = itemAt(columns, column);
    return head
      ? { group: inBoth((language) => `${group[language]}, ${label[language]}`), label: head }
      : { group, label };
  });

function headsOfTerms(columns: readonly Terms[]): ColumnHead[] {
  return columns.map(({ frequency, term, paying }) => {
    const name = inBoth((language) => capitalised(FREQUENCY_NAMES[frequency][language]));
    if (differByPayingTerm(columns)) {
      const label = paying ? termName(paying === 'term' ? term : paying) : words('one premium', 'один взнос');
      return { group: name, label };
    }
    const limited = paying && paying !== 'term' && termName(paying);
    const group = limited
      ? words(`${name.en}, paid ${limited.en.replace(/^\d/, 'for $&')}`, `${name.ru}, уплата ${limited.ru}`)
      : name;
    return { group, label: termName(term) };
  });
}

/** What the lower header row shows. */
export const columnLegend = (columns: readonly RateColumn[], { benefits }: Programme): Words =>
  columns[0]?.head
    ? words(
        'Columns: frequency of premiums, term and risk. Each figure is rounded on its own.',
        'В графах — периодичность уплаты взносов, срок и риск. Каждое значение округлено отдельно.',
      )
    : differByPayingTerm(columns)
      ? words(
          'Columns: frequency of premiums and paying term.',
          'В графах — периодичность и срок уплаты взносов.',
        )
      : benefits.some(isDeferred)
        ? words(
            'Columns: frequency of premiums and accumulation period.',
            'В графах — периодичность уплаты взносов и период накопления.',
          )
        : words(
            'Columns: frequency of premiums and term of insurance.',
            'В графах — периодичность уплаты взносов и срок страхования.',
          );

/** Whose rates a table holds. */
export function tableTitle({ sexes, difference, payer }: RateLayout): Words {
  if (sexes.length === 1) return SEX_NAMES[itemAt(sexes, 0)];
  if (payer) {
    const pays = PERSON_NAMES[itemAt(sexes, 1)];
    const whose = {
      male: words('male', 'мужской'),
      female: words('female', 'женский'),
      unisex: words('any', 'любой'),
    }[itemAt(sexes, 0)];
    const gap = years(Math.abs(difference ?? 0));
    const older = !difference
      ? words('', '')
      : difference > 0
        ? words(`, ${gap.en} older`, ` старше на ${gap.ru}`)
        : words(`, ${gap.en} younger`, ` моложе на ${gap.ru}`);
    return words(
      `${whose.en} insured, paid for by a ${pays.en}${older.en}`,
      `пол застрахованного ${whose.ru}, плательщик — ${pays.ru}${older.ru}`,
    );
  }
  const people = inBoth((language) =>
    listed(
      sexes.map((sex) => PERSON_NAMES[sex][language]),
      language,
    ),
  );
  if (difference === undefined) return people;
  if (difference === 0) return words(`${people.en} of the same age`, `${people.ru} одного возраста`);
  const gap = years(Math.abs(difference));
  return words(
    `${people.en}, the first ${gap.en} ${difference < 0 ? 'older' : 'younger'}`,
    `${people.ru}, первое лицо ${difference < 0 ? 'старше' : 'моложе'} на ${gap.ru}`,
  );
}

/** The same with the variant of the loading. */
export const fullTableTitle = (table: RateLayout): Words =>
  inBoth((language) => tableTitle(table)[language] + (table.variant ? `, ${table.variant.name}` : ''));
