// A mix of policies as text: a line for each policy.

import type { Sex } from '../mortality/table';
import { words, type Language, type Words } from '../text/language';
import { NO_BREAK_SPACE } from '../text/numbers';
import { pastedFigure, pastedLine, plainFigure, readPasted, type PastedLine } from '../text/pasted';
import { problemIf, refuseIfAny } from '../text/problem';
import { FREQUENCIES } from './frequencies';
import { FREQUENCY_NAMES, termName } from './names';
import type { PayingTerm, Term, WeightedPolicy } from './schema';
import { readTerms } from './typed-terms';

const COLUMNS = {
  sex: {
    head: /^(sex|gender|пол)/,
    fault: words('the sex is not m, f or u', 'пол должен быть «м», «ж» или «оба»'),
  },
  age: {
    head: /^((entry )?age|возраст)/,
    fault: words(
      'the age is not a whole number for each life',
      'возраст каждого лица должен быть целым числом',
    ),
  },
  term: {
    head: /^(term|срок(?! уплаты))/,
    fault: words(
      'the term is not years, months, “to 60” or “life”',
      'срок задается в годах, месяцах, как «до 60» или «пожизненно»',
    ),
  },
  frequency: {
    head: /^(freq|period|период|частота|взносы|уплата)/,
    fault: words(
      'the frequency is not single, 1, 2, 4, 12 or continuous',
      'периодичность — «единовременно», 1, 2, 4, 12 или «непрерывно»',
    ),
  },
  sum: {
    head: /^(sum|(страховая )?сумма)/,
    fault: words(
      'the sum is not a plain number above zero',
      'сумма должна быть числом больше нуля, без запятых между разрядами',
    ),
  },
  weight: {
    head: /^(weight|share|count|policies|вес|доля|число|кол|договор)/,
    fault: words(
      'the weight is not a plain number above zero',
      'вес должен быть числом больше нуля, без запятых между разрядами',
    ),
  },
  paying: {
    head: /^(paying|срок уплаты)/,
    fault: words(
      'the paying term is not years, months or “to 60”',
      'срок уплаты задается в годах, месяцах или как «до 60»',
    ),
  },
  variant: {
    head: /^(variant|channel|вариант|канал)/,
    fault: words('the variant is unknown', 'вариант не распознан'),
  },
};
type Column = keyof typeof COLUMNS;

export const MIX_HEADER = words(
  'sex; age; term; frequency; sum; weight',
  'пол; возраст; срок; периодичность; сумма; вес',
);

const SEX_WORDS: [Sex, RegExp][] = [
  ['male', /^(m|male|m[ae]n|м|муж\S*)$/],
  ['female', /^(f|female|wom[ae]n|ж|жен\S*)$/],
  ['unisex', /^(u|unisex|оба)$/],
];

const SEX_LETTERS: Record<Sex, Words> = {
  male: words('m', 'м'),
  female: words('f', 'ж'),
  unisex: words('u', 'оба'),
};

const oneTerm = (text: string) => (readTerms(text)?.length === 1 ? readTerms(text)?.[0] : undefined);

/** The policy, or the column that could not be read. */
function policyOf(cell: (column: Column) => string): WeightedPolicy | Column {
  const parts = (column: Column) =>
    cell(column)
      .toLowerCase()
      .split('/')
      .map((it) => it.trim());
  const sexes = parts('sex').map((text) => SEX_WORDS.find(([, pattern]) => pattern.test(text))?.[0]);
  const ages = parts('age').map(pastedFigure);
  const [term, paying] = [oneTerm(cell('term')), oneTerm(cell('paying'))];
  const frequency = FREQUENCIES.find((it) =>
    [String(it), ...Object.values(FREQUENCY_NAMES[it])].includes(cell('frequency').toLowerCase()),
  );
  const [sum, weight] = [pastedFigure(cell('sum')), pastedFigure(cell('weight'))];
  if (sexes.includes(undefined)) return 'sex';
  if (ages.length !== sexes.length || !ages.every(Number.isInteger)) return 'age';
  if (term === undefined || term === 'term') return 'term';
  if (frequency === undefined) return 'frequency';
  if (cell('sum') && !sum) return 'sum';
  if (!weight) return 'weight';
  if (paying === 'life' || (cell('paying') && !paying)) return 'paying';
  const lives = sexes.map((sex, life) => ({ sex: sex as Sex, age: ages[life] as number }));
  return {
    lives,
    term,
    frequency,
    weight,
    ...(sum && { sum }),
    ...(paying && { paying }),
    ...(cell('variant') && { variant: cell('variant') }),
  };
}

export const readMix = (text: string): PastedLine<WeightedPolicy>[] =>
  readPasted<Column, WeightedPolicy>(text, COLUMNS, policyOf);

export function mixLine(
  { lives, term, frequency, sum, weight, paying, variant = '' }: WeightedPolicy,
  language: Language,
): string {
  const span = (it: Term | PayingTerm) =>
    typeof it === 'number' ? it : termName(it)[language].replace(NO_BREAK_SPACE, ' ');
  return pastedLine([
    lives.map(({ sex }) => SEX_LETTERS[sex][language]).join('/'),
    lives.map(({ age }) => age).join('/'),
    span(term),
    typeof frequency === 'number' ? frequency : FREQUENCY_NAMES[frequency][language],
    plainFigure(sum, language),
    plainFigure(weight, language),
    paying === undefined ? '' : span(paying),
    variant,
  ]);
}

/** A whole text, or a problem for each line that cannot be read. */
export function mixFrom(text: string): WeightedPolicy[] {
  const lines = readMix(text);
  refuseIfAny([
    ...problemIf(
      lines.length === 0,
      [],
      words(
        `There is no policy. Give a line for each: ${MIX_HEADER.en}.`,
        `Нет ни одного договора. Укажите по строке на договор: ${MIX_HEADER.ru}.`,
      ),
    ),
    ...lines.flatMap(({ number, fault }) =>
      fault
        ? { path: [], message: words(`Line ${number}: ${fault.en}.`, `Строка ${number}: ${fault.ru}.`) }
        : [],
    ),
  ]);
  return lines.flatMap(({ item }) => item ?? []);
}
