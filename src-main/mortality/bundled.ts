import russiaFemale from '../../resources/tables/russia-1989-female.json';
import russiaMale from '../../resources/tables/russia-1989-male.json';
import sult from '../../resources/tables/sult.json';
import textbook from '../../resources/tables/textbook.json';
import unitedNations from '../../resources/tables/un-wpp-2024.json';
import { words, type Words } from '../text/language';
import type { MortalityTable, Sex } from './table';

export interface BundledTable {
  sex: Sex;
  table: MortalityTable;
  /** Too old or invented: it serves examples, not filings. */
  sample?: true;
}

const UN_ORIGIN = words(
  'United Nations, Department of Economic and Social Affairs, Population Division (2024), World Population Prospects 2024; licence CC BY 3.0 IGO',
  'Организация Объединенных Наций, Департамент по экономическим и социальным вопросам, Отдел народонаселения (2024), World Population Prospects 2024; лицензия CC BY 3.0 IGO',
);
const UN_CAUTION = words(
  'These are the UN’s estimates for the whole population, not the national statistical office’s table; age 100 stands for all later ages. The UN does not endorse their use.',
  'Это оценки ООН для всего населения, а не таблица национальной статистической службы; возраст 100 лет объединяет все старшие возрасты. Использование данных не означает одобрения со стороны ООН.',
);

const UN_TABLES: Record<keyof typeof unitedNations, { name: Words; notes?: Words[] }> = {
  'russia-2019': {
    name: words('Russia, 2019', 'Россия, 2019 год'),
    notes: [
      words(
        'The probabilities were found from the UN’s death rates as qx = mx / (1 + mx / 2). Men’s rates are 0.84 to 1.18 times the registered ones. The year matters: in 2023 a man’s rate at 25 is twice as high.',
        'Вероятности получены из коэффициентов смертности ООН по формуле qx = mx / (1 + mx / 2). У мужчин они составляют от 0,84 до 1,18 зарегистрированных значений. Выбор года существен: в 2023 году смертность 25-летних мужчин вдвое выше.',
      ),
    ],
  },
  'russia-2023': {
    name: words('Russia, 2023', 'Россия, 2023 год'),
    notes: [
      words(
        'Except at age 0, the probabilities were found from the UN’s death rates as qx = mx / (1 + mx / 2). The year matters: a man’s rate at 25 is twice that of 2019.',
        'Вероятности, кроме возраста 0, получены из коэффициентов смертности ООН по формуле qx = mx / (1 + mx / 2). Выбор года существен: смертность 25-летних мужчин вдвое выше, чем в 2019 году.',
      ),
    ],
  },
  'belarus-2023': { name: words('Belarus, 2023', 'Беларусь, 2023 год') },
  'kazakhstan-2023': { name: words('Kazakhstan, 2023', 'Казахстан, 2023 год') },
  'uzbekistan-2023': { name: words('Uzbekistan, 2023', 'Узбекистан, 2023 год') },
};

const current = Object.entries(UN_TABLES).flatMap(([id, { name, notes = [] }]) =>
  (['male', 'female'] as const).map((sex): [string, BundledTable] => {
    const who = sex === 'male' ? words('men', 'мужчины') : words('women', 'женщины');
    const table = {
      name: words(`${name.en}, ${who.en} (UN)`, `${name.ru}, ${who.ru} (ООН)`),
      origin: UN_ORIGIN,
      notes: [UN_CAUTION, ...notes],
      firstAge: 0,
      qx: unitedNations[id as keyof typeof unitedNations][sex],
    };
    return [`${id}-${sex}`, { sex, table }];
  }),
);

export const BUNDLED_TABLES: ReadonlyMap<string, BundledTable> = new Map<string, BundledTable>([
  ...current,
  ['russia-1989-male', { sex: 'male', table: russiaMale, sample: true }],
  ['russia-1989-female', { sex: 'female', table: russiaFemale, sample: true }],
  ['sult', { sex: 'unisex', table: sult }],
  ['textbook', { sex: 'unisex', table: textbook, sample: true }],
]);

/** What a new product, blend or question starts on. */
export const STARTING_TABLES = { male: { table: 'russia-2019-male' }, female: { table: 'russia-2019-female' } };
