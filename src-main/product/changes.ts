import { splitAdditions, type Additions } from '../mortality/model';
import { canonical } from '../text/canonical';
import { capitalised, inBoth, labelIn, words, type Label, type Words } from '../text/language';
import { numberInBoth, percentInBoth } from '../text/numbers';
import type { Path } from '../text/problem';
import { AGE_RULE_NAMES } from './age-rules';
import { fieldName } from './field-names';
import * as names from './names';
import type { Product, Term } from './schema';
import { SECTION_NAMES } from './section-names';

export interface Change {
  field: Words;
  before: Words;
  after: Words;
}

const SHARES =
  /^(interest|\w+Interest|requiredReturn|share|shareByYear|maleShare|commission|profit|rate|confidence|zillmer|mortalityFactor|riskFactor|shareOfMortality|lapses|earlyRepayment|participation|premiumGrowth|floorByYear|targetMargin|down|up|relativeLoading)$/;

const VALUE_NAMES: Record<string, Words | undefined> = {
  ...SECTION_NAMES,
  ...names.FACTOR_NAMES,
  ...names.FREQUENCY_NAMES,
  ...names.FRACTIONAL_AGE_NAMES,
  ...names.LAW_NAMES,
  ...names.BENEFIT_NAMES,
  ...names.EXPENSE_BASE_NAMES,
  ...names.RIDER_RISK_NAMES,
  ...names.SEX_NAMES,
  ...names.RISK_KIND_NAMES,
  ...names.RISK_RATE_NAMES,
  ...AGE_RULE_NAMES,
  payer: words('with a payer', 'с плательщиком взносов'),
  life: names.termName('life'),
  term: names.termName('term'),
  true: words('yes', 'да'),
  false: words('no', 'нет'),
  'period-start': words('start of the period', 'начало периода'),
  'period-end': words('end of the period', 'конец периода'),
  'first-death': words('first death', 'первая смерть'),
  'last-death': words('last death', 'последняя смерть'),
  advance: words('in advance', 'пренумерандо'),
  arrears: words('in arrears', 'постнумерандо'),
  issue: words('at issue', 'с начала страхования'),
  'term-end': words('at the term’s end', 'с окончания срока'),
  exact: words('exact', 'точно'),
  woolhouse: words('Woolhouse', 'по Вулхаузу'),
  level: words('level', 'постоянная'),
  increasing: words('increasing', 'возрастающая'),
  decreasing: words('decreasing', 'убывающая'),
  indexed: words('indexed', 'индексируемая'),
  loan: words('loan balance', 'остаток кредита'),
  'by-year': words('by year', 'по годам'),
  both: words('gross and net', 'брутто и нетто'),
  ...names.RATE_NAMES,
};
const TYPED_FIELDS =
  /^(name|id|index|origin|waiver|after|company|title|post|text|rules|number|order|standards)$/;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isTable = (value: unknown): value is Record<string, unknown> & { name?: Label } =>
  isRecord(value) && 'firstAge' in value;
const isTerm = (value: object): value is Exclude<Term, number | string> =>
  Object.keys(value).length === 1 && ('toAge' in value || 'months' in value);
const isList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.every((item) => !isRecord(item) || isTerm(item));

function shown(value: unknown, field: string, asShare: boolean): Words {
  if (value === undefined) return words('—', '—');
  if (typeof value === 'number') return asShare ? percentInBoth(value) : numberInBoth(value);
  if (isList(value))
    return inBoth((language) => value.map((item) => shown(item, field, asShare)[language]).join('; '));
  if (isTable(value)) return inBoth((language) => labelIn(value.name ?? fieldName('table'), language));
  if (isRecord(value)) return isTerm(value) ? names.termName(value) : words('included', 'включено');
  if (field === 'logo') return words('a picture', 'изображение');
  const text = `${value as string | boolean}`;
  return (TYPED_FIELDS.test(field) ? undefined : VALUE_NAMES[text]) ?? words(text, text);
}

const placeName = (path: Path): Words =>
  inBoth((language) =>
    capitalised(
      path
        .map((key) => (typeof key === 'number' ? ` ${key + 1}` : ` › ${fieldName(key)[language]}`))
        .join('')
        .slice(3),
    ),
  );

/** A table counts as one value; its adjustments are fields of their own. */
function withTableWhole(value: unknown): unknown {
  if (!isTable(value)) return value;
  const { additions, rest } = splitAdditions(value as Additions);
  return { table: rest, ...additions };
}

function changesAt(path: Path, before: unknown, after: unknown, inMoney = false): Change[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const field = String(path.at(-1));
  const whole = field === 'table' || field === 'scale';
  const [one, other] = whole
    ? []
    : [before, after].map(withTableWhole).map((it) => (isRecord(it) && !isList(it) ? it : undefined));
  const keys = [...new Set([...Object.keys(one ?? {}), ...Object.keys(other ?? {})])];
  if (keys.length > 0) {
    const money = [one, other].some((it) => it?.['base'] === 'policy' || it?.['base'] === 'claim');
    return keys.flatMap((key) =>
      changesAt([...path, /^\d+$/.test(key) ? Number(key) : key], one?.[key], other?.[key], money),
    );
  }
  const asShare = SHARES.test(field) || (field === 'byYear' && !inMoney);
  const [was, is] = [shown(before, field, asShare), shown(after, field, asShare)];
  return [
    {
      field: placeName(path),
      before: was,
      after: was.en === is.en ? words(`${is.en} (other content)`, `${is.ru} (другое содержание)`) : is,
    },
  ];
}

/** Plain data, in which a programme names each risk as the basis does. */
const asShown = (product: Product): unknown =>
  JSON.parse(canonical(product), (field, value: unknown) => {
    const risk = /^(risk|after|waiver)$/.test(field) && product.basis.risks?.find(({ id }) => id === value);
    return risk ? names.riskName(risk) : value;
  });

/** What differs between two products, each with its tables inside. */
export const changesBetween = (before: Product, after: Product): Change[] =>
  changesAt([], asShown(before), asShown(after));
