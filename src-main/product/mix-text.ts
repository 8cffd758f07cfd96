import Papa from 'papaparse';
import type { Sex } from '../mortality/table';
import { inBoth, words, type Words } from '../text/language';
import { NO_BREAK_SPACE, parseTypedNumber } from '../text/numbers';
import { problemIf, refuseIfAny } from '../text/problem';
import { FREQUENCIES } from './frequencies';
import { FREQUENCY_NAMES, termName } from './names';
import type { PayingTerm, Term, WeightedPolicy } from './schema';
import { readTerms } from './typed-terms';

// A mix of policies as it is typed, pasted from a spreadsheet or saved as CSV: a line for each policy.

const COLUMNS = {
  sex: /^(sex|gender|пол)/,
  age: /^((entry )?age|возраст)/,
  term: /^(term|срок(?! уплаты))/,
  frequency: /^(freq|periodic|период|частота|взносы|уплата)/,
  sum: /^(sum|(страховая )?сумма)/,
  weight: /^(weight|share|count|policies|вес|доля|число|кол|договор)/,
  paying: /^(paying|срок уплаты)/,
  variant: /^(variant|channel|вариант|канал)/,
};
type Column = keyof typeof COLUMNS;
const ORDER = Object.keys(COLUMNS) as Column[];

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

/** «1,000» could be a thousand or one, so it is not read. */
const figure = (text: string): number | undefined =>
  /^[1-9]\d{0,2},\d{3}$/.test(text) ? undefined : parseTypedNumber(text.replace(/\s*%$/, ''));

const oneTerm = (text: string) => (readTerms(text)?.length === 1 ? readTerms(text)?.[0] : undefined);

/** The policy, or the column that could not be read. */
function policyOf(cell: (column: Column) => string): WeightedPolicy | Column {
  const parts = (column: Column) =>
    cell(column)
      .toLowerCase()
      .split('/')
      .map((it) => it.trim());
  const sexes = parts('sex').map((text) => SEX_WORDS.find(([, pattern]) => pattern.test(text))?.[0]);
  const ages = parts('age').map(figure);
  const [term, paying] = [oneTerm(cell('term')), oneTerm(cell('paying'))];
  const frequency = FREQUENCIES.find((it) =>
    [String(it), ...Object.values(FREQUENCY_NAMES[it])].includes(cell('frequency').toLowerCase()),
  );
  const [sum, weight] = [figure(cell('sum')), figure(cell('weight'))];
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

export interface MixLine {
  /** From 1. */
  number: number;
  text: string;
  policy?: WeightedPolicy;
  fault?: Words;
}

const FAULTS: Record<Column, Words> = {
  sex: words('the sex is not m, f or u', 'пол должен быть «м», «ж» или «оба»'),
  age: words('the age is not a whole number for each life', 'возраст каждого лица должен быть целым числом'),
  term: words(
    'the term is not years, months, “to 60” or “life”',
    'срок задается в годах, месяцах, как «до 60» или «пожизненно»',
  ),
  frequency: words(
    'the frequency is not single, 1, 2, 4, 12 or continuous',
    'периодичность — «единовременно», 1, 2, 4, 12 или «непрерывно»',
  ),
  sum: words(
    'the sum is not a plain number above zero',
    'сумма должна быть числом больше нуля, без запятых между разрядами',
  ),
  weight: words(
    'the weight is not a plain number above zero',
    'вес должен быть числом больше нуля, без запятых между разрядами',
  ),
  paying: words(
    'the paying term is not years, months or “to 60”',
    'срок уплаты задается в годах, месяцах или как «до 60»',
  ),
  variant: words('the variant is unknown', 'вариант не распознан'),
};

/** A first line of column names may give them in any order. */
export function readMix(text: string): MixLine[] {
  const lines = text
    .split(/\r\n|[\n\r]/)
    .map((line, index) => ({ number: index + 1, text: line.normalize('NFKC') }))
    .filter((line) => /[^\s;,]/.test(line.text) && !/^sep=.$/.test(line.text));
  const delimiter = ['\t', ';'].find((mark) => lines.some((line) => line.text.includes(mark))) ?? ',';
  const cellsOf = (line: string) =>
    (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []).map((it) => it.trim());
  const heads = cellsOf(lines[0]?.text ?? '').map((it) =>
    ORDER.find((column) => COLUMNS[column].test(it.toLowerCase())),
  );
  const named = heads.includes('age') && heads.includes('sex');
  const order = named ? heads : ORDER;
  return lines.slice(Number(named)).map((line) => {
    const cells = cellsOf(line.text);
    const extra = cells.find((it, place) => it && !order[place]);
    if (extra)
      return {
        ...line,
        fault: words(`“${extra}” is in no known column`, `значение «${extra}» стоит в неизвестном столбце`),
      };
    const policy = policyOf((column) => cells[order.indexOf(column)] ?? '');
    return typeof policy === 'string' ? { ...line, fault: FAULTS[policy] } : { ...line, policy };
  });
}

export const mixLines = (mix: readonly (WeightedPolicy | string)[]): Words =>
  inBoth((language) => {
    const span = (term: Term | PayingTerm) =>
      typeof term === 'number' ? term : termName(term)[language].replace(NO_BREAK_SPACE, ' ');
    const plain = (value?: number) =>
      value === undefined ? '' : String(value).replace('.', language === 'ru' ? ',' : '.');
    const lineOf = ({ lives, term, frequency, sum, weight, paying, variant = '' }: WeightedPolicy) =>
      [
        lives.map(({ sex }) => SEX_LETTERS[sex][language]).join('/'),
        lives.map(({ age }) => age).join('/'),
        span(term),
        typeof frequency === 'number' ? frequency : FREQUENCY_NAMES[frequency][language],
        plain(sum),
        plain(weight),
        paying === undefined ? '' : span(paying),
        /[;"]/.test(variant) ? `"${variant.replaceAll('"', '""')}"` : variant,
      ]
        .join('; ')
        .replace('; "', ';"')
        .replace(/(; )+$/, '');
    return mix.map((it) => (typeof it === 'string' ? it : lineOf(it))).join('\n');
  });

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
  return lines.flatMap(({ policy }) => policy ?? []);
}
