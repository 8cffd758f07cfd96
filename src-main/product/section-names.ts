import { words, type Words } from '../text/language';

/** The parts of a filing that can be switched on and off, in the order of the document. */
export const SECTION_NAMES = {
  contents: words('Contents', 'Содержание'),
  provisions: words('General provisions', 'Общие положения'),
  basis: words('Notation and basis', 'Обозначения и базис'),
  assumptions: words('Reasons for the assumptions', 'Обоснование допущений'),
  experience: words('Experience study', 'Собственная статистика'),
  derivations: words('Derivation of the rates', 'Вывод формул'),
  examples: words('Worked examples', 'Примеры расчета'),
  structure: words('Rate structure', 'Структура ставки'),
  reserves: words('Reserves', 'Резервы'),
  projection: words('Cash flows', 'Денежные потоки'),
  profit: words('Profit test', 'Тест прибыльности'),
  sensitivity: words('Sensitivity', 'Чувствительность'),
  portfolio: words('Portfolio risk', 'Риск портфеля'),
  riders: words('Riders', 'Дополнительные риски'),
  factors: words('Adjustment factors', 'Поправочные коэффициенты'),
  requirements: words('Requirements', 'Требования к выплатам'),
  signature: words('Actuary’s signature', 'Подпись актуария'),
  rates: words('Rate tables', 'Таблицы ставок'),
  surrender: words('Surrender tables', 'Таблицы выкупных сумм'),
  mortality: words('Mortality table', 'Таблица смертности'),
  commutation: words('Commutation columns', 'Коммутационные числа'),
} satisfies Record<string, Words>;

export type SectionName = keyof typeof SECTION_NAMES;
export const SECTIONS = Object.keys(SECTION_NAMES) as SectionName[];

/** Those that take the actuary's own words. */
export const WORDED_SECTIONS = SECTIONS.filter((it) => it !== 'contents' && it !== 'examples');
