import { EXTENSION_NAMES } from '../mortality/extension';
import { splitAdditions, type Additions } from '../mortality/model';
import { canonical } from '../text/canonical';
import { dateText } from '../text/grammar';
import { inBoth, labelIn, words, type Label, type Words } from '../text/language';
import { numberInBoth, percentInBoth } from '../text/numbers';
import { valueAt } from '../text/paths';
import type { Path } from '../text/problem';
import { AGE_RULE_NAMES } from './age-rules';
import { fieldName, fieldOrder } from './field-names';
import * as names from './names';
import { isShare, memberName, placeName } from './places';
import type { Product, Term } from './schema';
import { SECTION_NAMES } from './section-names';

export interface Change {
  field: Words;
  before: Words;
  after: Words;
}

const VALUE_NAMES: Record<string, Words | undefined> = {
  ...SECTION_NAMES,
  ...EXTENSION_NAMES,
  ru: words('Russian', 'русский'),
  en: words('English', 'английский'),
  start: words('at the start', 'в начале'),
  end: words('at the end', 'в конце'),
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
  if (field === 'date') return inBoth((language) => dateText(text, language));
  if (field === 'at' && text === 'death') return words('at the moment of death', 'в момент смерти');
  return (TYPED_FIELDS.test(field) ? undefined : VALUE_NAMES[text]) ?? words(text, text);
}

/** A table counts as one value; its adjustments are fields of their own. */
function withTableWhole(value: unknown): unknown {
  if (!isTable(value)) return value;
  const { additions, rest } = splitAdditions(value as Additions);
  return { table: rest, ...additions };
}

/** A place in one of the two products. Members of a list may have moved, so each has its own. */
interface Side {
  product: Product;
  path: Path;
  value: unknown;
}

const inside = ({ product, path, value }: Side, key: string | number): Side => ({
  product,
  path: [...path, key],
  value: valueAt(withTableWhole(value), [key]),
});

const isGroup = ({ path, value }: Side): boolean =>
  isRecord(value) && !isList(value) && !/^(table|scale)$/.test(String(path.at(-1)));

const byField = (one: string | number, other: string | number) =>
  fieldOrder(String(one)) - fieldOrder(String(other));

const keysOf = ({ value }: Side): (string | number)[] =>
  Array.isArray(value) ? [...value.keys()] : Object.keys(withTableWhole(value) ?? {}).sort(byField);

/** A value; or a whole part, such as a new expense, in one line. */
function described(side: Side): Words {
  const { product, path, value } = side;
  if (!isGroup(side) || keysOf(side).length === 0)
    return shown(value, String(path.at(-1)), isShare(path, product));
  const named = memberName(product, path) !== undefined;
  const keys = keysOf(side).filter((key) => !(named && /^(name|id|index)$/.test(String(key))));
  return inBoth((language) =>
    keys
      .map((key) => {
        const part = inside(side, key);
        const member = typeof key === 'number' && memberName(product, part.path);
        if (member && path.at(-1) !== 'bands') return labelIn(member, language);
        const text = described(part)[language];
        if (typeof key === 'number') return `(${text})`;
        const name = fieldName(
          key,
          path.findLast((it) => typeof it === 'string'),
        )[language];
        return `${name.toLowerCase()}: ${isGroup(part) && !Array.isArray(part.value) ? `(${text})` : text}`;
      })
      .join(', '),
  );
}

/** Members are paired by their id or name, and the rest in order, as when one was renamed. */
function pairedMembers(before: Side, after: Side): [Side, Side][] {
  const [old, fresh] = [before, after].map((side) => keysOf(side).map((key) => inside(side, key))) as [
    Side[],
    Side[],
  ];
  const identity = ({ product, path, value }: Side) =>
    canonical([valueAt(value, ['id']) ?? memberName(product, path) ?? value]);
  const take = (place: number) => (place < 0 ? undefined : old.splice(place, 1)[0]);
  const same = fresh.map((member) => take(old.findIndex((it) => identity(it) === identity(member))));
  const none = (side: Side) => ({ ...side, value: undefined });
  const inPlace = (member: Side) => take(old.findIndex(({ path }) => path.at(-1) === member.path.at(-1)));
  const pairs = fresh.map((member, place): [Side, Side] => [
    same[place] ?? inPlace(member) ?? none(member),
    member,
  ]);
  return [...pairs, ...old.map((member): [Side, Side] => [member, none(member)])];
}

function changesIn(before: Side, after: Side): Change[] {
  if (JSON.stringify(before.value) === JSON.stringify(after.value)) return [];
  const sides = [before, after];
  const isMember = typeof after.path.at(-1) === 'number';
  const opens = (side: Side) =>
    isGroup(side) ||
    (!isMember &&
      (side.value === undefined || keysOf(side).length === 0) &&
      !/number|boolean/.test(typeof side.value));
  const keys = new Set(sides.flatMap(keysOf));
  if (sides.every(opens) && keys.size > 0) {
    const pairs = sides.some(({ value }) => Array.isArray(value))
      ? pairedMembers(before, after)
      : [...keys].sort(byField).map((key) => [inside(before, key), inside(after, key)] as const);
    return pairs.flatMap(([one, other]) => changesIn(one, other));
  }
  const [was, is] = [described(before), described(after)];
  const { product, path } = after.value === undefined ? before : after;
  const marked = was.en === is.en ? words(`${is.en} (other content)`, `${is.ru} (другое содержание)`) : is;
  return [{ field: placeName(product, path), before: was, after: marked }];
}

/** Plain data, in which a programme names each risk as the basis does. */
const asShown = (product: Product): unknown =>
  JSON.parse(canonical(product), (field, value: unknown) => {
    const risk = /^(risk|after|waiver)$/.test(field) && product.basis.risks?.find(({ id }) => id === value);
    return risk ? names.riskName(risk) : value;
  });

/** What differs between two products, each with its tables inside. */
export const changesBetween = (before: Product, after: Product): Change[] =>
  changesIn(
    { product: before, path: [], value: asShown(before) },
    { product: after, path: [], value: asShown(after) },
  );
